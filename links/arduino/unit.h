// What the SPI library shares with the Uno's registers.
#ifndef LCDSIM_ARDUINO_UNIT_H
#define LCDSIM_ARDUINO_UNIT_H

#include "mcu.h"

struct lcdsim_spi_settings {
  uint32_t hz;      // 0 if the program has given a divider, or nothing
  uint32_t divider; // of the MCU's clock
  int mode;
  bool is_lsb_first, is_enabled;

  lcdsim_spi_format format() const;
};

extern lcdsim_spi_settings lcdsim_arduino_spi;

void lcdsim_uno_commit();

#endif
