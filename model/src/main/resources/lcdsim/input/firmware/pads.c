/* Turns DDR, PORT and the peripherals' overrides into what the MCU drives, and the lines into PIN.
 * simavr's ports still get each write, because its pin interrupts and timers depend on them. */
#include <simavr/avr_extint.h>
#include <simavr/avr_ioport.h>
#include <stdio.h>

#include "emulator.h"
#include "lcdsim_link.h"

enum { PUD = 1 << 4, NO_LINE = -1 };
enum { BIT_OPCODE = 0xFF00, SBI = 0x9A00, CBI = 0x9800, IO_OPCODE = 0xF000, IN = 0xB000 };

typedef struct {
  avr_ioport_t *registers;
  uint8_t forced_input, forced_output, overridden, override_high;
  uint8_t listening, ever_output;
  uint32_t lines_of[256]; /* for each set of pads, the lines that they drive */
} port;

static const wiring *board;
static port ports[PORTS];
static int line_of[PADS];
static const port *wired_ports[PORTS];
static int wired_count;

static uint8_t outputs(const port *p) {
  return (avr->data[p->registers->r_ddr] & ~p->forced_input) | p->forced_output;
}

static uint8_t levels(const port *p) {
  return (avr->data[p->registers->r_port] & ~p->overridden) | p->override_high;
}

static uint8_t pull_ups(const port *p) {
  return avr->data[MCUCR] & PUD ? 0 : avr->data[p->registers->r_port] & ~outputs(p);
}

static uint8_t with_bit(uint8_t bits, int pad, bool set) {
  return (uint8_t)((bits & ~(1 << pad % 8)) | set << pad % 8);
}

static bool bit_of(uint8_t bits, int pad) { return bits >> pad % 8 & 1; }

void pads_override(int pad, pad_mode mode) {
  port *p = &ports[pad / 8];
  p->forced_input = with_bit(p->forced_input, pad, mode == AS_INPUT);
  p->forced_output = with_bit(p->forced_output, pad, mode == DRIVEN_LOW || mode == DRIVEN_HIGH);
  if (mode == DRIVEN_LOW) p->ever_output = with_bit(p->ever_output, pad, true);
  p->overridden = with_bit(p->overridden, pad, mode != BY_PORT && mode != AS_INPUT);
  p->override_high = with_bit(p->override_high, pad, mode == OUTPUT_HIGH || mode == DRIVEN_HIGH);
}

void pads_update(cycles at, uint32_t site) {
  uint32_t high = 0, undriven = 0, pulled_up = 0;
  for (int i = 0; i < wired_count; i++) {
    const port *p = wired_ports[i];
    high |= p->lines_of[outputs(p) & levels(p)];
    undriven |= p->lines_of[(uint8_t)~outputs(p)];
    pulled_up |= p->lines_of[pull_ups(p)];
  }
  /* An inverter drives its line low when its own input is pulled up. */
  drive lines = {.high = ((high ^ board->inverted) & ~undriven) | board->tied_high,
                 .floating = undriven & ~(pulled_up & board->inverted),
                 .pulled_up = pulled_up & ~board->inverted};
  wires_drive(at, lines, site);
}

bool pads_is_output(int pad) { return bit_of(outputs(&ports[pad / 8]), pad); }

bool pads_floats(int pad) {
  const port *p = &ports[pad / 8];
  return !bit_of(outputs(p) | pull_ups(p), pad);
}

bool pads_is_wired(int pad) { return ports[pad / 8].lines_of[1 << pad % 8]; }

bool pads_sample(int pad, cycles at, bool open) {
  return line_of[pad] == NO_LINE ? open : wires_sample(at) >> line_of[pad] & 1;
}

/* The synchroniser latches half a cycle before the cycle that reads. That is the first cycle of in,
 * sbic and sbis, and the second of a load. */
static uint8_t read_pins(avr_t *core, avr_io_addr_t address, void *context) {
  const port *p = context;
  uint8_t inputs = (uint8_t)~outputs(p);
  uint8_t value = (levels(p) & ~inputs) | pull_ups(p);
  (void)address;
  if (p->listening & inputs) {
    bool first_cycle = (cpu_opcode() & IO_OPCODE) == IN || (cpu_opcode() & 0xFC00) == CBI;
    uint32_t lines = wires_sample(core->cycle + !first_cycle);
    for (int pad = (int)(p - ports) * 8, end = pad + 8; pad < end; pad++) {
      if (bit_of(p->listening & inputs, pad)) {
        value = with_bit(value, pad, lines >> line_of[pad] & 1);
      }
    }
  }
  return value;
}

static void write_port(avr_io_addr_t address, uint8_t value) {
  io_pass_write(address, value);
  pads_update(avr->cycle, calls_site());
}

static void write_direction(avr_io_addr_t address, uint8_t value) {
  for (port *p = ports; p < ports + PORTS; p++) {
    if (p->registers && p->registers->r_ddr == address) p->ever_output |= value;
  }
  write_port(address, value);
  spi_check_ss();
}

/* A write to PINx toggles PORTx. sbi toggles one bit and cbi none; simavr would toggle every bit
 * that reads high. */
static void toggle_port(avr_io_addr_t address, uint8_t value) {
  uint16_t opcode = cpu_opcode();
  if ((opcode & BIT_OPCODE) == SBI) value = (uint8_t)(1 << (opcode & 7));
  if ((opcode & BIT_OPCODE) != CBI) write_port(address, value);
}

static void listen_to(int pad, int line) {
  line_of[pad] = line;
  if (!(board->inverted >> line & 1)) ports[pad / 8].listening |= (uint8_t)(1 << pad % 8);
}

static void wire(int pad, int line) {
  port *p = &ports[pad / 8];
  if (!p->lines_of[0xFF]) wired_ports[wired_count++] = p;
  for (int pads = 0; pads <= 0xFF; pads++) {
    if (bit_of((uint8_t)pads, pad)) p->lines_of[pads] |= 1u << line;
  }
  listen_to(pad, line);
}

void pads_attach(const wiring *wired_as) {
  board = wired_as;
  for (avr_io_t *module = NULL; (module = io_module("port", module));) {
    avr_ioport_t *registers = (avr_ioport_t *)module;
    port *p = &ports[registers->name - 'A'];
    p->registers = registers;
    io_on_write(registers->r_port, write_port);
    io_on_write(registers->r_ddr, write_direction);
    io_on_write(registers->r_pin, toggle_port);
    io_on_read(registers->r_pin, read_pins, p);
  }
  io_on_write(MCUCR, write_port);
  /* Otherwise simavr polls each INT pad in every cycle while it is low, enabled or not. */
  for (uint8_t i = 0; i < EXTINT_COUNT; i++) avr_extint_set_strict_lvl_trig(avr, i, 0);
  for (int pad = 0; pad < PADS; pad++) line_of[pad] = NO_LINE;
  for (int line = 0; line < LINES; line++) {
    if (board->pad_of[line] != NO_PAD) wire(board->pad_of[line], line);
  }
  if (board->reply_pad != NO_PAD) listen_to(board->reply_pad, __builtin_ctz(LCDSIM_BIT_SDA));
}

void pads_reset(void) {
  for (int pad = 0; pad < PADS; pad++) pads_override(pad, BY_PORT);
}

void pads_event(const char *kind, const bool listed[PADS]) {
  char numbers[3 * PADS + 1] = "";
  for (int pad = 0, length = 0; pad < PADS; pad++) {
    if (listed[pad]) length += sprintf(numbers + length, "%d ", pad);
  }
  event(kind, 0, "%s", numbers);
}

void pads_report(void) {
  bool driven[PADS];
  for (int pad = 0; pad < PADS; pad++) driven[pad] = bit_of(ports[pad / 8].ever_output, pad);
  pads_event("OUTPUT_PADS", driven);
}
