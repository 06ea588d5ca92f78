/* What PlatformLinksTest asks of the STM32 link. $SCENARIO names the part to run. */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "cmsis_os.h"
#include "i2c.h"
#include "spi.h"
#include "stm32l4xx_ll_gpio.h"

#ifndef STM32L4
#error The header of a family defines its macro.
#endif

enum { RST = GPIO_PIN_2, A0 = GPIO_PIN_3, CS = GPIO_PIN_4, WR = GPIO_PIN_5, RD = GPIO_PIN_6 };

static void draw(void (*send)(int a0, uint8_t value)) {
  GPIOA->BRR = CS;
  for (int page = 0; page < 4; page++) {
    const uint8_t commands[] = {0xEB, 0x81, 0x99, 0xB0 | page, 0x10, 0x00};
    for (size_t i = 0; i < sizeof commands; i++) send(0, commands[i]);
    for (int x = 0; x < 128; x++) send(1, x + 64 * page);
  }
  send(0, 0xAF);
}

static void by_ports(int a0, uint8_t value) {
  GPIOA->BSRR = a0 ? A0 : A0 << 16;
  GPIOB->ODR = (GPIOB->ODR & 0x00FF) | value << 8;
  LL_GPIO_ResetOutputPin(GPIOA, WR);
  HAL_GPIO_TogglePin(GPIOA, WR);
}

static void by_data_register(int a0, uint8_t value) {
  HAL_GPIO_WritePin(GPIOA, A0, a0);
  *(__IO uint8_t *)&SPI1->DR = value;
  while (SPI1->SR & SPI_SR_BSY) continue;
  (void)SPI1->DR;
}

static void by_i2c(int a0, uint8_t value) {
  HAL_I2C_Master_Transmit_DMA(&hi2c1, (0x3E | a0) << 1, &value, 1);
  while (HAL_I2C_GetState(&hi2c1) != HAL_I2C_STATE_READY) continue;
}

static void deselect_early(void) {
  static uint8_t pixels[8];
  GPIOA->BSRR = A0;
  HAL_SPI_Transmit_DMA(&hspi1, pixels, sizeof pixels);
  HAL_GPIO_WritePin(GPIOA, CS, GPIO_PIN_SET);
}

static void read_column_5(void) {
  by_ports(0, 0x10);
  by_ports(0, 0x05);
  GPIOB->MODER &= 0x0000FFFF;
  GPIOA->BSRR = A0;
  for (int i = 0; i < 2; i++) {
    GPIOA->BRR = RD;
    uint32_t levels = GPIOB->IDR;
    GPIOA->BSRR = RD;
    if (i == 1) printf("read %02X\n", (unsigned)levels >> 8);
  }
}

static void draw_in_a_thread(void *unused) {
  UNUSED(unused);
  osDelay(5);
  hi2c1.Init.ClockSpeed = 400000;
  draw(by_i2c);
  osDelay(osWaitForever);
}

int main(void) {
  const char *scenario = getenv("SCENARIO");
  GPIOA->BRR = RST;
  HAL_Delay(1);
  GPIOA->BSRR = RST;
  HAL_Delay(0);
  printf("tick %u\n", (unsigned)HAL_GetTick());
  if (strcmp(scenario, "ports") == 0) {
    HAL_Delay(1);
    draw(by_ports);
    read_column_5();
  } else if (strcmp(scenario, "loop") == 0) {
    GPIOA->BRR = RST;
    for (volatile int i = 0; i < 2000; i++) continue;
    GPIOA->BSRR = RST;
    HAL_Delay(1);
    draw(by_data_register);
  } else if (strcmp(scenario, "dma") == 0) {
    HAL_Delay(1);
    draw(by_data_register);
    deselect_early();
  } else {
    osThreadNew(draw_in_a_thread, NULL, NULL);
    osKernelStart();
  }
  while (1) {
  }
}
