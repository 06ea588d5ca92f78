/* What PlatformLinksTest asks of the ESP-IDF link. $SCENARIO names the part to run. */
#include "driver/i2c_master.h"
#include "esp_lcd_panel_io.h"
#include "freertos/queue.h"

enum { RST = 4, A0 = 2, CS = 5, COMMANDS = 0x3E };

typedef struct {
  int a0;
  uint8_t bytes[128];
  size_t count;
} burst;

static QueueHandle_t bursts;

static void draw(void) {
  for (int page = 0; page < 4; page++) {
    burst pixels = {1, {0}, 128};
    for (int x = 0; x < 128; x++) pixels.bytes[x] = x + 64 * page;
    burst commands = {0, {0xEB, 0x81, 0x99, 0xB0 | page, 0x10, 0x00, 0xAF}, page == 3 ? 7 : 6};
    xQueueSend(bursts, &commands, portMAX_DELAY);
    xQueueSend(bursts, &pixels, portMAX_DELAY);
  }
}

/* Commands go through the legacy driver, and pixels through the new one. */
static void send_by_i2c(void *unused) {
  i2c_master_bus_handle_t bus;
  i2c_master_dev_handle_t pixels;
  i2c_param_config(I2C_NUM_0, &(i2c_config_t){.mode = I2C_MODE_MASTER, .master.clk_speed = 400000});
  i2c_driver_install(I2C_NUM_0, I2C_MODE_MASTER, 0, 0, 0);
  i2c_new_master_bus(&(i2c_master_bus_config_t){.i2c_port = 1}, &bus);
  i2c_master_bus_add_device(
      bus, &(i2c_device_config_t){.device_address = COMMANDS + 1, .scl_speed_hz = 400000}, &pixels);
  for (burst next; xQueueReceive(bursts, &next, portMAX_DELAY);) {
    if (next.a0) {
      ESP_ERROR_CHECK(i2c_master_transmit(pixels, next.bytes, next.count, -1));
      continue;
    }
    i2c_cmd_handle_t list = i2c_cmd_link_create();
    i2c_master_start(list);
    i2c_master_write_byte(list, COMMANDS << 1, true);
    i2c_master_write(list, next.bytes, next.count, true);
    i2c_master_stop(list);
    ESP_ERROR_CHECK(i2c_master_cmd_begin(I2C_NUM_0, list, portMAX_DELAY));
    i2c_cmd_link_delete(list);
  }
  vTaskDelete(unused);
}

static void send_by_panel_io(void *unused) {
  esp_lcd_panel_io_handle_t io;
  esp_lcd_panel_io_spi_config_t config = {
      .cs_gpio_num = CS, .dc_gpio_num = A0, .pclk_hz = 15000000, .lcd_cmd_bits = 8};
  spi_bus_initialize(SPI2_HOST, &(spi_bus_config_t){0}, SPI_DMA_DISABLED);
  ESP_ERROR_CHECK(esp_lcd_new_panel_io_spi(SPI2_HOST, &config, &io));
  for (burst next; xQueueReceive(bursts, &next, pdMS_TO_TICKS(100));) {
    if (next.a0) esp_lcd_panel_io_tx_color(io, -1, next.bytes, next.count);
    for (size_t i = 0; i < next.count && !next.a0; i++) {
      esp_lcd_panel_io_tx_param(io, next.bytes[i], NULL, 0);
    }
  }
  spi_device_handle_t other;
  spi_device_interface_config_t device = {.clock_speed_hz = 1000000, .spics_io_num = -1};
  spi_bus_add_device(SPI2_HOST, &device, &other);
  spi_device_transmit(other, &(spi_transaction_t){.length = 8 * 65});
  vTaskDelete(unused);
}

void app_main(void) {
  gpio_set_direction(RST, GPIO_MODE_OUTPUT);
  esp_rom_delay_us(3000);
  gpio_set_level(RST, 1);
  vTaskDelay(pdMS_TO_TICKS(29));
  printf("woke at %d ms\n", (int)(esp_timer_get_time() / 1000));
  bursts = xQueueCreate(1, sizeof(burst));
  bool uses_i2c = strcmp(getenv("SCENARIO"), "i2c") == 0;
  xTaskCreate(uses_i2c ? send_by_i2c : send_by_panel_io, "lcd", 2048, NULL, 5, NULL);
  draw();
}
