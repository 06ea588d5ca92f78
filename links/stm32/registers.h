/* What the files of the STM32 link share. They see the registers as plain fields. */
#ifndef LCDSIM_STM32_REGISTERS_H
#define LCDSIM_STM32_REGISTERS_H

#define LCDSIM_PLAIN_REGISTERS
#include "lcdsim_cubemx.h"
#include "mcu.h"

void lcdsim_gpio_start(void);
void lcdsim_gpio_commit(void);
void lcdsim_spi_commit(void);
int lcdsim_spi_mode_of(uint32_t cr1);
lcdsim_spi_format lcdsim_spi_format_of(uint32_t cr1, uint32_t cr2);

/* Notes a blocking transfer that has taken longer than its timeout, which the HAL would cut. */
void lcdsim_check_timeout(uint64_t start_ps, uint32_t timeout_ms);

#endif
