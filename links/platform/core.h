/* What the files of the MCU share with one another, and not with the platforms. */
#ifndef LCDSIM_CORE_H
#define LCDSIM_CORE_H

#include "lcdsim_private.h"
#include "mcu.h"

/* The link's requests for lcdsim.input.platform.PlatformInput, which describes them. */
enum {
  LCDSIM_REQUEST_BOARD = 128,
  LCDSIM_REQUEST_SITE,
  LCDSIM_REQUEST_NOTE,
  LCDSIM_REQUEST_SKIP,
  LCDSIM_REQUEST_REFUSE,
  LCDSIM_REQUEST_SKEW,
  LCDSIM_REQUEST_OUTPUT,
  LCDSIM_REQUEST_ASSUMED_RATE,
  LCDSIM_REQUEST_CUT_TRANSFER
};

/* The run's own speed of the code, and the fastest and the slowest that an MCU may have. */
enum { LCDSIM_SPEEDS = 3 };

/* The lines are the bits of a pin word. One that no pin has stands for the MCU's MISO. */
enum { LCDSIM_LINES = 32, LCDSIM_LINE_MISO = 15 };

/* In place of a pad: the line is tied low or high, or the bus units drive it. */
enum { LCDSIM_TIED = -1, LCDSIM_UNMAPPED = -2 };

typedef struct {
  uint32_t bus_hz, mcu_hz; /* 0 if not given */
  uint64_t call_ps[LCDSIM_SPEEDS], loop_ps[LCDSIM_SPEEDS];
  struct {
    int pad;
    int is_high; /* the level of a tie, or that a pad drives through an inverter */
  } lines[LCDSIM_LINES];
} lcdsim_board;

/* run.c */
extern lcdsim *lcdsim_chip;
extern lcdsim_board lcdsim_the_board;
void lcdsim_start(void);
void lcdsim_send(uint32_t kind, uint32_t a, uint32_t b, uint32_t c);
int lcdsim_has_end_time(void);

/* The chip's outputs as they are now. Asking for the wires too costs a round trip more often. */
const lcdsim_state *lcdsim_sample(int with_wires);

/* sites.c: tags the coming pin changes with the calls that lead here. */
void lcdsim_find_site(void);
const char *lcdsim_executable(void);

/* clock.c */
void lcdsim_clock_start(void);
void lcdsim_run_interrupts(void);
int lcdsim_is_in_interrupt(void);
int lcdsim_may_switch_tasks(void);

/* tasks.c */
void lcdsim_preempt(void);
uint64_t lcdsim_task_switches(void);
const char *lcdsim_stack_end(void);

/* pads.c */
void lcdsim_pads_start(void);

/* Gives a line's pad to a bus unit. Returns 0 if it has none, or the program drives it by hand. */
int lcdsim_unit_takes(lcdsim_pin line);

/* units.c */
void lcdsim_spi_send_bit(void);

/* Reports that CS or A0, given as bits of a pin word, change under a running transfer. */
void lcdsim_spi_disturb(uint32_t lines);

#endif
