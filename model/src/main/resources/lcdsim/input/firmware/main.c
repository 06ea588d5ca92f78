/* Loads the firmware and runs it. The arguments, from Emulator.java, are the MCU's name and then
 * numbers. The flash and EEPROM contents precede the link on standard input. */
#include <inttypes.h>
#include <simavr/avr_eeprom.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <unistd.h>

#include "emulator.h"

enum { SLICES_PER_SECOND = 200, QUIET_TAIL_SLICES = 20 };

static char **arguments;

void event(const char *kind, uint32_t site, const char *format, ...) {
  va_list values;
  va_start(values, format);
  printf("%s %" PRIu64 " %" PRIu32 " ", kind, wires_ps(cpu_since_power_on(avr->cycle)), site);
  vprintf(format, values);
  putchar('\n');
  va_end(values);
}

static long next_number(void) {
  if (!*arguments) exit(EXIT_FAILURE);
  return strtol(*arguments++, NULL, 10);
}

static void read_fully(uint8_t *bytes, size_t count) {
  while (count > 0) {
    ssize_t got = read(STDIN_FILENO, bytes, count);
    if (got <= 0) exit(EXIT_FAILURE);
    bytes += got;
    count -= (size_t)got;
  }
}

static uint8_t *read_memory(const char *name, uint32_t size, uint32_t capacity) {
  if (size > capacity) {
    event("REFUSED", 0, "needs %" PRIu32 " bytes of %s, and the MCU has %" PRIu32, size, name,
          capacity);
    exit(EXIT_FAILURE);
  }
  uint8_t *bytes = malloc(size + 1);
  if (!bytes) exit(EXIT_FAILURE);
  read_fully(bytes, size);
  return bytes;
}

static void load_firmware(void) {
  uint32_t flash_size = (uint32_t)next_number();
  uint8_t *flash = read_memory("flash", flash_size, avr->flashend + 1);
  avr_loadcode(avr, flash, flash_size, 0);
  free(flash);

  avr_eeprom_desc_t eeprom = {.size = (uint32_t)next_number()};
  eeprom.ee = read_memory("EEPROM", eeprom.size, avr->e2end + 1);
  avr_ioctl(avr, AVR_IOCTL_EEPROM_SET, &eeprom);
  free(eeprom.ee);
}

static void read_wiring(wiring *board) {
  int *own[] = {&board->sck, &board->mosi, &board->miso, &board->ss, &board->scl, &board->sda};
  for (size_t i = 0; i < sizeof own / sizeof *own; i++) *own[i] = (int)next_number();
  for (int i = 0; i < USARTS; i++) board->rxd[i] = (int)next_number();
  for (int i = 0; i < LINES; i++) board->pad_of[i] = (int)next_number();
  board->reply_pad = (int)next_number();
  board->inverted = (uint32_t)next_number();
  board->tied_high = (uint32_t)next_number();
  board->ss_level = (int)next_number();
}

static void finish(cycles input_end) {
  pads_report();
  fflush(stdout);
  wires_end(input_end);
  exit(EXIT_SUCCESS);
}

static void run_until(cycles end) {
  if (!cpu_run_until(end)) finish(cpu_since_power_on(avr->cycle));
  event("PROGRESS", 0, "-");
  fflush(stdout);
}

static void run_for_given_time(cycles end, cycles slice) {
  for (cycles now = slice; now + 1 < end; now += slice) {
    run_until(now);
    wires_flush(now - 1); /* The next instruction may read the pins of the cycle before. */
  }
  run_until(end);
  finish(end);
}

/* Runs to min_end, and then for up to a second more until the pins pause. A long silence at the end
 * is cut off, since it would only make the waveforms larger. */
static void run_for_default_time(cycles min_end, cycles slice) {
  cycles now = 0;
  while (now < min_end || (now - wires_last_change() < slice && now < min_end + avr->frequency)) {
    run_until(now + slice);
    now = cpu_since_power_on(avr->cycle);
    wires_flush(0);
  }
  cycles quiet = wires_last_change() + QUIET_TAIL_SLICES * slice;
  event("ENDLESS", calls_site(), "-");
  finish(quiet < now ? quiet : now);
}

int main(int count, char **words) {
  static wiring board;
  if (count < 2) return EXIT_FAILURE;
  /* simavr prints on standard output, which must stay off the link. */
  int requests_fd = dup(STDOUT_FILENO);
  dup2(STDERR_FILENO, STDOUT_FILENO);

  avr = avr_make_mcu_by_name(words[1]);
  if (!avr) {
    printf("this simavr lacks the %s\n", words[1]);
    return EXIT_FAILURE;
  }
  arguments = words + 2;
  avr_init(avr);
  avr->frequency = (uint32_t)next_number();
  cycles default_seconds = (cycles)next_number();
  load_firmware();
  read_wiring(&board);

  cycles until = wires_open(requests_fd, STDIN_FILENO);
  pads_attach(&board);
  spi_attach(&board);
  twi_attach(&board);
  usart_attach(&board);
  usb_attach();
  cpu_attach();

  cycles slice = avr->frequency / SLICES_PER_SECOND;
  if (until) {
    run_for_given_time(until, slice);
  } else {
    run_for_default_time(default_seconds * avr->frequency, slice);
  }
}
