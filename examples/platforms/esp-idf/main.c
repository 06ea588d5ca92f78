/* Draws slanted stripes on a 128 x 64 ST7539 module, with queued transactions of spi_master.
 * With -DFAULTY it waits 5 ms after the reset, which FreeRTOS at 100 Hz rounds to no tick. */
#include "driver/gpio.h"
#include "driver/spi_master.h"
#include "esp_log.h"
#include "freertos/FreeRTOS.h"
#include "freertos/task.h"

#ifdef FAULTY
#define AFTER_RESET_MS 5
#else
#define AFTER_RESET_MS 20
#endif

enum { PIN_RST = 4, PIN_A0 = 2, PIN_CS = 5, PIN_MOSI = 23, PIN_SCLK = 18 };

static spi_device_handle_t lcd;

static void set_a0(spi_transaction_t *transaction) {
  gpio_set_level(PIN_A0, transaction->user != NULL);
}

static void send_commands(const uint8_t *codes, size_t count) {
  spi_transaction_t transaction = {.length = 8 * count, .tx_buffer = codes};
  ESP_ERROR_CHECK(spi_device_polling_transmit(lcd, &transaction));
}

static void lcd_init(void) {
  spi_bus_config_t bus = {.mosi_io_num = PIN_MOSI, .miso_io_num = -1, .sclk_io_num = PIN_SCLK,
                          .quadwp_io_num = -1, .quadhd_io_num = -1};
  spi_device_interface_config_t device = {.clock_speed_hz = 4000000, .spics_io_num = PIN_CS,
                                          .queue_size = 2, .pre_cb = set_a0};
  gpio_config_t pins = {.pin_bit_mask = BIT64(PIN_RST) | BIT64(PIN_A0), .mode = GPIO_MODE_OUTPUT};
  ESP_ERROR_CHECK(spi_bus_initialize(SPI2_HOST, &bus, SPI_DMA_CH_AUTO));
  ESP_ERROR_CHECK(spi_bus_add_device(SPI2_HOST, &device, &lcd));
  ESP_ERROR_CHECK(gpio_config(&pins));

  gpio_set_level(PIN_RST, 0);
  vTaskDelay(pdMS_TO_TICKS(20));
  gpio_set_level(PIN_RST, 1);
  vTaskDelay(pdMS_TO_TICKS(AFTER_RESET_MS));
  send_commands((uint8_t[]){0xEB, 0x81, 0x99}, 3); /* bias and contrast */
}

static void draw_page(uint8_t page) {
  static uint8_t columns[128];
  for (int x = 0; x < 128; x++) columns[x] = (uint8_t)(0x0F0F >> x % 8);
  spi_transaction_t *done;
  spi_transaction_t address = {
      .flags = SPI_TRANS_USE_TXDATA, .length = 24, .tx_data = {0xB0 | page, 0x10, 0x00}};
  spi_transaction_t pixels = {.length = 8 * sizeof columns, .user = columns, .tx_buffer = columns};
  ESP_ERROR_CHECK(spi_device_queue_trans(lcd, &address, portMAX_DELAY));
  ESP_ERROR_CHECK(spi_device_queue_trans(lcd, &pixels, portMAX_DELAY));
  for (int i = 0; i < 2; i++) {
    ESP_ERROR_CHECK(spi_device_get_trans_result(lcd, &done, portMAX_DELAY));
  }
}

void app_main(void) {
  lcd_init();
  for (uint8_t page = 0; page < 8; page++) draw_page(page);
  send_commands((uint8_t[]){0xAF}, 1); /* display on */
  ESP_LOGI("lcd", "drawn");
}
