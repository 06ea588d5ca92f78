/* Both I2C master drivers, the legacy one and that of version 5.2. A part of lcdsim_esp_idf.h. */

typedef int i2c_port_t, i2c_port_num_t, i2c_mode_t, i2c_rw_t, i2c_ack_type_t;

enum { I2C_NUM_0, I2C_NUM_1, I2C_NUM_MAX };
enum { I2C_MODE_MASTER = 1 };
enum { I2C_MASTER_WRITE, I2C_MASTER_READ };
enum { I2C_MASTER_ACK, I2C_MASTER_NACK, I2C_MASTER_LAST_NACK };
enum { I2C_CLK_SRC_DEFAULT, I2C_CLK_SRC_APB = 0, I2C_ADDR_BIT_LEN_7 = 0, I2C_ADDR_BIT_7 = 0 };
#define I2C_SCLK_SRC_FLAG_FOR_NOMAL 0

/* ---- driver/i2c.h ---- */

typedef struct {
  i2c_mode_t mode;
  int sda_io_num, scl_io_num;
  bool sda_pullup_en, scl_pullup_en;
  struct {
    uint32_t clk_speed;
  } master;
  uint32_t clk_flags;
} i2c_config_t;

typedef void *i2c_cmd_handle_t;

esp_err_t i2c_param_config(i2c_port_t port, const i2c_config_t *config);
esp_err_t i2c_driver_install(i2c_port_t port, i2c_mode_t mode, size_t rx_bytes, size_t tx_bytes,
                             int flags);
esp_err_t i2c_driver_delete(i2c_port_t port);
esp_err_t i2c_set_timeout(i2c_port_t port, int timeout);

i2c_cmd_handle_t i2c_cmd_link_create(void);
void i2c_cmd_link_delete(i2c_cmd_handle_t list);
#define I2C_LINK_RECOMMENDED_SIZE(transactions) (transactions)
#define i2c_cmd_link_create_static(buffer, bytes) ((void)(buffer), i2c_cmd_link_create())
#define i2c_cmd_link_delete_static i2c_cmd_link_delete
esp_err_t i2c_master_start(i2c_cmd_handle_t list);
esp_err_t i2c_master_write_byte(i2c_cmd_handle_t list, uint8_t byte, bool needs_ack);
esp_err_t i2c_master_write(i2c_cmd_handle_t list, const uint8_t *out, size_t count, bool needs_ack);
esp_err_t i2c_master_read_byte(i2c_cmd_handle_t list, uint8_t *in, i2c_ack_type_t ack);
esp_err_t i2c_master_read(i2c_cmd_handle_t list, uint8_t *in, size_t count, i2c_ack_type_t ack);
esp_err_t i2c_master_stop(i2c_cmd_handle_t list);
esp_err_t i2c_master_cmd_begin(i2c_port_t port, i2c_cmd_handle_t list, TickType_t ticks);

esp_err_t i2c_master_write_to_device(i2c_port_t port, uint8_t address, const uint8_t *out,
                                     size_t count, TickType_t ticks);
esp_err_t i2c_master_read_from_device(i2c_port_t port, uint8_t address, uint8_t *in, size_t count,
                                      TickType_t ticks);
esp_err_t i2c_master_write_read_device(i2c_port_t port, uint8_t address, const uint8_t *out,
                                       size_t out_count, uint8_t *in, size_t in_count,
                                       TickType_t ticks);

/* ---- driver/i2c_master.h ---- */

typedef struct {
  i2c_port_num_t i2c_port;
  gpio_num_t sda_io_num, scl_io_num;
  int clk_source;
  uint8_t glitch_ignore_cnt;
  int intr_priority;
  size_t trans_queue_depth;
  struct {
    uint32_t enable_internal_pullup : 1, allow_pd : 1;
  } flags;
} i2c_master_bus_config_t;

typedef struct {
  int dev_addr_length;
  uint16_t device_address;
  uint32_t scl_speed_hz, scl_wait_us;
  struct {
    uint32_t disable_ack_check : 1;
  } flags;
} i2c_device_config_t;

typedef struct {
  const uint8_t *write_buffer;
  size_t buffer_size;
} i2c_master_transmit_multi_buffer_info_t;

typedef struct i2c_master_bus_t *i2c_master_bus_handle_t;
typedef struct i2c_master_dev_t *i2c_master_dev_handle_t;

esp_err_t i2c_new_master_bus(const i2c_master_bus_config_t *config, i2c_master_bus_handle_t *bus);
esp_err_t i2c_master_get_bus_handle(i2c_port_num_t port, i2c_master_bus_handle_t *bus);
esp_err_t i2c_del_master_bus(i2c_master_bus_handle_t bus);
esp_err_t i2c_master_bus_add_device(i2c_master_bus_handle_t bus, const i2c_device_config_t *config,
                                    i2c_master_dev_handle_t *device);
esp_err_t i2c_master_bus_rm_device(i2c_master_dev_handle_t device);
esp_err_t i2c_master_bus_wait_all_done(i2c_master_bus_handle_t bus, int timeout_ms);
esp_err_t i2c_master_probe(i2c_master_bus_handle_t bus, uint16_t address, int timeout_ms);
esp_err_t i2c_master_transmit(i2c_master_dev_handle_t device, const uint8_t *out, size_t count,
                              int timeout_ms);
esp_err_t i2c_master_multi_buffer_transmit(i2c_master_dev_handle_t device,
                                           i2c_master_transmit_multi_buffer_info_t *parts,
                                           size_t count, int timeout_ms);
esp_err_t i2c_master_receive(i2c_master_dev_handle_t device, uint8_t *in, size_t count,
                             int timeout_ms);
esp_err_t i2c_master_transmit_receive(i2c_master_dev_handle_t device, const uint8_t *out,
                                      size_t out_count, uint8_t *in, size_t in_count,
                                      int timeout_ms);
