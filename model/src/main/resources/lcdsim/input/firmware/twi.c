/* The TWI unit as the only master of its bus. simavr's ignores the bit rate, and drives no pins.
 *
 * The datasheet (ATmega48/88/168, revision 2545E) gives SCL's period on p. 212. Its notes on p. 303
 * fit a low time of half a period less two cycles; later revisions drop them. The rest is assumed:
 * the steps of START and STOP take about half a period, the bus is free for a whole one, and SDA
 * follows SCL's fall by DATA_HOLD_NS. TwiTimingReview.java treats all but the period as assumed. */
#include <simavr/avr_twi.h>
#include <stddef.h>

#include "emulator.h"

enum { TWBR = 0xB8, TWSR = 0xB9, TWAR = 0xBA, TWDR = 0xBB, TWCR = 0xBC, PRTWI = 1 << 7 };
enum { TWINT = 0x80, TWEA = 0x40, TWSTA = 0x20, TWSTO = 0x10, TWWC = 0x08, TWEN = 0x04, TWIE = 1 };
enum { TWPS = 0x03, DATA_HOLD_NS = 300, ACKNOWLEDGE_BIT = 8, LOW_CYCLES_LOST = 2, MIN_TWBR = 10 };

/* Status codes. A NACK adds 8 to the last four. */
enum { STARTED = 0x08, RESTARTED = 0x10, NO_STATE = 0xF8, NACK = 8 };
enum { SLA_W_ACK = 0x18, SENT_ACK = 0x28, SLA_R_ACK = 0x40, RECEIVED_ACK = 0x50 };

/* What the next timer does.
 * A bit, a repeated START and a STOP all begin with SET_SDA and RAISE_SCL. */
typedef enum { IDLE, SET_SDA, RAISE_SCL, END_BIT, START, END_START, STOP } step;

static const wiring *board;
static avr_int_vector_t *interrupt;
static step next_step, step_with_scl_high;
static bool owns_bus;
static int bit;
static uint8_t byte_status; /* the status that the byte under way ends in if it is acknowledged */
static cycles free_at, shortest_period;
static uint32_t site;

bool twi_is_busy(void) { return next_step != IDLE; }

static bool control(uint8_t bits) { return avr->data[TWCR] & bits; }

static cycles half_period(void) {
  return 8 + ((cycles)avr->data[TWBR] << 2 * (avr->data[TWSR] & TWPS));
}

static cycles data_hold(void) {
  cycles hold = 1 + (cycles)avr->frequency * DATA_HOLD_NS / 1000000000;
  return hold < half_period() / 2 ? hold : half_period() / 2;
}

static void set_line(int pad, bool high, cycles at) {
  pads_override(pad, high ? AS_INPUT : DRIVEN_LOW);
  pads_update(at, site);
}

static void set_status(uint8_t status) { avr->data[TWSR] = status | (avr->data[TWSR] & TWPS); }

static cycles then(step following, cycles at) {
  next_step = following;
  return at;
}

/* SCL stays low until the firmware clears TWINT. */
static cycles wait_for_firmware(uint8_t status) {
  set_status(status);
  avr->data[TWCR] |= TWINT;
  io_update_interrupt(interrupt);
  return then(IDLE, 0);
}

static bool level_to_send(void) {
  if (step_with_scl_high != END_BIT) return step_with_scl_high == START;
  bool receives = byte_status == RECEIVED_ACK;
  if (bit == ACKNOWLEDGE_BIT) return !(receives && control(TWEA));
  return receives || avr->data[TWDR] & 0x80;
}

static cycles end_bit(cycles at) {
  bool receives = byte_status == RECEIVED_ACK;
  bool mcu_sends = (bit == ACKNOWLEDGE_BIT) == receives;
  bool sda = mcu_sends ? level_to_send() : pads_sample(board->sda, at, true);
  set_line(board->scl, false, at);
  if (bit++ < ACKNOWLEDGE_BIT) {
    avr->data[TWDR] = (uint8_t)(avr->data[TWDR] << 1 | sda);
    return then(SET_SDA, at + data_hold());
  }
  uint8_t status = byte_status;
  if (status == SLA_W_ACK && avr->data[TWDR] & 1) status = SLA_R_ACK;
  byte_status = status >= SLA_R_ACK ? RECEIVED_ACK : SENT_ACK;
  return wait_for_firmware(sda ? status + NACK : status);
}

static cycles start(cycles at) {
  if (!owns_bus && !pads_sample(board->sda, at, true)) return at + 2 * half_period();
  set_line(board->sda, false, at);
  return then(END_START, at + half_period());
}

static cycles end_start(cycles at) {
  uint8_t status = owns_bus ? RESTARTED : STARTED;
  owns_bus = true;
  byte_status = SLA_W_ACK;
  set_line(board->scl, false, at);
  return wait_for_firmware(status);
}

static cycles stop(cycles at) {
  set_line(board->sda, true, at);
  owns_bus = false;
  free_at = at + 2 * half_period();
  avr->data[TWCR] &= (uint8_t)~TWSTO;
  return control(TWSTA) ? then(START, free_at) : then(IDLE, 0);
}

static cycles take_step(avr_t *core, cycles at, void *context) {
  (void)core, (void)context;
  switch (next_step) {
    case SET_SDA:
      set_line(board->sda, level_to_send(), at);
      return then(RAISE_SCL, at + half_period() - LOW_CYCLES_LOST - data_hold());
    case RAISE_SCL:
      set_line(board->scl, true, at);
      return then(step_with_scl_high, at + half_period() + LOW_CYCLES_LOST);
    case END_BIT:
      return end_bit(at);
    case START:
      return start(at);
    case END_START:
      return end_start(at);
    case STOP:
      return stop(at);
    default:
      return 0;
  }
}

static void begin(step first, cycles delay) {
  next_step = first;
  site = calls_site();
  avr_cycle_timer_register(avr, delay, take_step, NULL);
  if (pads_is_wired(board->scl) && (!shortest_period || 2 * half_period() < shortest_period)) {
    shortest_period = 2 * half_period();
    event("TWI", 0, "%u", (unsigned)shortest_period);
    if (avr->data[TWBR] < MIN_TWBR) event("TWI_LOW_DIVIDER", 0, "-");
  }
}

static void carry_out_control(void) {
  set_status(NO_STATE);
  if (owns_bus) {
    step_with_scl_high = control(TWSTO) ? STOP : control(TWSTA) ? START : END_BIT;
    bit = 0;
    begin(SET_SDA, data_hold());
  } else {
    avr->data[TWCR] &= (uint8_t)~TWSTO;
    if (control(TWSTA)) begin(START, free_at > avr->cycle ? free_at - avr->cycle : 1);
  }
}

static void give_pads(pad_mode mode) {
  pads_override(board->scl, mode);
  pads_override(board->sda, mode);
  pads_update(avr->cycle, calls_site());
}

static void write_control(avr_io_addr_t address, uint8_t value) {
  if (avr->data[PRR] & PRTWI) return;
  bool was_enabled = control(TWEN);
  uint8_t kept = avr->data[address] & (value & TWINT ? TWWC : TWWC | TWINT);
  avr->data[address] = kept | (value & (TWEA | TWSTA | TWSTO | TWEN | TWIE));
  if (control(TWEN) != was_enabled) give_pads(was_enabled ? BY_PORT : AS_INPUT);
  if (!control(TWEN)) {
    avr_cycle_timer_cancel(avr, take_step, NULL);
    next_step = IDLE;
    owns_bus = false;
    set_status(NO_STATE);
  } else if (next_step == IDLE && !control(TWINT)) {
    carry_out_control();
  }
  io_update_interrupt(interrupt);
}

static void write_data(avr_io_addr_t address, uint8_t value) {
  if (control(TWINT)) {
    avr->data[address] = value;
    avr->data[TWCR] &= (uint8_t)~TWWC;
  } else {
    avr->data[TWCR] |= TWWC;
  }
}

static void write_status(avr_io_addr_t address, uint8_t value) {
  avr->data[address] = (avr->data[address] & ~TWPS) | (value & TWPS);
}

/* A handler that leaves TWINT set is entered again. */
static void handler_ran(avr_irq_t *irq, uint32_t running, void *context) {
  (void)irq, (void)context;
  if (!running) io_update_interrupt(interrupt);
}

void twi_attach(const wiring *wired_as) {
  board = wired_as;
  interrupt = &((avr_twi_t *)io_module("twi", NULL))->twi;
  interrupt->raise_sticky = 1;
  avr_irq_register_notify(&interrupt->irq[AVR_INT_IRQ_RUNNING], handler_ran, NULL);
  io_on_write(TWCR, write_control);
  io_on_write(TWDR, write_data);
  io_on_write(TWSR, write_status);
  io_on_read(TWDR, NULL, NULL);
}

void twi_reset(void) {
  next_step = IDLE;
  owns_bus = false;
  avr->data[TWSR] = NO_STATE;
  avr->data[TWAR] = 0xFE;
  avr->data[TWDR] = 0xFF;
}
