/* An ST7539 driver on the HAL, which sends its pixels by DMA.
 * With -DFAULTY it deselects the chip without waiting for the DMA to finish. */
#include "main.h"

static volatile int is_sending;

void HAL_SPI_TxCpltCallback(SPI_HandleTypeDef *spi) {
  if (spi == &hspi1) is_sending = 0;
}

static void select_chip(GPIO_PinState a0) {
  HAL_GPIO_WritePin(LCD_A0_GPIO_Port, LCD_A0_Pin, a0);
  LCD_CS_GPIO_Port->BSRR = (uint32_t)LCD_CS_Pin << 16;
}

static void deselect_chip(void) { LCD_CS_GPIO_Port->BSRR = LCD_CS_Pin; }

static void send_commands(uint8_t *codes, uint16_t count) {
  while (is_sending) continue;
  select_chip(GPIO_PIN_RESET);
  HAL_SPI_Transmit(&hspi1, codes, count, HAL_MAX_DELAY);
  deselect_chip();
}

static void send_pixels(uint8_t *columns, uint16_t count) {
  select_chip(GPIO_PIN_SET);
  is_sending = 1;
  HAL_SPI_Transmit_DMA(&hspi1, columns, count);
#ifndef FAULTY
  while (is_sending) continue;
#endif
  deselect_chip();
}

void lcd_init(void) {
  uint8_t bias_and_contrast[] = {0xEB, 0x81, 0x99};
  HAL_GPIO_WritePin(LCD_RST_GPIO_Port, LCD_RST_Pin, GPIO_PIN_RESET);
  HAL_Delay(1);
  HAL_GPIO_WritePin(LCD_RST_GPIO_Port, LCD_RST_Pin, GPIO_PIN_SET);
  HAL_Delay(1);
  send_commands(bias_and_contrast, sizeof bias_and_contrast);
}

void lcd_show(uint8_t pages[8][128]) {
  uint8_t display_on = 0xAF;
  for (uint8_t page = 0; page < 8; page++) {
    uint8_t address[] = {0xB0 | page, 0x10, 0x00};
    send_commands(address, sizeof address);
    send_pixels(pages[page], sizeof pages[page]);
  }
  send_commands(&display_on, 1);
}
