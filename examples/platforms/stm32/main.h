/* The pins, as CubeMX names them. */
#ifndef MAIN_H
#define MAIN_H

#include "stm32f4xx_hal.h"

#define LCD_RST_Pin GPIO_PIN_2
#define LCD_RST_GPIO_Port GPIOA
#define LCD_A0_Pin GPIO_PIN_3
#define LCD_A0_GPIO_Port GPIOA
#define LCD_CS_Pin GPIO_PIN_4
#define LCD_CS_GPIO_Port GPIOA

extern SPI_HandleTypeDef hspi1;

void lcd_init(void);
void lcd_show(uint8_t pages[8][128]);

#endif
