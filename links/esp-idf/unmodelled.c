/* The calls that projects make beside the display, and which the report names as skipped. */
#include "shared.h"

LCDSIM_API esp_err_t gpio_hold_en(gpio_num_t pin) {
  lcdsim_pad_skip(pin, __func__);
  return ESP_OK;
}

LCDSIM_API esp_err_t ledc_channel_config(const ledc_channel_config_t *config) {
  lcdsim_pad_skip(config->gpio_num, __func__);
  return ESP_OK;
}

#pragma GCC diagnostic ignored "-Wunused-parameter"
#define SKIPPED(name, ...)                 \
  LCDSIM_API esp_err_t name(__VA_ARGS__) { \
    lcdsim_skip(#name);                    \
    return ESP_OK;                         \
  }
SKIPPED(gpio_set_drive_capability, gpio_num_t pin, gpio_drive_cap_t strength)
SKIPPED(gpio_hold_dis, gpio_num_t pin)
SKIPPED(gpio_install_isr_service, int flags)
SKIPPED(gpio_set_intr_type, gpio_num_t pin, gpio_int_type_t type)
SKIPPED(gpio_isr_handler_add, gpio_num_t pin, gpio_isr_t handler, void *argument)
SKIPPED(ledc_timer_config, const ledc_timer_config_t *config)
SKIPPED(ledc_set_duty, ledc_mode_t mode, ledc_channel_t channel, uint32_t duty)
SKIPPED(ledc_update_duty, ledc_mode_t mode, ledc_channel_t channel)
SKIPPED(ledc_stop, ledc_mode_t mode, ledc_channel_t channel, uint32_t level)
SKIPPED(ledc_fade_func_install, int flags)
SKIPPED(ledc_set_fade_with_time, ledc_mode_t mode, ledc_channel_t channel, uint32_t duty, int ms)
SKIPPED(ledc_fade_start, ledc_mode_t mode, ledc_channel_t channel, int waits)
SKIPPED(nvs_flash_init, void)
SKIPPED(nvs_flash_erase, void)
SKIPPED(esp_task_wdt_reset, void)
