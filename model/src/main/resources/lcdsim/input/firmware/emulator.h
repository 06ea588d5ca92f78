/* An AVR on simavr's core, wired to lcdsim. One process emulates one MCU.
 *
 * Standard input and output carry the link. Standard error carries events for EmulatorEvents.java,
 * one a line. Times are CPU cycles unless a name says otherwise. */
#ifndef EMULATOR_H
#define EMULATOR_H

#include <simavr/sim_avr.h>
/* sim_core.h must come second, because it does not include what it needs. */
#include <simavr/sim_core.h>
#include <stdbool.h>
#include <stdint.h>

typedef avr_cycle_count_t cycles;

/* A pad is 8 times its port (A is 0) plus its bit. */
enum { PORTS = 12, PADS = 8 * PORTS, NO_PAD = -1, OPEN = -1, LINES = 32, USARTS = 4 };

/* The MCU's own pads, and how the board connects them. */
typedef struct {
  int sck, mosi, miso, ss, scl, sda;
  int rxd[USARTS];   /* TXD is the next pad */
  int pad_of[LINES]; /* by bit of the link's pin word */
  int reply_pad;     /* an input that listens to SDA */
  uint32_t inverted, tied_high;
  int ss_level; /* at which the board holds the SS pad: 0, 1 or OPEN */
} wiring;

/* main.c */

/* Sends an event to lcdsim, with the present time and that call site. */
void event(const char *kind, uint32_t site, const char *format, ...)
    __attribute__((format(printf, 3, 4)));

/* cpu.c: runs instructions. */

/* These have the same address on all supported MCUs. */
enum { SMCR = 0x53, MCUCR = 0x55, PRR = 0x64 };

extern avr_t *avr;

void cpu_attach(void);
/* Returns true once that cycle is reached, or false after an event that ends the firmware. */
bool cpu_run_until(cycles end);
/* The time since power-on of a CPU cycle. The CPU's count stands still while it is powered down. */
cycles cpu_since_power_on(cycles cycle);
/* The instruction under way. */
uint16_t cpu_opcode(void);

/* io.c: hooks into simavr's modules. */

/* simavr's first module of that kind after the given one, which may be NULL. */
avr_io_t *io_module(const char *kind, avr_io_t *after);
typedef void (*write_handler)(avr_io_addr_t address, uint8_t value);
/* Takes over a register. The handler runs at the end of the writing instruction. */
void io_on_write(avr_io_addr_t address, write_handler handler);
void io_finish_write(void);
/* For a handler: lets simavr's own module have the write. */
void io_pass_write(avr_io_addr_t address, uint8_t value);
void io_on_read(avr_io_addr_t address, avr_io_read_t handler, void *context);
/* Keeps a level-triggered interrupt in step with its flag and its enable bit. */
void io_update_interrupt(avr_int_vector_t *vector);

/* calls.c: follows the call stack. A site is a program address with the calls that led to it. */

void calls_reset(void);
void calls_enter(avr_flashaddr_t from, bool by_interrupt);
void calls_leave(void);
bool calls_in_interrupt(void);
/* The number of the current instruction's site, or 0 if there are too many. */
uint32_t calls_site(void);

/* pads.c: the ports, and the peripherals' overrides of them. */

typedef enum { BY_PORT, AS_INPUT, OUTPUT_LOW, OUTPUT_HIGH, DRIVEN_LOW, DRIVEN_HIGH } pad_mode;

void pads_attach(const wiring *board);
void pads_reset(void);
/* OUTPUT_LOW and OUTPUT_HIGH reach the pad only if DDR makes it an output; the DRIVEN_ modes always
 * do. The change takes effect at the next pads_update. */
void pads_override(int pad, pad_mode mode);
void pads_update(cycles at, uint32_t site);
bool pads_is_output(int pad);
bool pads_floats(int pad);
bool pads_is_wired(int pad);
/* What a peripheral reads there just before that cycle's edge; `open` if no line is connected. */
bool pads_sample(int pad, cycles at, bool open);
void pads_report(void);
/* Sends an event that lists the pads whose entry is true. */
void pads_event(const char *kind, const bool listed[PADS]);

/* wires.c: the lines to the chip, over the link. */

typedef struct {
  uint32_t high, floating, pulled_up;
} drive;

/* Returns the cycle that --until names, or 0. */
cycles wires_open(int requests_fd, int answers_fd);
void wires_drive(cycles at, drive levels, uint32_t site);
/* The lines that are high half a cycle before that one. Undefined levels read as low. */
uint32_t wires_sample(cycles at);
cycles wires_last_change(void);
/* Sends what is queued and lets the chip run on to that cycle. Exits if lcdsim is gone. */
void wires_flush(cycles at);
void wires_end(cycles at);
uint64_t wires_ps(cycles at);

/* spi.c, twi.c, usart.c and usb.c: the serial units. */

void spi_attach(const wiring *board);
void spi_reset(void);
bool spi_is_busy(void);
/* Switches the master off if SS has become a low input. */
void spi_check_ss(void);

void twi_attach(const wiring *board);
void twi_reset(void);
bool twi_is_busy(void);

void usart_attach(const wiring *board);
void usart_reset(void);

void usb_attach(void);

#endif
