/* What lcdsim.c shares with lcdsim_transfers.c, and both with the platform links. */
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
  uint32_t tag;                /* goes with each change; see lcdsim_link_pins */
  void (*before_change)(void); /* if not NULL, runs before each change is sent */
  int sample_is_stale;         /* the chip's outputs may have moved since the last sample */
  pid_t owner;
  lcdsim *next_open;
};

/* Ends the run, unless it has ended, and sets `status`. */
void lcdsim_finish(lcdsim *lcd, int called_off);

/* Whether a call may go on; every call that drives or reads a pin asks first. */
int lcdsim_is_usable(lcdsim *lcd);

/* Calls the run off with that message, unless `condition` holds. Returns whether it does. */
int lcdsim_require(lcdsim *lcd, int condition, const char *function, const char *message);

/* As lcdsim_set, for a pin that the bus has, and without the GPIO's time. */
void lcdsim_drive(lcdsim *lcd, lcdsim_pin pin, int value);

/* Changes the pins under `mask` together, to the levels of those two pin words. */
void lcdsim_drive_pins(lcdsim *lcd, uint32_t mask, uint32_t value, uint32_t unknown);

void lcdsim_wait_ps(lcdsim *lcd, uint64_t ps);

/* The steps of an I2C transfer, with that clock period. A START after another is a repeated one.
 * A byte that is sent gives -1 if its acknowledge is checked and missing, and otherwise 0. */
void lcdsim_i2c_start(lcdsim *lcd, uint64_t period);
int lcdsim_i2c_send(lcdsim *lcd, uint64_t period, int byte, int checks_acknowledge);
uint8_t lcdsim_i2c_receive(lcdsim *lcd, uint64_t period, int acknowledges);
void lcdsim_i2c_stop(lcdsim *lcd, uint64_t period);

#endif
