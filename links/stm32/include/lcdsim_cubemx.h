/* Stands in for CubeMX's main.h, spi.h and the like, where a driver comes without its project. */
#ifndef LCDSIM_CUBEMX_H
#define LCDSIM_CUBEMX_H

#include "lcdsim_stm32.h"

#ifdef __cplusplus
extern "C" {
#endif

extern SPI_HandleTypeDef hspi1, hspi2, hspi3, hspi4, hspi5, hspi6;
extern I2C_HandleTypeDef hi2c1, hi2c2, hi2c3, hi2c4;

void Error_Handler(void);

#ifdef __cplusplus
}
#endif

#endif
