/* ESP-IDF's main, errors, logging and time. */
#include <time.h>
#include <unistd.h>

#include "shared.h"

enum { MAX_LOG_TAGS = 32 };

const lcdsim_platform lcdsim_this_platform = {"esp-idf", LCDSIM_SECOND / CONFIG_FREERTOS_HZ, 1, 1,
                                              NULL, lcdsim_gpio_commit};

/* A program with a main of its own need not have this. */
LCDSIM_API void app_main(void);

LCDSIM_API int main(void) {
  if (!app_main) lcdsim_refuse("the program has no app_main; in C++ it must be extern \"C\"");
  lcdsim_call();
  app_main();
  lcdsim_call();
  lcdsim_task_end(NULL);
}

/* ---- Errors ---- */

LCDSIM_API const char *esp_err_to_name(esp_err_t code) {
#define NAME(constant) \
  case constant:       \
    return #constant
  switch (code) {
    NAME(ESP_OK);
    NAME(ESP_FAIL);
    NAME(ESP_ERR_NO_MEM);
    NAME(ESP_ERR_INVALID_ARG);
    NAME(ESP_ERR_INVALID_STATE);
    NAME(ESP_ERR_INVALID_SIZE);
    NAME(ESP_ERR_NOT_FOUND);
    NAME(ESP_ERR_NOT_SUPPORTED);
    NAME(ESP_ERR_TIMEOUT);
    NAME(ESP_ERR_INVALID_RESPONSE);
    default:
      return "UNKNOWN ERROR";
  }
}

esp_err_t lcdsim_check_error(esp_err_t code, bool aborts) {
  if (code == ESP_OK) return code;
  if (aborts) lcdsim_abort("ESP_ERROR_CHECK aborts the program on %s", esp_err_to_name(code));
  ESP_LOGE("ESP_ERROR_CHECK_WITHOUT_ABORT", "%s", esp_err_to_name(code));
  return code;
}

esp_err_t lcdsim_reject(esp_err_t code, const char *reason) {
  lcdsim_note("a call fails with %s: %s", esp_err_to_name(code), reason);
  return code;
}

LCDSIM_API void esp_restart(void) {
  lcdsim_call();
  lcdsim_stop("the program restarts the MCU, which ends the run");
}

/* ---- Logging ---- */

static struct {
  const char *tag;
  esp_log_level_t level;
} log_levels[MAX_LOG_TAGS] = {{"*", ESP_LOG_INFO}};

/* The tag's entry, or else a free one, or else that of "*". */
static int entry_of(const char *tag) {
  int i = 0;
  while (i < MAX_LOG_TAGS && log_levels[i].tag && strcmp(log_levels[i].tag, tag) != 0) i++;
  return i % MAX_LOG_TAGS;
}

LCDSIM_API void esp_log_level_set(const char *tag, esp_log_level_t level) {
  int i = entry_of(tag);
  if (!log_levels[i].tag) log_levels[i].tag = strdup(tag);
  log_levels[i].level = level;
}

static bool begin_log_line(esp_log_level_t level, const char *tag) {
  int i = entry_of(tag ? tag : "");
  if (level > log_levels[log_levels[i].tag ? i : 0].level) return false;
  lcdsim_call();
  fprintf(stderr, "%c (%" PRIu64 ") %s: ", "NEWIDV"[level], lcdsim_now() / LCDSIM_MS, tag);
  return true;
}

void lcdsim_log(esp_log_level_t level, const char *tag, const char *format, ...) {
  if (!begin_log_line(level, tag)) return;
  va_list arguments;
  va_start(arguments, format);
  vfprintf(stderr, format, arguments);
  va_end(arguments);
  fputc('\n', stderr);
}

void lcdsim_log_bytes(const char *tag, const void *bytes, size_t count, esp_log_level_t level) {
  if (!begin_log_line(level, tag)) return;
  for (size_t i = 0; i < count; i++) fprintf(stderr, "%02x ", ((const uint8_t *)bytes)[i]);
  fputc('\n', stderr);
}

/* ---- Time ---- */

LCDSIM_API uint32_t esp_log_timestamp(void) { return (uint32_t)(lcdsim_poll() / LCDSIM_MS); }

LCDSIM_API int64_t esp_timer_get_time(void) { return (int64_t)(lcdsim_poll() / LCDSIM_US); }

LCDSIM_API void esp_rom_delay_us(uint32_t us) {
  lcdsim_call();
  lcdsim_busy_wait(us * LCDSIM_US);
}

LCDSIM_API void ets_delay_us(uint32_t us) {
  lcdsim_call();
  lcdsim_busy_wait(us * LCDSIM_US);
}

/* These three replace the C library's, which would wait in real time. */
LCDSIM_API int usleep(useconds_t us) {
  lcdsim_call();
  bool fills_a_tick = us * LCDSIM_US >= lcdsim_this_platform.tick_ps;
  (fills_a_tick ? lcdsim_sleep : lcdsim_busy_wait)(us * LCDSIM_US);
  return 0;
}

LCDSIM_API int nanosleep(const struct timespec *time, struct timespec *left) {
  (void)left;
  return usleep((useconds_t)(time->tv_sec * 1000000 + (time->tv_nsec + 999) / 1000));
}

LCDSIM_API unsigned sleep(unsigned seconds) {
  lcdsim_call();
  lcdsim_sleep(seconds * LCDSIM_SECOND);
  return 0;
}

/* ---- The rest ---- */

LCDSIM_API uint32_t esp_random(void) { return (uint32_t)mrand48(); }
