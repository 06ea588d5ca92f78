/* Follows calls and returns, and numbers the places from which pins change. Each new site is
 * announced with its caller's number, so that lcdsim can name the whole chain. */
#include <inttypes.h>

#include "emulator.h"

enum { MAX_DEPTH = 64, MAX_SITES = 1 << 16, SLOT_BITS = 17, SLOTS = 1 << SLOT_BITS };

static struct {
  avr_flashaddr_t from;
  uint16_t stack_pointer; /* with the return address pushed */
  bool by_interrupt;
  uint32_t site; /* 0 until it is needed */
} frames[MAX_DEPTH];
static int depth;

static struct {
  uint32_t caller, address, number;
} sites[SLOTS];
static uint32_t site_count;

void calls_reset(void) { depth = 0; }

/* Frames are dropped by the stack pointer, which is right after longjmp and computed returns too. */
static void drop_frames_below(unsigned stack_pointer) {
  while (depth > 0 && frames[depth - 1].stack_pointer < stack_pointer) depth--;
}

void calls_enter(avr_flashaddr_t from, bool by_interrupt) {
  uint16_t stack_pointer = _avr_sp_get(avr);
  drop_frames_below(stack_pointer + 1u);
  if (depth < MAX_DEPTH) {
    frames[depth].from = from;
    frames[depth].stack_pointer = stack_pointer;
    frames[depth].by_interrupt = by_interrupt;
    frames[depth++].site = 0;
  }
}

void calls_leave(void) { drop_frames_below(_avr_sp_get(avr)); }

bool calls_in_interrupt(void) { return depth > 0 && frames[depth - 1].by_interrupt; }

static uint32_t number_of(uint32_t caller, uint32_t address) {
  uint32_t slot = ((caller << 17 ^ caller ^ address) * 2654435761u) >> (32 - SLOT_BITS);
  for (; sites[slot].number; slot = (slot + 1) % SLOTS) {
    if (sites[slot].caller == caller && sites[slot].address == address) return sites[slot].number;
  }
  if (site_count == MAX_SITES) return 0;
  sites[slot].caller = caller;
  sites[slot].address = address;
  sites[slot].number = ++site_count;
  event("SITE", caller, "%" PRIu32, address);
  return site_count;
}

uint32_t calls_site(void) {
  int known = depth;
  while (known > 0 && !frames[known - 1].site) known--;
  uint32_t caller = known > 0 ? frames[known - 1].site : 0;
  for (; known < depth; known++) {
    caller = frames[known].site = number_of(caller, frames[known].from);
  }
  return number_of(caller, avr->pc);
}
