/* What the files of the STM32 link share. They see the registers as plain fields. */
#ifndef LCDSIM_STM32_REGISTERS_H
#define LCDSIM_STM32_REGISTERS_H

#define LCDSIM_PLAIN_REGISTERS
#include "lcdsim_cubemx.h"
#include "mcu.h"

void lcdsim_gpio_start(void);
void lcdsim_gpio_commit(void);
void lcdsim_spi_commit(void);

/* Notes a blocking transfer that has taken longer than its timeout, which the HAL would cut. */
void lcdsim_check_timeout(uint64_t start_ps, uint32_t timeout_ms);

#endif
