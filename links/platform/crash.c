/* Names the place where the program crashes. Code that an MCU forgives may crash on a PC: it reads
 * address 0, writes to a constant, or divides by 0. */
#include <signal.h>
#include <string.h>

#include "core.h"

void lcdsim_crash(int signal_number, const void *context) {
  signal(signal_number, SIG_DFL);
  if (!lcdsim_chip) lcdsim_start();
  lcdsim_set_interrupted(context);
  lcdsim_find_site();
  lcdsim_refuse("the program has crashed: %s", strsignal(signal_number));
}

static void on_crash(int signal_number, siginfo_t *unused, void *context) {
  (void)unused;
  lcdsim_crash(signal_number, context);
}

/* A sanitizer's own handlers are left in place. */
static __attribute__((constructor(101))) void watch_for_crashes(void) {
  static const int numbers[] = {SIGSEGV, SIGBUS, SIGFPE, SIGILL, SIGABRT};
  for (size_t i = 0; i < sizeof numbers / sizeof *numbers; i++) {
    struct sigaction action = {.sa_sigaction = on_crash, .sa_flags = SA_SIGINFO}, before;
    sigaction(numbers[i], &action, &before);
    if (before.sa_handler != SIG_DFL) sigaction(numbers[i], &before, NULL);
  }
}
