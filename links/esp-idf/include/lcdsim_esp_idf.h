/* ESP-IDF, for a driver that runs on the PC against lcdsim. Each of its headers leads here. The
 * fields of its structures are in the documented order, which C++ needs. See docs/guides/platforms.md. */
#ifndef LCDSIM_ESP_IDF_H
#define LCDSIM_ESP_IDF_H

#include <assert.h>
#include <inttypes.h>
#include <stdarg.h>
#include <stdbool.h>
#include <stddef.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/types.h>

/* The project's own, if it is on the include path. */
#if __has_include("sdkconfig.h")
#include "sdkconfig.h"
#endif

#ifndef CONFIG_FREERTOS_HZ
#define CONFIG_FREERTOS_HZ 100
#endif

#if !defined(CONFIG_IDF_TARGET) && !defined(CONFIG_IDF_TARGET_ESP32)
#define CONFIG_IDF_TARGET "esp32"
#define CONFIG_IDF_TARGET_ESP32 1
#endif

#include "lcdsim_freertos.h"

#ifdef __cplusplus
extern "C" {
#endif

#include "esp-idf/system.h"

#include "esp-idf/gpio.h"
#include "esp-idf/i2c.h"
#include "esp-idf/spi.h"

#include "esp-idf/lcd.h"

#ifdef __cplusplus
}
#endif

#endif
