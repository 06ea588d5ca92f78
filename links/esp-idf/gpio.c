/* ESP-IDF's GPIO driver. */
#include "shared.h"

static gpio_dev_t registers;

gpio_dev_t *lcdsim_gpio_registers(void) {
  lcdsim_call();
  return &registers;
}

void lcdsim_gpio_commit(void) {
  uint32_t set = registers.out_w1ts, written = set | registers.out_w1tc;
  if (!written) return;
  registers.out_w1ts = registers.out_w1tc = 0;
  for (int pin = 0; pin < 32; pin++) {
    if (written >> pin & 1) lcdsim_pad_set_level(pin, (int)(set >> pin & 1));
  }
  lcdsim_pads_apply();
}

/* Begins a call that is given a pin. Drivers pass -1 for one that is not connected. */
static esp_err_t use(gpio_num_t pin) {
  lcdsim_call();
  return GPIO_IS_VALID_GPIO(pin) ? ESP_OK : ESP_ERR_INVALID_ARG;
}

static lcdsim_pad_mode pad_mode_of(gpio_mode_t mode) {
  if (!(mode & GPIO_MODE_DEF_OUTPUT)) return LCDSIM_PAD_INPUT;
  return mode & GPIO_MODE_DEF_OD ? LCDSIM_PAD_OPEN_DRAIN : LCDSIM_PAD_OUTPUT;
}

LCDSIM_API esp_err_t gpio_config(const gpio_config_t *config) {
  lcdsim_call();
  if (config->pin_bit_mask == 0 || config->pin_bit_mask >> GPIO_NUM_MAX) {
    return lcdsim_reject(ESP_ERR_INVALID_ARG, "gpio_config's mask has no pin, or a wrong one");
  }
  for (int pin = 0; pin < GPIO_NUM_MAX; pin++) {
    if (!(config->pin_bit_mask >> pin & 1)) continue;
    lcdsim_pad_set_mode(pin, pad_mode_of(config->mode));
    lcdsim_pad_set_pull_up(pin, config->pull_up_en);
  }
  lcdsim_pads_apply();
  return ESP_OK;
}

LCDSIM_API esp_err_t gpio_reset_pin(gpio_num_t pin) {
  esp_err_t result = use(pin);
  lcdsim_pad_configure(pin, LCDSIM_PAD_INPUT, 1);
  return result;
}

LCDSIM_API esp_err_t gpio_set_direction(gpio_num_t pin, gpio_mode_t mode) {
  esp_err_t result = use(pin);
  lcdsim_pad_set_mode(pin, pad_mode_of(mode));
  lcdsim_pads_apply();
  return result;
}

LCDSIM_API esp_err_t gpio_set_level(gpio_num_t pin, uint32_t level) {
  esp_err_t result = use(pin);
  lcdsim_pad_write(pin, level != 0);
  return result;
}

LCDSIM_API int gpio_get_level(gpio_num_t pin) { return use(pin) == ESP_OK && lcdsim_pad_read(pin); }

LCDSIM_API esp_err_t gpio_set_pull_mode(gpio_num_t pin, gpio_pull_mode_t pull) {
  esp_err_t result = use(pin);
  lcdsim_pad_set_pull_up(pin, pull == GPIO_PULLUP_ONLY);
  lcdsim_pads_apply();
  return result;
}

LCDSIM_API esp_err_t gpio_pullup_en(gpio_num_t pin) {
  return gpio_set_pull_mode(pin, GPIO_PULLUP_ONLY);
}

LCDSIM_API esp_err_t gpio_pullup_dis(gpio_num_t pin) {
  return gpio_set_pull_mode(pin, GPIO_FLOATING);
}

/* A floating input reads as 0 anyway. */
LCDSIM_API esp_err_t gpio_pulldown_en(gpio_num_t pin) { return use(pin); }

LCDSIM_API esp_err_t gpio_pulldown_dis(gpio_num_t pin) { return use(pin); }

LCDSIM_API void esp_rom_gpio_pad_select_gpio(uint32_t pin) { use((gpio_num_t)pin); }

LCDSIM_API void gpio_pad_select_gpio(uint32_t pin) { use((gpio_num_t)pin); }
