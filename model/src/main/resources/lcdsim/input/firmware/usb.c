/* A USB host with a terminal open on the ATmega32U4's serial port. Without one, an Arduino sketch
 * prints nothing there and waits for ever in `while (!Serial)`. */
#include <simavr/avr_usb.h>
#include <stddef.h>

#include "emulator.h"

enum { UDCON = 0xE0, UECFG0X = 0xEC, UEDATX = 0xF1 };
enum { DETACH = 1, ENDPOINT_KIND = 0xC1, BULK_IN = 0x81, STEP_US = 1000, SETUP_BYTES = 8 };

static uint8_t requests[][SETUP_BYTES] = {
    {0x00, 0x09, 1}, /* SET_CONFIGURATION 1 */
    {0x21, 0x22, 3}, /* CDC's SET_CONTROL_LINE_STATE, with DTR and RTS */
};
static size_t requests_sent;

static cycles send_request(avr_t *core, cycles at, void *context) {
  (void)context;
  uint8_t answer[64];
  avr_ioctl(core, AVR_IOCTL_USB_READ, &(struct avr_io_usb){.buf = answer, .sz = sizeof answer});
  if (requests_sent == sizeof requests / sizeof *requests) return 0;
  avr_ioctl(core, AVR_IOCTL_USB_SETUP,
            &(struct avr_io_usb){.buf = requests[requests_sent++], .sz = SETUP_BYTES});
  return at + core->frequency / (1000000 / STEP_US);
}

static cycles reset_bus(avr_t *core, cycles at, void *context) {
  (void)at, (void)context;
  avr_ioctl(core, AVR_IOCTL_USB_RESET, NULL);
  requests_sent = 0;
  avr_cycle_timer_register_usec(core, STEP_US, send_request, NULL);
  return 0;
}

static void write_control(avr_io_addr_t address, uint8_t value) {
  if (avr->data[address] & ~value & DETACH) {
    avr_cycle_timer_register_usec(avr, STEP_US, reset_bus, NULL);
  }
  io_pass_write(address, value);
}

/* The terminal takes each byte at once, so the endpoint never fills. */
static void write_endpoint(avr_io_addr_t address, uint8_t value) {
  unsigned kind = AVR_DATA_TO_IO(UECFG0X);
  if ((avr->io[kind].r.c(avr, UECFG0X, avr->io[kind].r.param) & ENDPOINT_KIND) == BULK_IN) {
    event("UART", 0, "%u", value);
  } else {
    io_pass_write(address, value);
  }
}

void usb_attach(void) {
  if (io_module("usb", NULL)) {
    io_on_write(UDCON, write_control);
    io_on_write(UEDATX, write_endpoint);
  }
}
