// portOutputRegister and its kin, whose pointers fast drivers keep and store through.
//
// No call comes between two such stores, so the registers lie in a page that is not accessible. An
// access faults, the page is opened for one instruction, and the trap after it acts on the result.
#if defined(__x86_64__)
#include <signal.h>
#include <sys/mman.h>
#include <ucontext.h>

#include "Arduino.h"
#include "mcu.h"

namespace {
const int PORTS = 32, PINS = 8, TRAP_FLAG = 0x100;

alignas(4096) uint32_t page[1024];
int open_cell;  // -1 while the access only reads
uint32_t loaded;

int load_bit(int kind, int pin) {
  if (kind == LCDSIM_PORT_INPUT) return lcdsim_pad_read(pin);
  if (kind == LCDSIM_PORT_OUTPUT) return lcdsim_pad_get_level(pin);
  return lcdsim_pad_get_mode(pin) != LCDSIM_PAD_INPUT;
}

void store_bit(int kind, int pin, int bit) {
  if (kind == LCDSIM_PORT_MODE) {
    lcdsim_pad_set_mode(pin, bit ? LCDSIM_PAD_OUTPUT : LCDSIM_PAD_INPUT);
  } else {
    lcdsim_pad_set_level(pin, bit);
    lcdsim_pad_set_pull_up(pin, bit);
  }
}

// Pins whose bit stays are left alone, since a bus unit may own them.
void store(int kind, int port, uint32_t stored) {
  if (kind == LCDSIM_PORT_INPUT) lcdsim_refuse("a store to a port's input register is not modelled");
  for (int i = 0; i < PINS; i++) {
    if (bitRead(stored ^ loaded, i)) store_bit(kind, port * PINS + i, bitRead(stored, i));
  }
}

void before_access(int number, siginfo_t *fault, void *context) {
  greg_t *cpu = static_cast<ucontext_t *>(context)->uc_mcontext.gregs;
  uintptr_t offset = (uintptr_t)fault->si_addr - (uintptr_t)page;
  if (offset >= sizeof page) lcdsim_crash(number, context);
  lcdsim_set_interrupted(context);
  lcdsim_call();
  open_cell = (int)(offset / sizeof *page);
  loaded = 0;
  for (int i = 0; i < PINS; i++) {
    loaded |= (uint32_t)load_bit(open_cell / PORTS, open_cell % PORTS * PINS + i) << i;
  }
  mprotect(page, sizeof page, PROT_READ | PROT_WRITE);
  page[open_cell] = loaded;
  const greg_t WAS_A_WRITE = 2;
  if (!(cpu[REG_ERR] & WAS_A_WRITE)) open_cell = -1;
  cpu[REG_EFL] |= TRAP_FLAG;
}

void after_access(int, siginfo_t *, void *context) {
  static_cast<ucontext_t *>(context)->uc_mcontext.gregs[REG_EFL] &= ~TRAP_FLAG;
  if (open_cell >= 0) store(open_cell / PORTS, open_cell % PORTS, page[open_cell]);
  mprotect(page, sizeof page, PROT_NONE);
  lcdsim_pads_apply();
}

void handle(int number, void (*handler)(int, siginfo_t *, void *)) {
  struct sigaction action = {};
  action.sa_sigaction = handler;
  action.sa_flags = SA_SIGINFO | SA_NODEFER;
  sigaction(number, &action, nullptr);
}
}  // namespace

volatile void *lcdsim_port_register(int kind, int port) {
  static bool is_watched;
  if (!is_watched) {
    handle(SIGSEGV, before_access);
    handle(SIGTRAP, after_access);
    is_watched = mprotect(page, sizeof page, PROT_NONE) == 0;
    if (!is_watched) lcdsim_refuse("the port registers cannot be watched on this system");
  }
  return &page[kind * PORTS + (port - 1) % PORTS];
}
#endif
