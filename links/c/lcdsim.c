#ifndef _POSIX_C_SOURCE
#define _POSIX_C_SOURCE 200809L
#endif

#include <stdio.h>
#include <stdlib.h>
#include <unistd.h>

#include "lcdsim_private.h"

/* Beyond lcdsim's limit of simulated time, which it reports, and far from an overflow. */
#define MAX_PS ((uint64_t)1 << 62)

/* The width of a pulse that the driver gives no time; the chip reports it as too short. */
#define MIN_PULSE_PS 1000

/* No driver makes this many calls unless it is polling for an answer. */
#define MAX_CALLS_WITHOUT_CHIP 20000000

static const char *const pin_names[] = {"RST", "CS", "A0", "SCL", "SDA",      "WR",
                                        "RD",  "E",  "RW", "CL",  "CS_SLAVE", "D"};

static lcdsim *open_chips;

static unsigned shift_of(lcdsim_pin pin) {
  return pin == LCDSIM_D ? (unsigned)LCDSIM_D_SHIFT : (unsigned)pin;
}

static uint32_t bits_of(const lcdsim *lcd, lcdsim_pin pin) {
  if (!lcd || (unsigned)pin > LCDSIM_D) return 0;
  return lcd->child.link.connected & (uint32_t)(pin == LCDSIM_D ? 0xFFFF : 1) << shift_of(pin);
}

void lcdsim_finish(lcdsim *lcd, int called_off) {
  if (lcd->running) lcd->status = lcdsim_child_finish(&lcd->child, lcd->now_ps, called_off);
  lcd->running = 0;
}

static void finish_open_chips(void) {
  for (lcdsim *lcd = open_chips; lcd; lcd = lcd->next_open) {
    if (lcd->owner == getpid()) lcdsim_finish(lcd, 0);
  }
}

int lcdsim_is_usable(lcdsim *lcd) {
  static long calls_without_chip;
  if (lcd && lcd->child.link.broken) lcdsim_finish(lcd, 0);
  if (lcd && lcd->running) return 1;
  if (++calls_without_chip == MAX_CALLS_WITHOUT_CHIP) exit(LCDSIM_UNUSABLE);
  return 0;
}

int lcdsim_require(lcdsim *lcd, int condition, const char *function, const char *message) {
  if (!condition) {
    fprintf(stderr, "lcdsim: %s: %s\n", function, message);
    lcdsim_finish(lcd, 1);
  }
  return condition;
}

static int can_use_pin(lcdsim *lcd, lcdsim_pin pin, const char *function) {
  if (!lcdsim_is_usable(lcd)) return 0;
  if (bits_of(lcd, pin)) return 1;
  char message[160];
  int length = snprintf(message, sizeof message, "this bus has no %s; check --bus, which gives",
                        (unsigned)pin > LCDSIM_D ? "such pin" : pin_names[pin]);
  for (int other = LCDSIM_RST; other <= LCDSIM_D; other++) {
    if (bits_of(lcd, (lcdsim_pin)other)) {
      length += snprintf(message + length, sizeof message - (size_t)length, " %s",
                         pin_names[other]);
    }
  }
  return lcdsim_require(lcd, 0, function, message);
}

lcdsim *lcdsim_open(const char *options) {
  static int finishes_at_exit;
  lcdsim *lcd = (lcdsim *)calloc(1, sizeof *lcd);
  if (!lcd) fputs("lcdsim: out of memory\n", stderr);
  if (!lcd || lcdsim_child_start(&lcd->child, options, 0) != 0) {
    free(lcd);
    return NULL;
  }
  lcd->running = 1;
  lcd->value = lcd->child.link.idle;
  lcd->unknown = bits_of(lcd, LCDSIM_D);
  lcd->owner = getpid();
  lcd->next_open = open_chips;
  open_chips = lcd;
  if (!finishes_at_exit) finishes_at_exit = atexit(finish_open_chips) == 0;
  return lcd;
}

int lcdsim_close(lcdsim *lcd) {
  if (!lcd) return LCDSIM_UNUSABLE;
  lcdsim_finish(lcd, 0);
  int status = lcd->status;
  lcdsim **entry = &open_chips;
  while (*entry != lcd) entry = &(*entry)->next_open;
  *entry = lcd->next_open;
  free(lcd);
  return status;
}

void lcdsim_wait_ps(lcdsim *lcd, uint64_t ps) {
  if (ps == 0) return;
  lcd->now_ps = ps < MAX_PS - lcd->now_ps ? lcd->now_ps + ps : MAX_PS;
  lcd->changed_now = 0;
  /* --until is the way out of a main loop that never returns. */
  if (lcd->now_ps >= lcd->child.link.until_ps && lcd->running) {
    lcdsim_finish(lcd, 0);
    exit(lcd->status);
  }
}

void lcdsim_wait_ns(lcdsim *lcd, uint64_t ns) {
  if (lcdsim_is_usable(lcd)) lcdsim_wait_ps(lcd, ns < MAX_PS / 1000 ? 1000 * ns : MAX_PS);
}

uint64_t lcdsim_now_ns(const lcdsim *lcd) { return lcd ? lcd->now_ps / 1000 : 0; }

void lcdsim_gpio_time_ns(lcdsim *lcd, uint32_t ns) {
  if (lcd) lcd->gpio_ps = 1000 * (uint64_t)ns;
}

void lcdsim_drive_pins(lcdsim *lcd, uint32_t mask, uint32_t value, uint32_t unknown) {
  uint32_t changed = ((lcd->value ^ value) | (lcd->unknown ^ unknown)) & mask;
  if (!changed) return;
  if (lcd->changed_now & changed) lcdsim_wait_ps(lcd, MIN_PULSE_PS);
  if (lcd->before_change) lcd->before_change();
  lcd->changed_now |= changed;
  lcd->value = (lcd->value & ~mask) | (value & mask);
  lcd->unknown = (lcd->unknown & ~mask) | (unknown & mask);
  lcd->sample_is_stale |=
      lcdsim_link_pins(&lcd->child.link, lcd->now_ps, lcd->value, lcd->unknown, lcd->tag);
}

void lcdsim_drive(lcdsim *lcd, lcdsim_pin pin, int value) {
  uint32_t bits = bits_of(lcd, pin);
  int known = value != LCDSIM_Z && value != LCDSIM_X;
  uint32_t high = value != 0 && value != LCDSIM_Z ? bits : 0;
  if (pin == LCDSIM_D && known) high = (uint32_t)value << LCDSIM_D_SHIFT & bits;
  lcdsim_drive_pins(lcd, bits, high, known ? 0 : bits);
}

void lcdsim_set(lcdsim *lcd, lcdsim_pin pin, int value) {
  if (!can_use_pin(lcd, pin, __func__)) return;
  lcdsim_wait_ps(lcd, lcd->gpio_ps);
  lcdsim_drive(lcd, pin, value);
}

int lcdsim_get(lcdsim *lcd, lcdsim_pin pin) {
  if (!can_use_pin(lcd, pin, __func__) || lcdsim_link_sample(&lcd->child.link, lcd->now_ps) != 0) {
    return LCDSIM_X;
  }
  uint32_t bits = bits_of(lcd, pin);
  uint32_t levels = lcd->child.link.state.wire_value & bits;
  uint32_t unknown = lcd->child.link.state.wire_unknown & bits;
  if (unknown) return unknown == bits && levels == 0 ? LCDSIM_Z : LCDSIM_X;
  return (int)(levels >> shift_of(pin));
}

void lcdsim_pull_up(lcdsim *lcd, lcdsim_pin pin, int enabled) {
  if (!can_use_pin(lcd, pin, __func__)) return;
  lcd->pull_ups = (lcd->pull_ups & ~bits_of(lcd, pin)) | (enabled ? bits_of(lcd, pin) : 0);
  lcdsim_link_pull_ups(&lcd->child.link, lcd->now_ps, lcd->pull_ups);
}

int lcdsim_has_pin(const lcdsim *lcd, lcdsim_pin pin) { return bits_of(lcd, pin) != 0; }
