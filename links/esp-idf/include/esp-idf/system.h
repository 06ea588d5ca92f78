/* Errors, logging, memory and time. A part of lcdsim_esp_idf.h. */

#define ESP_IDF_VERSION_MAJOR 5
#define ESP_IDF_VERSION_MINOR 3
#define ESP_IDF_VERSION_PATCH 0
#define ESP_IDF_VERSION_VAL(major, minor, patch) ((major) << 16 | (minor) << 8 | (patch))
#define ESP_IDF_VERSION ESP_IDF_VERSION_VAL(5, 3, 0)

#define IRAM_ATTR
#define DRAM_ATTR
#define RTC_DATA_ATTR
#define RTC_NOINIT_ATTR
#define EXT_RAM_ATTR
#define EXT_RAM_BSS_ATTR
#define NOINLINE_ATTR __attribute__((noinline))
#define WORD_ALIGNED_ATTR __attribute__((aligned(4)))
#define DMA_ATTR WORD_ALIGNED_ATTR
#define FORCE_INLINE_ATTR static inline __attribute__((always_inline))
#define likely(condition) __builtin_expect(!!(condition), 1)
#define unlikely(condition) __builtin_expect(!!(condition), 0)
#define __containerof(pointer, type, member) ((type *)((char *)(pointer) - offsetof(type, member)))
#define ESP_COMPILER_DIAGNOSTIC_PUSH_IGNORE(warning)
#define ESP_COMPILER_DIAGNOSTIC_POP(warning)
#define BIT(place) (1UL << (place))
#define BIT64(place) (1ULL << (place))

/* These apply a macro to each number of a range, to spell out families of constants. */
#define LCDSIM_TEN(m, p, tens)                                                          \
  m(p, tens##0) m(p, tens##1) m(p, tens##2) m(p, tens##3) m(p, tens##4) m(p, tens##5) \
  m(p, tens##6) m(p, tens##7) m(p, tens##8) m(p, tens##9)
#define LCDSIM_0_TO_19(m, p) LCDSIM_TEN(m, p, ) LCDSIM_TEN(m, p, 1)
#define LCDSIM_0_TO_29(m, p) LCDSIM_0_TO_19(m, p) LCDSIM_TEN(m, p, 2)
#define LCDSIM_NUMBER(prefix, n) prefix##n = n,
#define LCDSIM_BIT(prefix, n) prefix##n = 1 << n,
enum { LCDSIM_0_TO_29(LCDSIM_BIT, BIT) };

/* ---- Errors ---- */

typedef int esp_err_t;

#define ESP_OK 0
#define ESP_FAIL (-1)
#define ESP_ERR_NO_MEM 0x101
#define ESP_ERR_INVALID_ARG 0x102
#define ESP_ERR_INVALID_STATE 0x103
#define ESP_ERR_INVALID_SIZE 0x104
#define ESP_ERR_NOT_FOUND 0x105
#define ESP_ERR_NOT_SUPPORTED 0x106
#define ESP_ERR_TIMEOUT 0x107
#define ESP_ERR_INVALID_RESPONSE 0x108
#define ESP_ERR_INVALID_CRC 0x109
#define ESP_ERR_INVALID_VERSION 0x10A
#define ESP_ERR_NOT_FINISHED 0x10C
#define ESP_ERR_NVS_NO_FREE_PAGES 0x110D
#define ESP_ERR_NVS_NEW_VERSION_FOUND 0x1110

const char *esp_err_to_name(esp_err_t code);
esp_err_t lcdsim_check_error(esp_err_t code, bool aborts);

#define ESP_ERROR_CHECK(call) ((void)lcdsim_check_error((call), true))
#define ESP_ERROR_CHECK_WITHOUT_ABORT(call) lcdsim_check_error((call), false)

#define LCDSIM_IF_FAILED(code, action, tag, ...) \
  do {                                           \
    esp_err_t lcdsim_code = (code);              \
    if (lcdsim_code != ESP_OK) {                 \
      ESP_LOGE(tag, __VA_ARGS__);                \
      action;                                    \
    }                                            \
  } while (0)
#define ESP_RETURN_ON_ERROR(call, ...) LCDSIM_IF_FAILED(call, return lcdsim_code, __VA_ARGS__)
#define ESP_RETURN_VOID_ON_ERROR(call, ...) LCDSIM_IF_FAILED(call, return, __VA_ARGS__)
#define ESP_GOTO_ON_ERROR(call, label, ...) \
  LCDSIM_IF_FAILED(call, ret = lcdsim_code; goto label, __VA_ARGS__)
#define ESP_RETURN_ON_FALSE(holds, code, ...) LCDSIM_IF_FAILED(!(holds), return (code), __VA_ARGS__)
#define ESP_RETURN_VOID_ON_FALSE(holds, ...) LCDSIM_IF_FAILED(!(holds), return, __VA_ARGS__)
#define ESP_GOTO_ON_FALSE(holds, code, label, ...) \
  LCDSIM_IF_FAILED(!(holds), ret = (code); goto label, __VA_ARGS__)

/* ---- Logging, to standard error ---- */

typedef enum {
  ESP_LOG_NONE, ESP_LOG_ERROR, ESP_LOG_WARN, ESP_LOG_INFO, ESP_LOG_DEBUG, ESP_LOG_VERBOSE
} esp_log_level_t;

/* The format is not checked, since uint32_t is a long on the target and an int here. */
void lcdsim_log(esp_log_level_t level, const char *tag, const char *format, ...);
void lcdsim_log_bytes(const char *tag, const void *bytes, size_t count, esp_log_level_t level);
void esp_log_level_set(const char *tag, esp_log_level_t level);
uint32_t esp_log_timestamp(void);

#define ESP_LOG_LEVEL lcdsim_log
#define ESP_LOGE(...) lcdsim_log(ESP_LOG_ERROR, __VA_ARGS__)
#define ESP_LOGW(...) lcdsim_log(ESP_LOG_WARN, __VA_ARGS__)
#define ESP_LOGI(...) lcdsim_log(ESP_LOG_INFO, __VA_ARGS__)
#define ESP_LOGD(...) lcdsim_log(ESP_LOG_DEBUG, __VA_ARGS__)
#define ESP_LOGV(...) lcdsim_log(ESP_LOG_VERBOSE, __VA_ARGS__)
#define ESP_EARLY_LOGE ESP_LOGE
#define ESP_EARLY_LOGW ESP_LOGW
#define ESP_EARLY_LOGI ESP_LOGI
#define ESP_EARLY_LOGD ESP_LOGD
#define ESP_LOG_BUFFER_HEX_LEVEL lcdsim_log_bytes
#define ESP_LOG_BUFFER_HEXDUMP lcdsim_log_bytes
#define ESP_LOG_BUFFER_HEX(tag, bytes, count) lcdsim_log_bytes(tag, bytes, count, ESP_LOG_INFO)
#define esp_rom_printf printf
#define ets_printf printf

/* ---- Memory and the system ---- */

enum {
  MALLOC_CAP_32BIT = 2, MALLOC_CAP_8BIT = 4, MALLOC_CAP_DMA = 8, MALLOC_CAP_SPIRAM = 0x400,
  MALLOC_CAP_INTERNAL = 0x800, MALLOC_CAP_DEFAULT = 0x1000
};
enum { ESP_INTR_FLAG_LEVEL1 = 2, ESP_INTR_FLAG_IRAM = 0x400 };

#define heap_caps_malloc(bytes, capabilities) malloc(bytes)
#define heap_caps_calloc(count, bytes, capabilities) calloc(count, bytes)
#define heap_caps_realloc(memory, bytes, capabilities) realloc(memory, bytes)
#define heap_caps_aligned_alloc(alignment, bytes, capabilities) aligned_alloc(alignment, bytes)
#define heap_caps_free free
#define esp_get_free_heap_size() ((uint32_t)300000)
#define esp_get_minimum_free_heap_size esp_get_free_heap_size
#define heap_caps_get_free_size(capabilities) ((size_t)esp_get_free_heap_size())

void esp_restart(void) __attribute__((noreturn));
uint32_t esp_random(void);

/* Not modelled, and named in the report when they are called. */
esp_err_t nvs_flash_init(void);
esp_err_t nvs_flash_erase(void);
esp_err_t esp_task_wdt_reset(void);

/* For the declarations in a project's headers. Their functions do not exist. */
typedef void *EventGroupHandle_t, *TimerHandle_t, *esp_timer_handle_t;
typedef uint32_t EventBits_t;

/* ---- Time ---- */

int64_t esp_timer_get_time(void);
void esp_rom_delay_us(uint32_t us);
void ets_delay_us(uint32_t us);
