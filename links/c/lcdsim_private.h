/* What lcdsim.c shares with lcdsim_transfers.c. */
#ifndef LCDSIM_PRIVATE_H
#define LCDSIM_PRIVATE_H

#include "lcdsim.h"
#include "lcdsim_child.h"

struct lcdsim {
  lcdsim_child child;
  int running; /* once it is not, `status` is the result */
  int status;
  uint64_t now_ps, gpio_ps;
  uint32_t value, unknown, pull_ups;
  uint32_t changed_now; /* the pins that have changed at now_ps */
  int spi_mode;
  pid_t owner;
  lcdsim *next_open;
};

/* Whether a call may go on; every call that drives or reads a pin asks first. */
int lcdsim_is_usable(lcdsim *lcd);

/* Calls the run off with that message, unless `condition` holds. Returns whether it does. */
int lcdsim_require(lcdsim *lcd, int condition, const char *function, const char *message);

/* As lcdsim_set, for a pin that the bus has, and without the GPIO's time. */
void lcdsim_drive(lcdsim *lcd, lcdsim_pin pin, int value);

void lcdsim_wait_ps(lcdsim *lcd, uint64_t ps);

#endif
