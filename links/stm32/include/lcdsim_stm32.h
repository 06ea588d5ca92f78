/* The STM32's HAL and LL, for a driver that runs on the PC against lcdsim. Every family's header
 * leads here. See docs/guides/platforms.md. */
#ifndef LCDSIM_STM32_H
#define LCDSIM_STM32_H

#include <stddef.h>
#include <stdint.h>

#ifdef __cplusplus
extern "C" {
#endif

#include "stm32/cortex.h"

#include "stm32/gpio.h"
#include "stm32/unmodelled.h"

#include "stm32/i2c.h"
#include "stm32/spi.h"

#ifdef __cplusplus
}
#endif

/* The registers that move pins lie in an array of one element, whose index is a call. That call
 * acts on the previous store. BSRR and ODR are bit-fields, which have no address, so that a
 * store through a saved pointer does not compile instead of going unseen. */
#ifndef LCDSIM_PLAIN_REGISTERS
#define MODER lcdsim_live[lcdsim_gpio_access()].MODER
#define CRL lcdsim_live[lcdsim_gpio_access()].CRL
#define CRH lcdsim_live[lcdsim_gpio_access()].CRH
#define BSRR lcdsim_live[lcdsim_gpio_access()].BSRR
#define BSRRL lcdsim_live[lcdsim_gpio_access()].BSRRL
#define BSRRH lcdsim_live[lcdsim_gpio_access()].BSRRH
#define BRR lcdsim_live[lcdsim_gpio_access()].BRR
#define ODR lcdsim_live[lcdsim_gpio_access()].ODR
#define IDR lcdsim_live[lcdsim_gpio_sample()].IDR
#define DR lcdsim_live[lcdsim_spi_access_data()].DR
#define SR lcdsim_live[lcdsim_spi_access_status()].SR
#endif

#endif
