/* What the files of the ESP-IDF link share. */
#ifndef LCDSIM_ESP_IDF_SHARED_H
#define LCDSIM_ESP_IDF_SHARED_H

#include "lcdsim_esp_idf.h"
#include "mcu.h"

/* Returns the code. The reason goes into the report, since few drivers look at the code. */
esp_err_t lcdsim_reject(esp_err_t code, const char *reason);

void lcdsim_gpio_commit(void);

/* The largest transaction of that device's bus, in bytes. */
size_t lcdsim_spi_max_bytes(spi_device_handle_t device);

/* The rate of a port of the legacy driver, or 0 if that is not installed. */
uint32_t lcdsim_i2c_port_hz(i2c_port_t port);

#endif
