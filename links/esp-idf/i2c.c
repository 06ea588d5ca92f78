/* ESP-IDF's two I2C master drivers. */
#include "shared.h"

enum { PROBE_HZ = 100000 };

typedef i2c_master_transmit_multi_buffer_info_t part;

/* A write of the parts, a read, or both with a repeated START. Returns whether it was heard. */
static bool transfer(uint32_t hz, unsigned address, const part *parts, size_t part_count,
                     uint8_t *in, size_t in_count) {
  bool is_heard = (in_count > 0 && part_count == 0) || lcdsim_twi_address(hz, address, 0);
  for (size_t i = 0; i < part_count && is_heard; i++) {
    is_heard = lcdsim_twi_write(parts[i].write_buffer, parts[i].buffer_size);
  }
  if (is_heard && in_count > 0 && (is_heard = lcdsim_twi_address(hz, address, 1))) {
    lcdsim_twi_read(in, in_count, 0);
  }
  lcdsim_twi_stop();
  return is_heard;
}

/* ---- driver/i2c.h ---- */

static struct {
  uint32_t hz;
  bool is_installed;
} ports[I2C_NUM_MAX];

/* A list begins with an entry that does nothing. As in ESP-IDF, it points to longer data. */
typedef struct command {
  struct command *next;
  enum { NOTHING, START, WRITE, READ, STOP } kind;
  uint8_t byte, *bytes;
  size_t count;
  int ack;
} command;

static bool exists(i2c_port_t port) { return port >= 0 && port < I2C_NUM_MAX; }

uint32_t lcdsim_i2c_port_hz(i2c_port_t port) {
  return exists(port) && ports[port].is_installed ? ports[port].hz : 0;
}

static esp_err_t use_port(i2c_port_t port) {
  lcdsim_call();
  if (lcdsim_i2c_port_hz(port)) return ESP_OK;
  return lcdsim_reject(ESP_ERR_INVALID_STATE, "the I2C driver is not configured and installed");
}

LCDSIM_API esp_err_t i2c_param_config(i2c_port_t port, const i2c_config_t *config) {
  lcdsim_call();
  if (!exists(port) || config->master.clk_speed == 0) {
    return lcdsim_reject(ESP_ERR_INVALID_ARG, "the I2C port or its clock is out of range");
  }
  ports[port].hz = config->master.clk_speed;
  return ESP_OK;
}

LCDSIM_API esp_err_t i2c_driver_install(i2c_port_t port, i2c_mode_t mode, size_t rx_bytes,
                                        size_t tx_bytes, int flags) {
  (void)rx_bytes, (void)tx_bytes, (void)flags;
  if (!exists(port) || mode != I2C_MODE_MASTER) return ESP_ERR_INVALID_ARG;
  if (ports[port].is_installed) return ESP_FAIL;
  ports[port].is_installed = true;
  return ESP_OK;
}

LCDSIM_API esp_err_t i2c_driver_delete(i2c_port_t port) {
  if (!exists(port)) return ESP_ERR_INVALID_ARG;
  ports[port].is_installed = false;
  return ESP_OK;
}

/* The chips do not stretch the clock. */
LCDSIM_API esp_err_t i2c_set_timeout(i2c_port_t port, int timeout) {
  return exists(port) && timeout >= 0 ? ESP_OK : ESP_ERR_INVALID_ARG;
}

LCDSIM_API i2c_cmd_handle_t i2c_cmd_link_create(void) { return calloc(1, sizeof(command)); }

LCDSIM_API void i2c_cmd_link_delete(i2c_cmd_handle_t list) {
  for (command *at = list, *next; at; at = next) {
    next = at->next;
    free(at);
  }
}

static esp_err_t append(command *list, command added) {
  if (!list) return ESP_ERR_INVALID_ARG;
  while (list->next) list = list->next;
  if (!(list->next = malloc(sizeof added))) return ESP_ERR_NO_MEM;
  *list->next = added;
  return ESP_OK;
}

LCDSIM_API esp_err_t i2c_master_start(i2c_cmd_handle_t list) {
  return append(list, (command){.kind = START});
}

LCDSIM_API esp_err_t i2c_master_stop(i2c_cmd_handle_t list) {
  return append(list, (command){.kind = STOP});
}

LCDSIM_API esp_err_t i2c_master_write_byte(i2c_cmd_handle_t list, uint8_t byte, bool needs_ack) {
  return append(list, (command){.kind = WRITE, .byte = byte, .count = 1, .ack = needs_ack});
}

LCDSIM_API esp_err_t i2c_master_write(i2c_cmd_handle_t list, const uint8_t *out, size_t count,
                                      bool needs_ack) {
  if (!out) return ESP_ERR_INVALID_ARG;
  if (count == 1) return i2c_master_write_byte(list, *out, needs_ack);
  return append(list, (command){NULL, WRITE, 0, (uint8_t *)out, count, needs_ack});
}

LCDSIM_API esp_err_t i2c_master_read(i2c_cmd_handle_t list, uint8_t *in, size_t count,
                                     i2c_ack_type_t ack) {
  return in ? append(list, (command){NULL, READ, 0, in, count, ack}) : ESP_ERR_INVALID_ARG;
}

LCDSIM_API esp_err_t i2c_master_read_byte(i2c_cmd_handle_t list, uint8_t *in, i2c_ack_type_t ack) {
  return i2c_master_read(list, in, 1, ack);
}

LCDSIM_API esp_err_t i2c_master_cmd_begin(i2c_port_t port, i2c_cmd_handle_t list,
                                          TickType_t ticks) {
  (void)ticks;
  esp_err_t result = use_port(port);
  for (command *at = list; at && result == ESP_OK; at = at->next) {
    if (at->kind == START) {
      lcdsim_twi_start(ports[port].hz);
    } else if (at->kind == STOP) {
      lcdsim_twi_stop();
    } else if (at->kind == READ) {
      lcdsim_twi_read(at->bytes, at->count, at->ack == I2C_MASTER_ACK);
    } else if (!lcdsim_twi_write(at->bytes ? at->bytes : &at->byte, at->count) && at->ack) {
      lcdsim_twi_stop();
      result = ESP_FAIL;
    }
  }
  return result;
}

LCDSIM_API esp_err_t i2c_master_write_read_device(i2c_port_t port, uint8_t address,
                                                  const uint8_t *out, size_t out_count, uint8_t *in,
                                                  size_t in_count, TickType_t ticks) {
  (void)ticks;
  esp_err_t result = use_port(port);
  if (result != ESP_OK) return result;
  part whole = {out, out_count};
  return transfer(ports[port].hz, address, &whole, out != NULL, in, in_count) ? ESP_OK : ESP_FAIL;
}

LCDSIM_API esp_err_t i2c_master_write_to_device(i2c_port_t port, uint8_t address,
                                                const uint8_t *out, size_t count,
                                                TickType_t ticks) {
  return i2c_master_write_read_device(port, address, out, count, NULL, 0, ticks);
}

LCDSIM_API esp_err_t i2c_master_read_from_device(i2c_port_t port, uint8_t address, uint8_t *in,
                                                 size_t count, TickType_t ticks) {
  return i2c_master_write_read_device(port, address, NULL, 0, in, count, ticks);
}

/* ---- driver/i2c_master.h ---- */

static struct i2c_master_bus_t {
  bool is_taken;
} buses[I2C_NUM_MAX];

struct i2c_master_dev_t {
  i2c_device_config_t config;
};

/* A port of -1 asks for any that is free. */
LCDSIM_API esp_err_t i2c_new_master_bus(const i2c_master_bus_config_t *config,
                                        i2c_master_bus_handle_t *bus) {
  lcdsim_call();
  i2c_port_t port = config->i2c_port == -1 ? buses[0].is_taken : config->i2c_port;
  if (!exists(port) || buses[port].is_taken) {
    return lcdsim_reject(ESP_ERR_INVALID_STATE, "the I2C port is taken, or does not exist");
  }
  buses[port].is_taken = true;
  return i2c_master_get_bus_handle(port, bus);
}

LCDSIM_API esp_err_t i2c_master_get_bus_handle(i2c_port_num_t port, i2c_master_bus_handle_t *bus) {
  if (!exists(port) || !buses[port].is_taken) return ESP_ERR_INVALID_STATE;
  *bus = &buses[port];
  return ESP_OK;
}

LCDSIM_API esp_err_t i2c_del_master_bus(i2c_master_bus_handle_t bus) {
  if (!bus) return ESP_ERR_INVALID_ARG;
  bus->is_taken = false;
  return ESP_OK;
}

LCDSIM_API esp_err_t i2c_master_bus_add_device(i2c_master_bus_handle_t bus,
                                               const i2c_device_config_t *config,
                                               i2c_master_dev_handle_t *device) {
  lcdsim_call();
  if (!bus || config->scl_speed_hz == 0) {
    return lcdsim_reject(ESP_ERR_INVALID_ARG, "an I2C device has no bus, or no scl_speed_hz");
  }
  if (!(*device = malloc(sizeof **device))) return ESP_ERR_NO_MEM;
  (*device)->config = *config;
  return ESP_OK;
}

LCDSIM_API esp_err_t i2c_master_bus_rm_device(i2c_master_dev_handle_t device) {
  free(device);
  return ESP_OK;
}

LCDSIM_API esp_err_t i2c_master_bus_wait_all_done(i2c_master_bus_handle_t bus, int timeout_ms) {
  (void)timeout_ms;
  return bus ? ESP_OK : ESP_ERR_INVALID_ARG;
}

LCDSIM_API esp_err_t i2c_master_probe(i2c_master_bus_handle_t bus, uint16_t address,
                                      int timeout_ms) {
  (void)timeout_ms;
  lcdsim_call();
  if (!bus) return ESP_ERR_INVALID_ARG;
  return transfer(PROBE_HZ, address, NULL, 0, NULL, 0) ? ESP_OK : ESP_ERR_NOT_FOUND;
}

static esp_err_t use_device(i2c_master_dev_handle_t device, const part *parts, size_t part_count,
                            uint8_t *in, size_t in_count) {
  lcdsim_call();
  if (!device) return lcdsim_reject(ESP_ERR_INVALID_ARG, "the I2C device's handle is not valid");
  const i2c_device_config_t *config = &device->config;
  bool is_heard =
      transfer(config->scl_speed_hz, config->device_address, parts, part_count, in, in_count);
  return is_heard || config->flags.disable_ack_check ? ESP_OK : ESP_ERR_INVALID_STATE;
}

LCDSIM_API esp_err_t i2c_master_multi_buffer_transmit(i2c_master_dev_handle_t device, part *parts,
                                                      size_t count, int timeout_ms) {
  (void)timeout_ms;
  return use_device(device, parts, count, NULL, 0);
}

LCDSIM_API esp_err_t i2c_master_transmit_receive(i2c_master_dev_handle_t device, const uint8_t *out,
                                                 size_t out_count, uint8_t *in, size_t in_count,
                                                 int timeout_ms) {
  (void)timeout_ms;
  return use_device(device, &(part){out, out_count}, out != NULL, in, in_count);
}

LCDSIM_API esp_err_t i2c_master_transmit(i2c_master_dev_handle_t device, const uint8_t *out,
                                         size_t count, int timeout_ms) {
  return i2c_master_transmit_receive(device, out, count, NULL, 0, timeout_ms);
}

LCDSIM_API esp_err_t i2c_master_receive(i2c_master_dev_handle_t device, uint8_t *in, size_t count,
                                        int timeout_ms) {
  return i2c_master_transmit_receive(device, NULL, 0, in, count, timeout_ms);
}
