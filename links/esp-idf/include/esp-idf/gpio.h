/* GPIO, and the LED controller of a backlight. A part of lcdsim_esp_idf.h. */

typedef int gpio_num_t, gpio_mode_t, gpio_pullup_t, gpio_pulldown_t, gpio_pull_mode_t;
typedef int gpio_int_type_t, gpio_drive_cap_t;
typedef void (*gpio_isr_t)(void *);

enum {
  LCDSIM_0_TO_29(LCDSIM_NUMBER, GPIO_NUM_) LCDSIM_TEN(LCDSIM_NUMBER, GPIO_NUM_, 3)
  LCDSIM_TEN(LCDSIM_NUMBER, GPIO_NUM_, 4) LCDSIM_TEN(LCDSIM_NUMBER, GPIO_NUM_, 5)
  GPIO_NUM_MAX, GPIO_NUM_NC = -1
};
enum {
  GPIO_MODE_DISABLE = 0, GPIO_MODE_INPUT = 1, GPIO_MODE_OUTPUT = 2, GPIO_MODE_INPUT_OUTPUT = 3,
  GPIO_MODE_OUTPUT_OD = 6, GPIO_MODE_INPUT_OUTPUT_OD = 7, GPIO_MODE_DEF_INPUT = 1,
  GPIO_MODE_DEF_OUTPUT = 2, GPIO_MODE_DEF_OD = 4
};
enum { GPIO_PULLUP_DISABLE, GPIO_PULLUP_ENABLE, GPIO_PULLDOWN_DISABLE = 0, GPIO_PULLDOWN_ENABLE };
enum { GPIO_PULLUP_ONLY, GPIO_PULLDOWN_ONLY, GPIO_PULLUP_PULLDOWN, GPIO_FLOATING };
enum {
  GPIO_INTR_DISABLE, GPIO_INTR_POSEDGE, GPIO_INTR_NEGEDGE, GPIO_INTR_ANYEDGE, GPIO_INTR_LOW_LEVEL,
  GPIO_INTR_HIGH_LEVEL, GPIO_PIN_INTR_DISABLE = 0
};
enum { GPIO_DRIVE_CAP_0, GPIO_DRIVE_CAP_1, GPIO_DRIVE_CAP_2, GPIO_DRIVE_CAP_3 };

#define LCDSIM_MASK(prefix, n) static const uint64_t prefix##n = BIT64(n);
LCDSIM_0_TO_29(LCDSIM_MASK, GPIO_SEL_) LCDSIM_TEN(LCDSIM_MASK, GPIO_SEL_, 3)

#define GPIO_IS_VALID_GPIO(pin) ((pin) >= 0 && (pin) < GPIO_NUM_MAX)
#define GPIO_IS_VALID_OUTPUT_GPIO GPIO_IS_VALID_GPIO

typedef struct {
  uint64_t pin_bit_mask;
  gpio_mode_t mode;
  gpio_pullup_t pull_up_en;
  gpio_pulldown_t pull_down_en;
  gpio_int_type_t intr_type;
} gpio_config_t;

esp_err_t gpio_config(const gpio_config_t *config);
esp_err_t gpio_reset_pin(gpio_num_t pin);
esp_err_t gpio_set_direction(gpio_num_t pin, gpio_mode_t mode);
esp_err_t gpio_set_level(gpio_num_t pin, uint32_t level);
int gpio_get_level(gpio_num_t pin);
esp_err_t gpio_set_pull_mode(gpio_num_t pin, gpio_pull_mode_t pull);
esp_err_t gpio_pullup_en(gpio_num_t pin);
esp_err_t gpio_pullup_dis(gpio_num_t pin);
esp_err_t gpio_pulldown_en(gpio_num_t pin);
esp_err_t gpio_pulldown_dis(gpio_num_t pin);
esp_err_t gpio_set_drive_capability(gpio_num_t pin, gpio_drive_cap_t strength);
void esp_rom_gpio_pad_select_gpio(uint32_t pin);
void gpio_pad_select_gpio(uint32_t pin);

/* The registers that set and clear pins 0 to 31. Each access is a call, which acts on the previous
 * store. They are bit-fields, so that a store through a saved pointer does not compile. */
typedef struct {
  volatile uint32_t out_w1ts : 32, out_w1tc : 32;
} gpio_dev_t;

gpio_dev_t *lcdsim_gpio_registers(void);
#define GPIO (*lcdsim_gpio_registers())
#define GPIO_OUT_W1TS_REG GPIO.out_w1ts
#define GPIO_OUT_W1TC_REG GPIO.out_w1tc
#define REG_WRITE(reg, value) ((reg) = (value))
#define WRITE_PERI_REG REG_WRITE

/* ---- Not modelled, and named in the report when they are called ---- */

esp_err_t gpio_hold_en(gpio_num_t pin);
esp_err_t gpio_hold_dis(gpio_num_t pin);
esp_err_t gpio_install_isr_service(int flags);
esp_err_t gpio_set_intr_type(gpio_num_t pin, gpio_int_type_t type);
esp_err_t gpio_isr_handler_add(gpio_num_t pin, gpio_isr_t handler, void *argument);

typedef int ledc_mode_t, ledc_timer_t, ledc_channel_t, ledc_timer_bit_t;

#define LCDSIM_TIMER_BITS(prefix, n) prefix##n##_BIT = n,
enum {
  LCDSIM_TEN(LCDSIM_NUMBER, LEDC_TIMER_, ) LCDSIM_TEN(LCDSIM_NUMBER, LEDC_CHANNEL_, )
  LCDSIM_0_TO_19(LCDSIM_TIMER_BITS, LEDC_TIMER_) LEDC_HIGH_SPEED_MODE = 0, LEDC_LOW_SPEED_MODE,
  LEDC_AUTO_CLK = 0, LEDC_USE_APB_CLK, LEDC_INTR_DISABLE = 0, LEDC_FADE_NO_WAIT = 0,
  LEDC_FADE_WAIT_DONE
};

typedef struct {
  int speed_mode, duty_resolution, timer_num;
  uint32_t freq_hz;
  int clk_cfg;
  bool deconfigure;
} ledc_timer_config_t;

typedef struct {
  int gpio_num, speed_mode, channel, intr_type, timer_sel;
  uint32_t duty;
  int hpoint;
  struct {
    unsigned output_invert : 1;
  } flags;
} ledc_channel_config_t;

esp_err_t ledc_timer_config(const ledc_timer_config_t *config);
esp_err_t ledc_channel_config(const ledc_channel_config_t *config);
esp_err_t ledc_set_duty(ledc_mode_t mode, ledc_channel_t channel, uint32_t duty);
esp_err_t ledc_update_duty(ledc_mode_t mode, ledc_channel_t channel);
esp_err_t ledc_stop(ledc_mode_t mode, ledc_channel_t channel, uint32_t level);
esp_err_t ledc_fade_func_install(int flags);
esp_err_t ledc_set_fade_with_time(ledc_mode_t mode, ledc_channel_t channel, uint32_t duty, int ms);
esp_err_t ledc_fade_start(ledc_mode_t mode, ledc_channel_t channel, int waits);
