/* The lines between the MCU and the chip. A round trip is made only when the firmware reads a line
 * and the chip's outputs may have changed. */
#include <stdlib.h>

#include "emulator.h"
#include "lcdsim_link.h"

__extension__ typedef unsigned __int128 wide;

static const uint64_t PS_PER_SECOND = 1000000000000u;

static lcdsim_link chip;
static uint64_t sent_ps;
static drive sent;
static bool chip_may_have_changed = true;

/* The last change is held back, because an instruction reads the pins as they were before it. */
static drive latest;
static cycles latest_at;
static uint32_t latest_site;
static bool is_held;

static uint64_t ps_of_half_cycles(cycles halves) {
  return (uint64_t)((wide)halves * (PS_PER_SECOND / 2) / avr->frequency);
}

uint64_t wires_ps(cycles at) { return ps_of_half_cycles(2 * at); }

static uint64_t advance_to(uint64_t ps) {
  if (ps > chip.until_ps) ps = chip.until_ps;
  if (ps > sent_ps) sent_ps = ps;
  return sent_ps;
}

static void exit_if_alone(void) {
  if (chip.broken) exit(EXIT_FAILURE);
}

cycles wires_open(int requests_fd, int answers_fd) {
  lcdsim_link_open(&chip, requests_fd, answers_fd, 0);
  exit_if_alone();
  if (chip.until_ps == LCDSIM_NEVER) return 0;
  return (cycles)((wide)chip.until_ps * avr->frequency / PS_PER_SECOND) + 1;
}

static void send_levels(uint64_t ps) {
  if (lcdsim_link_pins(&chip, ps, sent.high, sent.floating, latest_site)) {
    chip_may_have_changed = true;
  }
}

static void send_held_change(void) {
  if (!is_held) return;
  is_held = false;
  uint64_t ps = wires_ps(latest_at);
  if (ps > chip.until_ps) return;
  ps = advance_to(ps);
  bool pull_ups_changed = latest.pulled_up != sent.pulled_up;
  sent = latest;
  send_levels(ps);
  if (pull_ups_changed) {
    lcdsim_link_pull_ups(&chip, ps, sent.pulled_up);
    chip_may_have_changed = true;
  }
}

void wires_drive(cycles at, drive levels, uint32_t site) {
  bool same = levels.high == latest.high && levels.floating == latest.floating &&
              levels.pulled_up == latest.pulled_up;
  if (same) return;
  at = cpu_since_power_on(at);
  if (at > latest_at) {
    send_held_change();
    latest_at = at;
  }
  latest = levels;
  latest_site = site;
  is_held = true;
}

uint32_t wires_sample(cycles at) {
  at = cpu_since_power_on(at);
  if (latest_at < at || at == 0) send_held_change();
  uint64_t ps = at > 0 ? ps_of_half_cycles(2 * at - 1) : 0;
  if (chip_may_have_changed || ps >= chip.state.next_change_ps) {
    lcdsim_link_sample(&chip, advance_to(ps));
    exit_if_alone();
    chip_may_have_changed = false;
  }
  bool is_i2c = (chip.connected & (LCDSIM_BIT_SDA | LCDSIM_BIT_CS)) == LCDSIM_BIT_SDA;
  uint32_t pulled_up = sent.pulled_up | (is_i2c ? LCDSIM_BIT_SCL | LCDSIM_BIT_SDA : 0);
  uint32_t left_by_chip = chip.state.chip_unknown & ~chip.state.chip_value;
  uint32_t high_by_chip = chip.state.chip_value & ~chip.state.chip_unknown;
  return high_by_chip | (left_by_chip & (sent.high | (sent.floating & pulled_up)));
}

cycles wires_last_change(void) { return latest_at; }

void wires_flush(cycles at) {
  if (latest_at < cpu_since_power_on(avr->cycle)) send_held_change();
  /* Sent even if nothing has changed, so that the emulator notices if lcdsim has exited. */
  send_levels(advance_to(wires_ps(at)));
  lcdsim_link_flush(&chip);
  exit_if_alone();
}

void wires_end(cycles at) {
  send_held_change();
  lcdsim_link_end(&chip, advance_to(wires_ps(at)), 0, 0);
}
