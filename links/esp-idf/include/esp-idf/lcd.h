/* esp_lcd's panel interface, and its IO over SPI and I2C. A part of lcdsim_esp_idf.h. */

typedef struct esp_lcd_panel_io_t *esp_lcd_panel_io_handle_t;
typedef struct esp_lcd_panel_t esp_lcd_panel_t, *esp_lcd_panel_handle_t;
typedef intptr_t esp_lcd_spi_bus_handle_t, esp_lcd_i2c_bus_handle_t;

typedef struct {
  int unused;
} esp_lcd_panel_io_event_data_t;

typedef bool (*esp_lcd_panel_io_color_trans_done_cb_t)(esp_lcd_panel_io_handle_t,
                                                       esp_lcd_panel_io_event_data_t *, void *);

typedef struct {
  esp_lcd_panel_io_color_trans_done_cb_t on_color_trans_done;
} esp_lcd_panel_io_callbacks_t;

typedef struct {
  int cs_gpio_num, dc_gpio_num, spi_mode;
  unsigned pclk_hz;
  size_t trans_queue_depth;
  esp_lcd_panel_io_color_trans_done_cb_t on_color_trans_done;
  void *user_ctx;
  int lcd_cmd_bits, lcd_param_bits;
  uint8_t cs_ena_pretrans, cs_ena_posttrans;
  struct {
    unsigned dc_high_on_cmd : 1, dc_low_on_data : 1, dc_low_on_param : 1, sio_mode : 1;
    unsigned lsb_first : 1, cs_high_active : 1;
  } flags;
} esp_lcd_panel_io_spi_config_t;

typedef struct {
  uint32_t dev_addr;
  esp_lcd_panel_io_color_trans_done_cb_t on_color_trans_done;
  void *user_ctx;
  size_t control_phase_bytes;
  unsigned dc_bit_offset;
  int lcd_cmd_bits, lcd_param_bits;
  struct {
    unsigned dc_low_on_data : 1, disable_control_phase : 1;
  } flags;
  uint32_t scl_speed_hz;
} esp_lcd_panel_io_i2c_config_t;

esp_err_t esp_lcd_new_panel_io_spi(esp_lcd_spi_bus_handle_t bus,
                                   const esp_lcd_panel_io_spi_config_t *config,
                                   esp_lcd_panel_io_handle_t *io);

/* The bus is a port of the legacy driver, or a handle of the new one. */
esp_err_t lcdsim_new_panel_io_i2c(esp_lcd_i2c_bus_handle_t bus,
                                  const esp_lcd_panel_io_i2c_config_t *config,
                                  esp_lcd_panel_io_handle_t *io);
#define esp_lcd_new_panel_io_i2c(bus, ...) \
  lcdsim_new_panel_io_i2c((esp_lcd_i2c_bus_handle_t)(bus), __VA_ARGS__)

esp_err_t esp_lcd_panel_io_tx_param(esp_lcd_panel_io_handle_t io, int command,
                                    const void *parameters, size_t bytes);
esp_err_t esp_lcd_panel_io_tx_color(esp_lcd_panel_io_handle_t io, int command, const void *pixels,
                                    size_t bytes);
esp_err_t esp_lcd_panel_io_register_event_callbacks(esp_lcd_panel_io_handle_t io,
                                                    const esp_lcd_panel_io_callbacks_t *callbacks,
                                                    void *context);
esp_err_t esp_lcd_panel_io_del(esp_lcd_panel_io_handle_t io);

/* ---- Panels ---- */

enum {
  LCD_RGB_ELEMENT_ORDER_RGB, LCD_RGB_ELEMENT_ORDER_BGR, LCD_RGB_ENDIAN_RGB = 0, LCD_RGB_ENDIAN_BGR,
  ESP_LCD_COLOR_SPACE_RGB = 0, ESP_LCD_COLOR_SPACE_BGR, ESP_LCD_COLOR_SPACE_MONOCHROME,
  LCD_RGB_DATA_ENDIAN_BIG = 0, LCD_RGB_DATA_ENDIAN_LITTLE
};

typedef struct {
  int reset_gpio_num;
  union {
    int color_space, rgb_endian, rgb_ele_order;
  };
  int data_endian;
  uint32_t bits_per_pixel;
  struct {
    uint32_t reset_active_high : 1;
  } flags;
  void *vendor_config;
} esp_lcd_panel_dev_config_t;

struct esp_lcd_panel_t {
  esp_err_t (*reset)(esp_lcd_panel_t *);
  esp_err_t (*init)(esp_lcd_panel_t *);
  esp_err_t (*del)(esp_lcd_panel_t *);
  esp_err_t (*draw_bitmap)(esp_lcd_panel_t *, int left, int top, int right, int bottom,
                           const void *pixels);
  esp_err_t (*mirror)(esp_lcd_panel_t *, bool x, bool y);
  esp_err_t (*swap_xy)(esp_lcd_panel_t *, bool swaps);
  esp_err_t (*set_gap)(esp_lcd_panel_t *, int x, int y);
  esp_err_t (*invert_color)(esp_lcd_panel_t *, bool inverts);
  esp_err_t (*disp_on_off)(esp_lcd_panel_t *, bool on);
  esp_err_t (*disp_sleep)(esp_lcd_panel_t *, bool sleeps);
  void *user_data;
};

#define LCDSIM_PANEL_CALL(name, parameters, arguments)        \
  static inline esp_err_t esp_lcd_panel_##name parameters {   \
    if (!panel) return ESP_ERR_INVALID_ARG;                   \
    return panel->name ? panel->name arguments : ESP_ERR_NOT_SUPPORTED; \
  }
LCDSIM_PANEL_CALL(reset, (esp_lcd_panel_t *panel), (panel))
LCDSIM_PANEL_CALL(init, (esp_lcd_panel_t *panel), (panel))
LCDSIM_PANEL_CALL(del, (esp_lcd_panel_t *panel), (panel))
LCDSIM_PANEL_CALL(draw_bitmap,
                  (esp_lcd_panel_t *panel, int x0, int y0, int x1, int y1, const void *pixels),
                  (panel, x0, y0, x1, y1, pixels))
LCDSIM_PANEL_CALL(mirror, (esp_lcd_panel_t *panel, bool x, bool y), (panel, x, y))
LCDSIM_PANEL_CALL(swap_xy, (esp_lcd_panel_t *panel, bool swaps), (panel, swaps))
LCDSIM_PANEL_CALL(set_gap, (esp_lcd_panel_t *panel, int x, int y), (panel, x, y))
LCDSIM_PANEL_CALL(invert_color, (esp_lcd_panel_t *panel, bool inverts), (panel, inverts))
LCDSIM_PANEL_CALL(disp_on_off, (esp_lcd_panel_t *panel, bool on), (panel, on))
LCDSIM_PANEL_CALL(disp_sleep, (esp_lcd_panel_t *panel, bool sleeps), (panel, sleeps))
