/* The test's main. It needs none of CubeMX's clock and pin set-up. */
#include "main.h"

SPI_HandleTypeDef hspi1 = {.Instance = SPI1, .Init.Mode = SPI_MODE_MASTER};

int main(void) {
  static uint8_t chessboard[8][128];
  for (int page = 0; page < 8; page++) {
    for (int x = 0; x < 128; x++) chessboard[page][x] = (x / 16 + page / 2) % 2 ? 0x00 : 0xFF;
  }
  HAL_SPI_Init(&hspi1);
  lcd_init();
  lcd_show(chessboard);
  return 0;
}
