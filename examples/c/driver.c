/* An ST7539 driver on 4-line SPI, run on the host. It draws a target and reads the status.
 * With -DFAULTY it has the bug of a port to a faster MCU: the SPI clock has doubled. */
#include <lcdsim.h>
#include <stdio.h>

#ifdef FAULTY
#define SPI_HZ 24000000
#else
#define SPI_HZ 12000000
#endif

enum { WIDTH = 128, PAGES = 8, COMMAND = 0, DATA = 1, STATUS_DISPLAY_ON = 0x08 };

/* ---- The HAL: the only part that differs on the target ---- */

static lcdsim *lcd;

static void gpio_write(lcdsim_pin pin, int level) { lcdsim_set(lcd, pin, level); }
static void delay_ms(unsigned ms) { lcdsim_wait_ns(lcd, ms * UINT64_C(1000000)); }
static void spi_write(const uint8_t *bytes, size_t n) { lcdsim_spi_write(lcd, SPI_HZ, bytes, n); }
static void spi_read(uint8_t *bytes, size_t n) { lcdsim_spi_read(lcd, SPI_HZ, bytes, n); }

/* ---- The driver ---- */

static void send(int a0, const uint8_t *bytes, size_t count) {
  gpio_write(LCDSIM_A0, a0);
  gpio_write(LCDSIM_CS, 0);
  spi_write(bytes, count);
  gpio_write(LCDSIM_CS, 1);
}

static void init(void) {
  static const uint8_t bias_and_contrast[] = {0xEB, 0x81, 0x99};
  gpio_write(LCDSIM_RST, 0);
  delay_ms(1);
  gpio_write(LCDSIM_RST, 1);
  delay_ms(1);
  send(COMMAND, bias_and_contrast, sizeof bias_and_contrast);
}

static void draw(int (*is_dark)(int x, int y)) {
  static const uint8_t display_on = 0xAF;
  for (int page = 0; page < PAGES; page++) {
    uint8_t address[] = {(uint8_t)(0xB0 | page), 0x10, 0x00}, columns[WIDTH] = {0};
    for (int x = 0; x < WIDTH; x++) {
      for (int bit = 0; bit < 8; bit++) columns[x] |= (uint8_t)(is_dark(x, 8 * page + bit) << bit);
    }
    send(COMMAND, address, sizeof address);
    send(DATA, columns, sizeof columns);
  }
  send(COMMAND, &display_on, 1);
}

static uint8_t read_status(void) {
  static const uint8_t read_status_byte = 0xFE;
  uint8_t status[2];
  gpio_write(LCDSIM_A0, COMMAND);
  gpio_write(LCDSIM_CS, 0);
  spi_write(&read_status_byte, 1);
  spi_read(status, sizeof status);
  gpio_write(LCDSIM_CS, 1);
  return status[0];
}

/* ---- The test ---- */

static int target(int x, int y) {
  int squared = (x - 64) * (x - 64) + (y - 32) * (y - 32), radius = 0;
  while (radius * radius < squared) radius++;
  return radius < 30 && radius % 12 < 6;
}

int main(void) {
  lcd = lcdsim_open("--chip st7539 --bus spi4 --panel 128x64");
  lcdsim_gpio_time_ns(lcd, 50);
  init();
  draw(target);
  uint8_t status = read_status();
  printf("status %02X: the display is %s\n", status, status & STATUS_DISPLAY_ON ? "on" : "off");
  return lcdsim_close(lcd);
}
