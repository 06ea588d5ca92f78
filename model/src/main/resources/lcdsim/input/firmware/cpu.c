/* The instruction loop. It replaces simavr's in order to time register writes, interrupts and sleep
 * as the datasheet does, and to tell a firmware that has stopped or crashed from one that waits. */
#include <simavr/avr_watchdog.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "emulator.h"

enum { SE = 1, SLEEP_MODE = 0x0E, POWER_DOWN = 2 << 1, STANDBY = 6 << 1, WAKE_CYCLES = 4 };
enum { DATA_SPACE = 1 << 16, PROGRAM_SPACE = 1 << 24 };
enum { ORDINARY, CALL, RETURN, SLEEP, JUMP_TO_SELF, ERASED };

avr_t *avr;

static avr_watchdog_t *watchdog;
static uint8_t kind_of[1 << 16];
static uint16_t opcode;
static cycles powered_down;
static uint64_t watchdog_resets;
static bool stopped;

cycles cpu_since_power_on(cycles cycle) { return cycle + powered_down; }

uint16_t cpu_opcode(void) { return opcode; }

static void stop(const char *kind, const char *detail) {
  if (!stopped) event(kind, calls_site(), "%s", detail);
  stopped = true;
}

static void crash(const char *format, unsigned number) {
  char detail[160];
  snprintf(detail, sizeof detail, format, number);
  stop("CRASHED", detail);
}

/* simavr tells of a bad access or opcode only through its log. */
static void read_log(avr_t *core, const int level, const char *format, va_list values) {
  (void)core;
  if (level != LOG_ERROR) return;
  char text[200];
  vsnprintf(text, sizeof text, format, values);
  const char *address = strstr(text, "Address ");
  if (address) {
    crash(strstr(text, "write") ? "it wrote to 0x%04X, where there is no RAM"
                                : "it read from 0x%04X, where there is no RAM",
          (unsigned)strtoul(address + strlen("Address "), NULL, 16));
  } else if (strstr(text, "Invalid Opcode")) {
    crash("0x%04X is no instruction of this MCU", opcode);
  }
}

static uint8_t classify(unsigned code) {
  bool relative_call = (code & 0xF000) == 0xD000 && code != 0xD000; /* rcall .+0 reserves stack. */
  if (relative_call || (code & 0xFE0E) == 0x940E || (code & 0xFFEF) == 0x9509) return CALL;
  if ((code & 0xFFEF) == 0x9508) return RETURN;
  if (code == 0x9588) return SLEEP;
  if (code == 0xCFFF) return JUMP_TO_SELF;
  return code == 0xFFFF ? ERASED : ORDINARY;
}

static void reset_units(void) {
  calls_reset();
  pads_reset();
  spi_reset();
  twi_reset();
  usart_reset();
  pads_update(avr->cycle, 0);
}

static uint8_t *widened(uint8_t *memory, size_t size, size_t address_space) {
  uint8_t *wide = calloc(address_space, 1);
  if (!wide) exit(EXIT_FAILURE);
  memcpy(wide, memory, size);
  free(memory);
  return wide;
}

void cpu_attach(void) {
  /* simavr does not check addresses, so each memory gets its whole address space. */
  avr->data = widened(avr->data, avr->ramend + 1u, DATA_SPACE);
  avr->flash = widened(avr->flash, avr->flashend + 1u, PROGRAM_SPACE);
  avr_global_logger_set(read_log);
  watchdog = (avr_watchdog_t *)io_module("watchdog", NULL);
  for (unsigned code = 0; code < sizeof kind_of; code++) kind_of[code] = classify(code);
  reset_units();
}

static uint16_t word_at(avr_flashaddr_t pc) {
  return pc > avr->flashend ? 0xFFFF : (uint16_t)(avr->flash[pc] | avr->flash[pc + 1] << 8);
}

static avr_cycle_timer_slot_t *watchdog_timer(void) {
  avr_cycle_timer_slot_t *slot = avr->cycle_timers.timer;
  while (slot && slot->param != watchdog) slot = slot->next;
  return slot;
}

/* Nothing outside the MCU raises interrupts, so each comes from one of simavr's timers. */
static bool has_more_to_do(void) {
  if (spi_is_busy() || twi_is_busy() || avr_regbit_get(avr, watchdog->wde)) return true;
  for (int i = 0; avr->sreg[S_I] && i < avr->interrupts.vector_count; i++) {
    if (avr_regbit_get(avr, avr->interrupts.vector[i]->enable)) return true;
  }
  return false;
}

/* Skips to the next timer, but not beyond the end. */
static void idle(cycles end, const char *event_if_for_good) {
  if (avr->interrupt_state) return;
  avr_cycle_timer_slot_t *next = avr->cycle_timers.timer;
  if (!next || !has_more_to_do()) {
    stop(event_if_for_good, "-");
  } else if (next->when > avr->cycle && end > cpu_since_power_on(avr->cycle)) {
    avr->cycle = next->when < end - powered_down ? next->when : end - powered_down;
  }
}

/* In power-down only the watchdog runs. The CPU's count stands still, so that simavr's other timers
 * do, and the watchdog's timer is moved earlier by the time that passes. */
static void stay_powered_down(cycles end) {
  avr_cycle_timer_slot_t *slot = watchdog_timer();
  if (!slot || !(avr->sreg[S_I] || avr_regbit_get(avr, watchdog->wde))) {
    stop("SLEPT", "-");
    return;
  }
  cycles left = slot->when > avr->cycle ? slot->when - avr->cycle : 0;
  cycles available = end - cpu_since_power_on(avr->cycle);
  cycles passed = left < available ? left : available;
  powered_down += passed;
  avr_cycle_timer_register(avr, left - passed, slot->timer, slot->param);
}

static void sleep_on(cycles end) {
  uint8_t mode = avr->data[SMCR] & SLEEP_MODE;
  if (avr->interrupt_state && avr_has_pending_interrupts(avr)) {
    avr->state = cpu_Running;
  } else if (mode == POWER_DOWN || mode == STANDBY) {
    stay_powered_down(end);
  } else {
    avr->interrupt_state = 0;
    idle(end, "SLEPT");
  }
}

static void enter(avr_flashaddr_t from, bool by_interrupt) {
  calls_enter(from, by_interrupt);
  if (_avr_sp_get(avr) <= avr->ioend) {
    crash("its stack overflowed all %u bytes of RAM", avr->ramend - avr->ioend);
  }
}

static void run_timers(void) {
  if (avr->cycle_timers.timer && avr->cycle_timers.timer->when <= avr->cycle) {
    avr_cycle_timer_process(avr);
  }
}

static void crash_at_reset_vector(void) {
  if (calls_in_interrupt() && avr->interrupts.running_ptr > 0) {
    crash("interrupt vector %u is enabled and has no handler",
          avr->interrupts.running[avr->interrupts.running_ptr - 1]->vector);
  } else {
    crash("it jumped to address %u, as after a null function pointer or a damaged stack", 0);
  }
}

/* After a wild jump the program counter stays on the jump, for the message. */
static void execute(cycles end) {
  opcode = word_at(avr->pc);
  avr_flashaddr_t next = avr_run_one(avr);
  run_timers();
  io_finish_write();
  if (next == 0 && kind_of[opcode] != JUMP_TO_SELF) {
    crash_at_reset_vector();
  } else if (kind_of[word_at(next)] == ERASED) {
    crash("it jumped to 0x%04X, where there is no program", next);
  }
  if (stopped) return;
  switch (kind_of[opcode]) {
    case CALL:
      enter(avr->pc, false);
      break;
    case RETURN:
      calls_leave();
      break;
    case SLEEP: /* cli and sleep without SE is the usual way to end a run under simavr. */
      if (!(avr->data[SMCR] & SE) && avr->sreg[S_I]) avr->state = cpu_Running;
      break;
    case JUMP_TO_SELF:
      idle(end, "HALTED");
      run_timers();
      break;
    default:
      break;
  }
  avr->pc = next;
}

/* simavr enters a handler in no time. The MCU takes 4 cycles, or 5 with a 3-byte return address. */
static void take_interrupt(void) {
  avr_flashaddr_t interrupted = avr->pc;
  avr_service_interrupts(avr);
  if (avr->pc != interrupted) {
    avr->cycle += 2u + avr->address_size;
    enter(interrupted, true);
    run_timers();
  }
}

bool cpu_run_until(cycles end) {
  while (!stopped && cpu_since_power_on(avr->cycle) < end) {
    if (avr->state == cpu_Running) {
      execute(end);
    } else if (avr->state == cpu_Sleeping) {
      sleep_on(end);
      run_timers();
      if (avr->state == cpu_Running) avr->cycle += WAKE_CYCLES;
    } else {
      crash("simavr stopped in its state %u", (unsigned)avr->state);
    }
    if (avr->run != avr_callback_run_raw) { /* simavr's way to ask for a watchdog reset. */
      if (watchdog_resets++ == 0) event("WATCHDOG", calls_site(), "-");
      avr->run(avr);
      reset_units();
    } else if (avr->interrupt_state && avr->state == cpu_Running && !stopped) {
      take_interrupt();
    }
  }
  return !stopped;
}
