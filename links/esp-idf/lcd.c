/* esp_lcd's panel IO, on the SPI and I2C drivers. Pixels are sent before the call returns. */
#include "shared.h"

struct esp_lcd_panel_io_t {
  spi_device_handle_t spi;
  esp_lcd_panel_io_spi_config_t spi_config;
  i2c_master_dev_handle_t i2c;
  esp_lcd_panel_io_i2c_config_t i2c_config;
  int command_bytes;
  esp_lcd_panel_io_color_trans_done_cb_t on_done;
  void *context;
};

static esp_err_t create(struct esp_lcd_panel_io_t state, esp_lcd_panel_io_handle_t *io) {
  if (state.command_bytes > (int)sizeof(int)) return ESP_ERR_INVALID_ARG;
  if (!(*io = malloc(sizeof state))) return ESP_ERR_NO_MEM;
  **io = state;
  return ESP_OK;
}

LCDSIM_API esp_err_t esp_lcd_new_panel_io_spi(esp_lcd_spi_bus_handle_t bus,
                                              const esp_lcd_panel_io_spi_config_t *config,
                                              esp_lcd_panel_io_handle_t *io) {
  struct esp_lcd_panel_io_t state = {.spi_config = *config,
                                     .command_bytes = config->lcd_cmd_bits / 8,
                                     .on_done = config->on_color_trans_done,
                                     .context = config->user_ctx};
  spi_device_interface_config_t device = {
      .mode = (uint8_t)config->spi_mode,
      .cs_ena_pretrans = config->cs_ena_pretrans,
      .cs_ena_posttrans = config->cs_ena_posttrans,
      .clock_speed_hz = (int)config->pclk_hz,
      .spics_io_num = config->cs_gpio_num,
      .flags = (config->flags.lsb_first ? SPI_DEVICE_TXBIT_LSBFIRST : 0) |
               (config->flags.cs_high_active ? SPI_DEVICE_POSITIVE_CS : 0)};
  esp_err_t result = spi_bus_add_device((spi_host_device_t)bus, &device, &state.spi);
  if (result != ESP_OK) return result;
  if (config->lcd_cmd_bits % 8 != 0 || config->lcd_param_bits > 8) {
    lcdsim_refuse("esp_lcd is modelled for whole bytes of command, and parameters of one byte");
  }
  gpio_set_direction(config->dc_gpio_num, GPIO_MODE_OUTPUT);
  return create(state, io);
}

esp_err_t lcdsim_new_panel_io_i2c(esp_lcd_i2c_bus_handle_t bus,
                                  const esp_lcd_panel_io_i2c_config_t *config,
                                  esp_lcd_panel_io_handle_t *io) {
  struct esp_lcd_panel_io_t state = {.i2c_config = *config,
                                     .command_bytes = config->lcd_cmd_bits / 8,
                                     .on_done = config->on_color_trans_done,
                                     .context = config->user_ctx};
  i2c_device_config_t device = {
      .device_address = (uint16_t)config->dev_addr,
      .scl_speed_hz = bus < I2C_NUM_MAX ? lcdsim_i2c_port_hz((int)bus) : config->scl_speed_hz};
  /* Any handle will do, since all buses are one. */
  esp_err_t result = i2c_master_bus_add_device((i2c_master_bus_handle_t)io, &device, &state.i2c);
  return result != ESP_OK ? result : create(state, io);
}

static esp_err_t send_spi(esp_lcd_panel_io_handle_t io, bool dc, const uint8_t *bytes, size_t count,
                          bool is_last) {
  esp_err_t result = ESP_OK;
  if (count > 0) gpio_set_level(io->spi_config.dc_gpio_num, dc);
  for (size_t max = lcdsim_spi_max_bytes(io->spi); count > 0 && result == ESP_OK;) {
    size_t part = count < max ? count : max;
    spi_transaction_t transaction = {
        .flags = is_last && part == count ? 0 : SPI_TRANS_CS_KEEP_ACTIVE,
        .length = 8 * part,
        .tx_buffer = bytes};
    result = spi_device_polling_transmit(io->spi, &transaction);
    bytes += part;
    count -= part;
  }
  return result;
}

/* A negative command is not sent. */
static esp_err_t send(esp_lcd_panel_io_handle_t io, int command, const void *bytes, size_t count,
                      bool are_pixels) {
  if (!io) return lcdsim_reject(ESP_ERR_INVALID_ARG, "the panel IO's handle is not valid");
  uint32_t big_endian = __builtin_bswap32((uint32_t)command);
  size_t command_bytes = command < 0 ? 0 : (size_t)io->command_bytes;
  const uint8_t *code = (const uint8_t *)&big_endian + sizeof big_endian - command_bytes;
  if (!bytes) count = 0;
  if (io->spi) {
    const esp_lcd_panel_io_spi_config_t *config = &io->spi_config;
    bool is_dc_low = are_pixels ? config->flags.dc_low_on_data : config->flags.dc_low_on_param;
    esp_err_t result = send_spi(io, config->flags.dc_high_on_cmd, code, command_bytes, count == 0);
    return result != ESP_OK ? result : send_spi(io, !is_dc_low, bytes, count, true);
  }
  const esp_lcd_panel_io_i2c_config_t *config = &io->i2c_config;
  bool dc = are_pixels != config->flags.dc_low_on_data;
  uint8_t control = (uint8_t)(dc << config->dc_bit_offset);
  i2c_master_transmit_multi_buffer_info_t parts[] = {
      {&control, !config->flags.disable_control_phase}, {code, command_bytes}, {bytes, count}};
  return i2c_master_multi_buffer_transmit(io->i2c, parts, 3, -1);
}

LCDSIM_API esp_err_t esp_lcd_panel_io_tx_param(esp_lcd_panel_io_handle_t io, int command,
                                               const void *parameters, size_t bytes) {
  return send(io, command, parameters, bytes, false);
}

LCDSIM_API esp_err_t esp_lcd_panel_io_tx_color(esp_lcd_panel_io_handle_t io, int command,
                                               const void *pixels, size_t bytes) {
  esp_err_t result = send(io, command, pixels, bytes, true);
  if (result == ESP_OK && io->on_done) io->on_done(io, NULL, io->context);
  return result;
}

LCDSIM_API esp_err_t esp_lcd_panel_io_register_event_callbacks(
    esp_lcd_panel_io_handle_t io, const esp_lcd_panel_io_callbacks_t *callbacks, void *context) {
  io->on_done = callbacks->on_color_trans_done;
  io->context = context;
  return ESP_OK;
}

LCDSIM_API esp_err_t esp_lcd_panel_io_del(esp_lcd_panel_io_handle_t io) {
  if (!io) return ESP_ERR_INVALID_ARG;
  esp_err_t result = io->spi ? spi_bus_remove_device(io->spi) : i2c_master_bus_rm_device(io->i2c);
  free(io);
  return result;
}
