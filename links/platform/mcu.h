/* The MCU that the Arduino, STM32 and ESP-IDF links share: its time, pads, bus units and tasks.
 * Each platform maps its own calls onto these. docs/guides/platforms.md describes the model. */
#ifndef LCDSIM_MCU_H
#define LCDSIM_MCU_H

#include <stddef.h>
#include <stdint.h>

#ifdef __cplusplus
extern "C" {
#endif

/* For the platforms' functions, which a project may replace with its own, as on the target. */
#define LCDSIM_API __attribute__((weak))

#define LCDSIM_PRINTF __attribute__((format(printf, 1, 2)))
#define LCDSIM_NORETURN __attribute__((noreturn))

#define LCDSIM_US UINT64_C(1000000)
#define LCDSIM_MS (1000 * LCDSIM_US)
#define LCDSIM_SECOND (1000 * LCDSIM_MS)
#define LCDSIM_FOREVER UINT64_MAX

/* ---- What each platform defines ---- */

typedef struct {
  const char *name;
  uint64_t tick_ps;  /* the period of the RTOS's tick, unless the program's headers give another */
  int main_priority; /* that of the task that runs main */
  int pads_start_as_inputs; /* or else at rest, and as outputs from their first write */

  void (*start)(void); /* if not NULL, runs before the program's first call */

  /* Registers are plain memory. This acts on what the program has stored in them since the last
   * call. Every access to one that moves a pin is such a call, so no store is missed. */
  void (*commit_registers)(void);
} lcdsim_platform;

extern const lcdsim_platform lcdsim_this_platform;

/* ---- The run: run.c ---- */

/* Adds a line to the report, with the time and the place in the source. A text is added once. */
void lcdsim_note(const char *format, ...) LCDSIM_PRINTF;

/* Reports a call that is not modelled and has no way to the display. */
void lcdsim_skip(const char *function);

/* Ends the run with this message and status 2, because its result would be wrong. */
void lcdsim_refuse(const char *format, ...) LCDSIM_PRINTF LCDSIM_NORETURN;

/* Ends the run with the report, and the note if there is one. An abort never gives status 0. */
void lcdsim_stop(const char *note) LCDSIM_NORETURN;
void lcdsim_abort(const char *format, ...) LCDSIM_PRINTF LCDSIM_NORETURN;

/* --mcu-clock and --bus-clock, or 0. */
uint32_t lcdsim_mcu_hz(void);
uint32_t lcdsim_bus_hz(void);

/* The place in the source that pin changes are put down to. A queued transfer keeps its own. */
uint32_t lcdsim_site(void);
void lcdsim_set_site(uint32_t site);

/* For a signal's handler, with its context: the next call stems from the interrupted instruction,
 * or the program has crashed there. */
void lcdsim_set_interrupted(const void *context);
void lcdsim_crash(int signal_number, const void *context) LCDSIM_NORETURN;

/* ---- Time: clock.c ---- */

/* Begins a call of the program into the platform, and passes the time that its code took. */
void lcdsim_call(void);

/* Begins a call that may be part of a waiting loop, such as a read of a clock. Returns the time. */
uint64_t lcdsim_poll(void);

/* A place between two frames, where a program that runs on without --until may be ended. */
void lcdsim_may_end(void);

uint64_t lcdsim_now(void);
void lcdsim_busy_wait(uint64_t ps);

/* A wait within the platform whose length is not documented: that of a call, and `ps` more. */
void lcdsim_unknown_wait(uint64_t ps);

/* Waits, while other tasks run. */
void lcdsim_sleep(uint64_t ps);

/* Waits for the count-th tick from now; the first comes after less than a period. Other tasks run
 * meanwhile if it `yields`. */
void lcdsim_wait_ticks(uint64_t tick_ps, uint64_t count, int yields);

/* Runs the handler once no other is running and interrupts are not masked. */
void lcdsim_interrupt(void (*handler)(void *), void *argument);
void lcdsim_mask_interrupts(int masked);

/* ---- Tasks: tasks.c ---- */

typedef struct lcdsim_task lcdsim_task;

lcdsim_task *lcdsim_task_create(void (*function)(void *), void *argument, int priority);
lcdsim_task *lcdsim_task_current(void);
void lcdsim_task_suspend(lcdsim_task *task, int suspended);

/* A word that the task's owner may use. */
uint32_t *lcdsim_task_word(lcdsim_task *task);

/* Runs other tasks and interrupts until `event`, any address, is signalled, or until that time.
 * Returns 0 if the time had already come, so that it can be the condition of a loop. */
int lcdsim_wait_for(const void *event, uint64_t deadline_ps);
void lcdsim_signal(const void *event);

/* Gives way to any ready task of the same priority or a higher one. */
void lcdsim_yield(void);

/* The running task has nothing more to do. The note ends the run once no other task has either. */
void lcdsim_task_end(const char *note) LCDSIM_NORETURN;

/* ---- Pads: pads.c ---- */

typedef enum {
  LCDSIM_PAD_UNSET,
  LCDSIM_PAD_INPUT,
  LCDSIM_PAD_OUTPUT,
  LCDSIM_PAD_OPEN_DRAIN,
  LCDSIM_PAD_PERIPHERAL
} lcdsim_pad_mode;

/* These take effect together at lcdsim_pads_apply. A pad that does not exist is ignored. */
void lcdsim_pad_set_mode(int pad, lcdsim_pad_mode mode);
void lcdsim_pad_set_pull_up(int pad, int enabled);
void lcdsim_pad_set_level(int pad, int level);
void lcdsim_pads_apply(void);

/* Makes a pad an output, an input or a peripheral's, at once. */
void lcdsim_pad_configure(int pad, lcdsim_pad_mode mode, int has_pull_up);

/* lcdsim_pad_set_level and lcdsim_pads_apply. */
void lcdsim_pad_write(int pad, int level);

lcdsim_pad_mode lcdsim_pad_get_mode(int pad);
int lcdsim_pad_get_level(int pad);
int lcdsim_pad_is_mapped(int pad);

/* The level on the wire. An undefined one reads as 0. */
int lcdsim_pad_read(int pad);

/* Makes a pad the SPI unit's select. Without CS in --map, the first of these is the display's. */
void lcdsim_pad_use_as_select(int pad);

/* Skips a call that would give the pad to something not modelled, or refuses if it is mapped. */
void lcdsim_pad_skip(int pad, const char *function);

/* ---- Bus units: units.c ---- */

/* The rate of a unit whose source states none: --bus-clock, or else the platform's default. If that
 * is 0 too, a slow rate is assumed and the clock's limits are reported as unresolved. */
uint32_t lcdsim_unstated_hz(uint32_t default_hz);

typedef struct {
  uint32_t hz;
  int mode; /* 0 to 3 */
  int lsb_first;
  int word_bits; /* 8 also for a stream of bits; a longer word fills two bytes, the low one first */
} lcdsim_spi_format;

typedef struct {
  lcdsim_spi_format format;
  const void *out; /* NULL sends zeros */
  void *in;        /* may be NULL, or equal to `out` */
  size_t bits;
  int releases_sda;
  void (*done)(void *); /* if not NULL, runs as an interrupt after the last bit */
  void *argument;
  size_t max_bits_in; /* if not 0, `in` has room for no more */
} lcdsim_spi_job;

/* Puts the clock at its idle level. */
void lcdsim_spi_idle(int mode);

/* Holds the unit's own select low from now on. That is CS, unless the program drives CS. */
void lcdsim_spi_select(void);

/* Starts a job, after any earlier one. It reads and writes its buffers as the bits go by. */
void lcdsim_spi_start(const lcdsim_spi_job *job);
int lcdsim_spi_is_busy(void);
void lcdsim_spi_finish(void);
void lcdsim_spi_abort(void);

/* lcdsim_spi_start and lcdsim_spi_finish. */
void lcdsim_spi_exchange(lcdsim_spi_format format, const void *out, void *in, size_t bits);

/* Begins a call that asks for the unit's state. Returns the number of bits yet to be sent. */
size_t lcdsim_spi_poll(void);

/* The steps of an I2C transfer, which block. Start and write return whether all was acknowledged.
 * A transfer that was not stopped goes on with a repeated START. */
void lcdsim_twi_start(uint32_t hz);
int lcdsim_twi_write(const void *bytes, size_t count);
void lcdsim_twi_read(void *bytes, size_t count, int acknowledges_last);
void lcdsim_twi_stop(void);

/* A START and an address of 7 bits. */
int lcdsim_twi_address(uint32_t hz, unsigned address, int reads);

#ifdef __cplusplus
}
#endif

#endif
