/* Lets our units take the place of simavr's on its registers and interrupts. */
#include <string.h>

#include "emulator.h"

enum { REGISTERS = MAX_IOs + 32 };

static struct {
  write_handler handler;
  avr_io_write_t simavr_handler;
  void *simavr_context;
} registers[REGISTERS];

static avr_io_addr_t written_address;
static uint8_t written_value;

avr_io_t *io_module(const char *kind, avr_io_t *after) {
  avr_io_t *module = after ? after->next : avr->io_port;
  while (module && strcmp(module->kind, kind) != 0) module = module->next;
  return module;
}

/* simavr calls this at the instruction's start, but a write takes effect at its end. */
static void defer_write(avr_t *core, avr_io_addr_t address, uint8_t value, void *context) {
  (void)core, (void)context;
  written_address = address;
  written_value = value;
}

void io_finish_write(void) {
  if (written_address) registers[written_address].handler(written_address, written_value);
  written_address = 0;
}

void io_on_write(avr_io_addr_t address, write_handler handler) {
  registers[address].handler = handler;
  registers[address].simavr_handler = avr->io[AVR_DATA_TO_IO(address)].w.c;
  registers[address].simavr_context = avr->io[AVR_DATA_TO_IO(address)].w.param;
  avr->io[AVR_DATA_TO_IO(address)].w.c = defer_write;
}

void io_pass_write(avr_io_addr_t address, uint8_t value) {
  if (registers[address].simavr_handler) {
    registers[address].simavr_handler(avr, address, value, registers[address].simavr_context);
  } else {
    avr->data[address] = value;
  }
}

void io_on_read(avr_io_addr_t address, avr_io_read_t handler, void *context) {
  avr->io[AVR_DATA_TO_IO(address)].r.c = handler;
  avr->io[AVR_DATA_TO_IO(address)].r.param = context;
}

void io_update_interrupt(avr_int_vector_t *vector) {
  if (!avr_regbit_get(avr, vector->raised) || !avr_regbit_get(avr, vector->enable)) {
    vector->pending = 0;
    return;
  }
  /* A withdrawn request stays in simavr's queue. It is reused, so that the queue cannot fill up. */
  const avr_int_pending_t *queue = &avr->interrupts.pending;
  for (unsigned i = queue->read; i != queue->write; i = (i + 1) % avr_int_pending_fifo_size) {
    if (queue->buffer[i] == vector) vector->pending = 1;
  }
  avr_raise_interrupt(avr, vector);
}
