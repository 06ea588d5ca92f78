/* Passes on what simavr's USARTs send, and takes their pads from the ports while they are on. */
#include <simavr/avr_uart.h>
#include <stddef.h>

#include "emulator.h"

enum { RXEN = 1 << 4, TXEN = 1 << 3, MASTER_SPI_MODE = 0xC0 };

static const wiring *board;
static avr_uart_t *usarts[USARTS];

/* Firmware that was written for simavr prints without TXEN, so that is shown too. */
static void write_data(avr_io_addr_t address, uint8_t value) {
  static bool told;
  int i = 0;
  while (!usarts[i] || usarts[i]->r_udr != address) i++;
  if (avr->data[usarts[i]->r_ucsrb] & TXEN) io_pass_write(address, value);
  if ((avr->data[usarts[i]->r_ucsrc] & MASTER_SPI_MODE) != MASTER_SPI_MODE) {
    event("UART", 0, "%u", value);
  } else if (!told) {
    told = true;
    event("USART_AS_SPI", 0, "-");
  }
}

static void take_pad(int pad, bool taken, pad_mode mode) {
  static bool told[PADS];
  pads_override(pad, taken ? mode : BY_PORT);
  if (taken && pads_is_wired(pad) && !told[pad]) {
    told[pad] = true;
    pads_event("USART_PADS", told);
  }
}

static void write_control(avr_io_addr_t address, uint8_t value) {
  io_pass_write(address, value);
  for (int i = 0; i < USARTS; i++) {
    if (usarts[i] && usarts[i]->r_ucsrb == address && board->rxd[i] != NO_PAD) {
      take_pad(board->rxd[i], value & RXEN, AS_INPUT);
      take_pad(board->rxd[i] + 1, value & TXEN, DRIVEN_HIGH);
    }
  }
  pads_update(avr->cycle, calls_site());
}

void usart_attach(const wiring *wired_as) {
  board = wired_as;
  for (avr_io_t *module = NULL; (module = io_module("uart", module));) {
    avr_uart_t *usart = (avr_uart_t *)module;
    usarts[usart->name - '0'] = usart;
    usart->flags = 0; /* Neither print nor sleep in the host's time. */
    io_on_write(usart->r_udr, write_data);
    io_on_write(usart->r_ucsrb, write_control);
  }
}

/* simavr starts with the transmitters on. */
void usart_reset(void) {
  for (int i = 0; i < USARTS; i++) {
    if (usarts[i]) avr->data[usarts[i]->r_ucsrb] = 0;
  }
}
