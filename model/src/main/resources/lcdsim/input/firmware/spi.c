/* The SPI unit as a master. simavr's takes 100 us for any byte, and drives no pins. Page numbers are
 * those of the ATmega48/88/168 datasheet, revision 2545E. */
#include <simavr/avr_spi.h>
#include <stddef.h>

#include "emulator.h"

enum { SPCR = 0x4C, SPSR = 0x4D, SPDR = 0x4E, PRSPI = 1 << 2 };
enum { SPE = 0x40, DORD = 0x20, MSTR = 0x10, CPOL = 0x08, CPHA = 0x04, SPR = 0x03 };
enum { SPIF = 0x80, WCOL = 0x40, SPI2X = 0x01 };
enum { EDGES = 16 };

static const wiring *board;
static avr_int_vector_t *interrupt;
static bool busy, clock_active, mosi;
static int edges;
static uint8_t shifter, received;
static uint8_t flags_seen; /* the flags that a read of SPSR saw; an access to SPDR clears them */
static uint32_t site;
static cycles shortest_period;
static bool told_of_ss, told_of_collision;

bool spi_is_busy(void) { return busy; }

static bool control(uint8_t bits) { return (avr->data[SPCR] & bits) == bits; }

static cycles half_period(void) {
  static const cycles DIVIDERS[] = {4, 16, 64, 128};
  return DIVIDERS[avr->data[SPCR] & SPR] / (avr->data[SPSR] & SPI2X ? 4 : 2);
}

static void drive_as_master(cycles at) {
  pads_override(board->sck, control(CPOL) != clock_active ? OUTPUT_HIGH : OUTPUT_LOW);
  pads_override(board->mosi, mosi ? OUTPUT_HIGH : OUTPUT_LOW);
  pads_update(at, site);
}

static void put_out_bit(void) { mosi = shifter & (control(DORD) ? 0x01 : 0x80); }

static void take_in_bit(cycles at) {
  bool miso = pads_sample(board->miso, at, true);
  shifter = (uint8_t)(control(DORD) ? shifter >> 1 | miso << 7 : shifter << 1 | miso);
}

static cycles clock_edge(avr_t *core, cycles at, void *context) {
  (void)context;
  clock_active = ++edges % 2;
  if (clock_active != control(CPHA)) {
    take_in_bit(at);
  } else if (edges < EDGES) {
    put_out_bit();
  } else {
    mosi = true; /* With CPHA = 0, MOSI returns high after the byte (Figure 16-3, p. 167). */
  }
  drive_as_master(at);
  if (edges < EDGES) return at + half_period();
  busy = false;
  received = shifter;
  core->data[SPSR] |= SPIF;
  io_update_interrupt(interrupt);
  return 0;
}

static void announce_transfer(void) {
  if (pads_is_wired(board->sck) && (!shortest_period || 2 * half_period() < shortest_period)) {
    shortest_period = 2 * half_period();
    event("SPI", 0, "%u", (unsigned)shortest_period);
  }
}

static void clear_seen_flags(void) {
  avr->data[SPSR] &= (uint8_t)~flags_seen;
  flags_seen = 0;
  io_update_interrupt(interrupt);
}

static void write_data(avr_io_addr_t address, uint8_t value) {
  (void)address;
  if (avr->data[PRR] & PRSPI) return;
  spi_check_ss();
  clear_seen_flags();
  if (busy) {
    avr->data[SPSR] |= WCOL;
    if (!told_of_collision) event("SPI_COLLISION", calls_site(), "-");
    told_of_collision = true;
  } else if (control(SPE | MSTR)) {
    announce_transfer();
    busy = true;
    edges = 0;
    shifter = value;
    site = calls_site();
    if (!control(CPHA)) put_out_bit();
    drive_as_master(avr->cycle);
    avr_cycle_timer_register(avr, half_period(), clock_edge, NULL);
  }
}

static void apply_control(void) {
  site = calls_site();
  pads_override(board->miso, control(SPE | MSTR) ? AS_INPUT : BY_PORT);
  pads_override(board->ss, control(SPE) && !control(MSTR) ? AS_INPUT : BY_PORT);
  if (control(SPE | MSTR)) {
    drive_as_master(avr->cycle);
  } else {
    avr_cycle_timer_cancel(avr, clock_edge, NULL);
    busy = clock_active = false;
    pads_override(board->sck, control(SPE) ? AS_INPUT : BY_PORT);
    pads_override(board->mosi, control(SPE) ? AS_INPUT : BY_PORT);
    pads_update(avr->cycle, site);
  }
  io_update_interrupt(interrupt);
}

/* A master takes a low SS input for another master: it becomes a slave and sets SPIF (p. 164). A
 * floating input may do the same on a board, and is only reported. */
static void yield_if_selected(void) {
  if (!control(SPE | MSTR) || pads_is_output(board->ss)) return;
  if (board->ss_level == 0) {
    avr->data[SPCR] &= (uint8_t)~MSTR;
    avr->data[SPSR] |= SPIF;
    if (!told_of_ss) event("SS_LOW", calls_site(), "-");
    told_of_ss = true;
  } else if (board->ss_level == OPEN && pads_floats(board->ss) && pads_is_wired(board->sck)) {
    if (!told_of_ss) event("SS_FLOATS", 0, "-");
    told_of_ss = true;
  }
}

void spi_check_ss(void) {
  bool was_master = control(MSTR);
  yield_if_selected();
  if (was_master && !control(MSTR)) apply_control();
}

static void write_control(avr_io_addr_t address, uint8_t value) {
  if (avr->data[PRR] & PRSPI) return;
  avr->data[address] = value;
  pads_override(board->ss, BY_PORT);
  yield_if_selected();
  apply_control();
}

static void write_status(avr_io_addr_t address, uint8_t value) {
  avr->data[address] = (avr->data[address] & ~SPI2X) | (value & SPI2X);
}

static uint8_t read_status(avr_t *core, avr_io_addr_t address, void *context) {
  (void)context;
  flags_seen = core->data[address] & (SPIF | WCOL);
  if (flags_seen & WCOL) flags_seen |= SPIF; /* Clearing WCOL clears SPIF too. */
  return core->data[address];
}

static uint8_t read_data(avr_t *core, avr_io_addr_t address, void *context) {
  (void)core, (void)address, (void)context;
  clear_seen_flags();
  return received;
}

void spi_attach(const wiring *wired_as) {
  board = wired_as;
  interrupt = &((avr_spi_t *)io_module("spi", NULL))->spi;
  io_on_write(SPCR, write_control);
  io_on_write(SPSR, write_status);
  io_on_write(SPDR, write_data);
  io_on_read(SPSR, read_status, NULL);
  io_on_read(SPDR, read_data, NULL);
}

void spi_reset(void) {
  busy = clock_active = false;
  mosi = true;
  flags_seen = received = 0;
}
