/* ESP-IDF's SPI master. Every transaction goes through one queue, which interrupts work off. */
#include "shared.h"

struct spi_device_t {
  spi_device_interface_config_t config;
  spi_host_device_t host;
  uint32_t hz;
  int unfinished;
  bool is_selected;
  QueueHandle_t results;
};

typedef enum { COMMAND, ADDRESS, DUMMY, WRITE, READ, END } phase;

typedef struct request {
  struct request *next;
  spi_device_handle_t device;
  spi_transaction_t *transaction;
  bool has_result;
  uint32_t site;
} request;

/* 0 for a bus that is not initialised. */
static size_t max_bytes[SPI_HOST_MAX];

static request *first;
static phase next_phase;

static bool exists(spi_host_device_t host) { return host >= 0 && host < SPI_HOST_MAX; }

size_t lcdsim_spi_max_bytes(spi_device_handle_t device) { return max_bytes[device->host]; }

/* ---- Running a transaction ---- */

/* How long the unit holds its select around the clock is not documented, so it counts as code. */
static void set_select(spi_device_handle_t device, bool selects, uint64_t extra_cycles) {
  if (device->config.spics_io_num < 0 || device->is_selected == selects) return;
  uint64_t extra_ps = extra_cycles * (LCDSIM_SECOND / device->hz);
  bool is_active_high = device->config.flags & SPI_DEVICE_POSITIVE_CS;
  device->is_selected = selects;
  lcdsim_unknown_wait(selects ? 0 : extra_ps);
  lcdsim_pad_write(device->config.spics_io_num, selects == is_active_high);
  if (selects) lcdsim_unknown_wait(extra_ps);
}

/* The bits of a command or an address, as a stream. */
static const void *stream_of(uint64_t value, size_t bits, bool lsb_first) {
  static uint64_t stream;
  stream = lsb_first || bits == 0 ? value : __builtin_bswap64(value << (64 - bits));
  return &stream;
}

static lcdsim_spi_job job_for(const request *at, phase step) {
  const spi_device_interface_config_t *config = &at->device->config;
  spi_transaction_t *base = at->transaction;
  const spi_transaction_ext_t *sizes = (const spi_transaction_ext_t *)base;
  const void *out = base->flags & SPI_TRANS_USE_TXDATA ? base->tx_data : base->tx_buffer;
  void *in = base->flags & SPI_TRANS_USE_RXDATA ? base->rx_data : base->rx_buffer;
  bool is_half_duplex = config->flags & SPI_DEVICE_HALFDUPLEX;
  bool lsb_first =
      config->flags & (step == READ ? SPI_DEVICE_RXBIT_LSBFIRST : SPI_DEVICE_TXBIT_LSBFIRST);
  lcdsim_spi_job job = {.format = {at->device->hz, config->mode & 3, lsb_first, 8}};
  if (step == COMMAND) {
    job.bits = base->flags & SPI_TRANS_VARIABLE_CMD ? sizes->command_bits : config->command_bits;
    job.out = stream_of(base->cmd, job.bits, lsb_first);
  } else if (step == ADDRESS) {
    job.bits = base->flags & SPI_TRANS_VARIABLE_ADDR ? sizes->address_bits : config->address_bits;
    job.out = stream_of(base->addr, job.bits, lsb_first);
  } else if (step == DUMMY) {
    job.bits = base->flags & SPI_TRANS_VARIABLE_DUMMY ? sizes->dummy_bits : config->dummy_bits;
  } else if (step == WRITE) {
    job.bits = is_half_duplex && !out ? 0 : base->length;
    job.out = out;
    job.in = is_half_duplex ? NULL : in;
    job.max_bits_in = base->rxlength;
  } else if (is_half_duplex && in) {
    job.bits = base->rxlength;
    job.in = in;
    job.releases_sda = (config->flags & SPI_DEVICE_3WIRE) != 0;
  }
  return job;
}

static void begin(void *unused);

static void end(void) {
  request done = *first;
  spi_device_handle_t device = done.device;
  if (!(done.transaction->flags & SPI_TRANS_CS_KEEP_ACTIVE)) {
    set_select(device, false, device->config.cs_ena_posttrans);
  }
  if (device->config.post_cb) device->config.post_cb(done.transaction);
  if (done.has_result) xQueueSend(device->results, &done.transaction, 0);
  device->unfinished--;
  lcdsim_signal(device);
  done.next = first->next;
  free(first);
  first = done.next;
  if (first) lcdsim_interrupt(begin, NULL);
}

static void run_next_phase(void *unused) {
  (void)unused;
  lcdsim_set_site(first->site);
  while (next_phase < END) {
    lcdsim_spi_job job = job_for(first, next_phase++);
    job.done = run_next_phase;
    if (job.bits > 0) {
      lcdsim_spi_start(&job);
      return;
    }
  }
  end();
}

static void begin(void *unused) {
  spi_device_handle_t device = first->device;
  lcdsim_set_site(first->site);
  lcdsim_spi_idle(device->config.mode & 3);
  if (device->config.pre_cb) device->config.pre_cb(first->transaction);
  lcdsim_this_platform.commit_registers();
  lcdsim_set_site(first->site);
  set_select(device, true, device->config.cs_ena_pretrans);
  next_phase = COMMAND;
  run_next_phase(unused);
}

static void await_at_most(spi_device_handle_t device, int unfinished) {
  while (device->unfinished > unfinished) lcdsim_wait_for(device, LCDSIM_FOREVER);
}

static esp_err_t check(spi_device_handle_t device, const spi_transaction_t *transaction) {
  lcdsim_call();
  if (!device) return lcdsim_reject(ESP_ERR_INVALID_ARG, "the SPI device's handle is not valid");
  if (transaction->flags & SPI_TRANS_USE_TXDATA && transaction->length > 32) {
    return lcdsim_reject(ESP_ERR_INVALID_ARG, "tx_data holds no more than 32 bits");
  }
  if (transaction->length > 8 * lcdsim_spi_max_bytes(device)) {
    return lcdsim_reject(ESP_ERR_INVALID_ARG,
                         "a transaction exceeds max_transfer_sz, or 64 bytes without DMA");
  }
  return ESP_OK;
}

static esp_err_t enqueue(spi_device_handle_t device, spi_transaction_t *transaction,
                         bool has_result) {
  request *added = malloc(sizeof *added), **last = &first;
  if (!added) return ESP_ERR_NO_MEM;
  *added = (request){NULL, device, transaction, has_result, lcdsim_site()};
  while (*last) last = &(*last)->next;
  *last = added;
  device->unfinished++;
  if (first == added) lcdsim_interrupt(begin, NULL);
  return ESP_OK;
}

/* ---- The driver's interface ---- */

LCDSIM_API esp_err_t spi_bus_initialize(spi_host_device_t host, const spi_bus_config_t *config,
                                        spi_dma_chan_t dma) {
  lcdsim_call();
  if (!exists(host)) return lcdsim_reject(ESP_ERR_INVALID_ARG, "there is no such SPI host");
  if (max_bytes[host]) return ESP_ERR_INVALID_STATE;
  /* DMA takes whole descriptors. */
  size_t asked = config->max_transfer_sz > 0 ? (size_t)config->max_transfer_sz : 1;
  size_t descriptors = (asked + SPI_MAX_DMA_LEN - 1) / SPI_MAX_DMA_LEN;
  max_bytes[host] = dma ? descriptors * SPI_MAX_DMA_LEN : SOC_SPI_MAXIMUM_BUFFER_SIZE;
  return ESP_OK;
}

LCDSIM_API esp_err_t spi_bus_free(spi_host_device_t host) {
  if (!exists(host) || !max_bytes[host]) return ESP_ERR_INVALID_STATE;
  max_bytes[host] = 0;
  return ESP_OK;
}

/* The driver picks the divider of 80 MHz that comes closest. */
static uint32_t actual_hz(uint32_t wanted) {
  if (wanted >= APB_CLK_FREQ) return APB_CLK_FREQ;
  uint32_t divider = APB_CLK_FREQ / wanted;
  uint32_t above = APB_CLK_FREQ / divider, below = APB_CLK_FREQ / (divider + 1);
  return above - wanted < wanted - below ? above : below;
}

LCDSIM_API esp_err_t spi_bus_add_device(spi_host_device_t host,
                                        const spi_device_interface_config_t *config,
                                        spi_device_handle_t *device) {
  enum { MAX_RESULTS = 256 };
  lcdsim_call();
  if (!exists(host) || !max_bytes[host]) {
    return lcdsim_reject(ESP_ERR_INVALID_STATE, "the SPI bus is not initialised");
  }
  if (config->clock_speed_hz <= 0 || config->command_bits > 16 || config->address_bits > 64) {
    return lcdsim_reject(ESP_ERR_INVALID_ARG, "the SPI device's clock or phases are out of range");
  }
  if (!(*device = calloc(1, sizeof **device))) return ESP_ERR_NO_MEM;
  (*device)->config = *config;
  (*device)->host = host;
  (*device)->hz = actual_hz((uint32_t)config->clock_speed_hz);
  (*device)->results = xQueueCreate(MAX_RESULTS, sizeof(spi_transaction_t *));
  lcdsim_pad_use_as_select(config->spics_io_num);
  lcdsim_pad_write(config->spics_io_num, !(config->flags & SPI_DEVICE_POSITIVE_CS));
  lcdsim_spi_idle(config->mode & 3);
  return ESP_OK;
}

LCDSIM_API esp_err_t spi_bus_remove_device(spi_device_handle_t device) {
  if (!device) return ESP_ERR_INVALID_ARG;
  if (device->unfinished > 0) return ESP_ERR_INVALID_STATE;
  vQueueDelete(device->results);
  free(device);
  return ESP_OK;
}

/* The queue holds queue_size transactions besides the one that is under way. */
LCDSIM_API esp_err_t spi_device_queue_trans(spi_device_handle_t device,
                                            spi_transaction_t *transaction, TickType_t ticks) {
  esp_err_t result = check(device, transaction);
  if (result != ESP_OK) return result;
  if (ticks == 0 && device->unfinished > device->config.queue_size) {
    return lcdsim_reject(ESP_ERR_TIMEOUT, "the SPI device's queue is full");
  }
  await_at_most(device, device->config.queue_size);
  return enqueue(device, transaction, !(device->config.flags & SPI_DEVICE_NO_RETURN_RESULT));
}

LCDSIM_API esp_err_t spi_device_get_trans_result(spi_device_handle_t device,
                                                 spi_transaction_t **transaction,
                                                 TickType_t ticks) {
  if (!device) return ESP_ERR_INVALID_ARG;
  return xQueueReceive(device->results, transaction, ticks) ? ESP_OK : ESP_ERR_TIMEOUT;
}

LCDSIM_API esp_err_t spi_device_polling_start(spi_device_handle_t device,
                                              spi_transaction_t *transaction, TickType_t ticks) {
  (void)ticks;
  esp_err_t result = check(device, transaction);
  return result != ESP_OK ? result : enqueue(device, transaction, false);
}

LCDSIM_API esp_err_t spi_device_polling_end(spi_device_handle_t device, TickType_t ticks) {
  (void)ticks;
  if (!device) return ESP_ERR_INVALID_ARG;
  await_at_most(device, 0);
  return ESP_OK;
}

LCDSIM_API esp_err_t spi_device_polling_transmit(spi_device_handle_t device,
                                                 spi_transaction_t *transaction) {
  esp_err_t result = spi_device_polling_start(device, transaction, portMAX_DELAY);
  return result != ESP_OK ? result : spi_device_polling_end(device, portMAX_DELAY);
}

LCDSIM_API esp_err_t spi_device_transmit(spi_device_handle_t device,
                                         spi_transaction_t *transaction) {
  return spi_device_polling_transmit(device, transaction);
}

static SemaphoreHandle_t lock_of(spi_device_handle_t device) {
  static SemaphoreHandle_t locks[SPI_HOST_MAX];
  if (!locks[device->host]) locks[device->host] = xSemaphoreCreateRecursiveMutex();
  return locks[device->host];
}

LCDSIM_API esp_err_t spi_device_acquire_bus(spi_device_handle_t device, TickType_t ticks) {
  if (!device) return ESP_ERR_INVALID_ARG;
  return xSemaphoreTakeRecursive(lock_of(device), ticks) ? ESP_OK : ESP_ERR_TIMEOUT;
}

LCDSIM_API void spi_device_release_bus(spi_device_handle_t device) {
  if (!device) return;
  if (device->unfinished == 0) set_select(device, false, 0);
  xSemaphoreGiveRecursive(lock_of(device));
}

LCDSIM_API esp_err_t spi_device_get_actual_freq(spi_device_handle_t device, int *khz) {
  if (!device) return ESP_ERR_INVALID_ARG;
  *khz = (int)(device->hz / 1000);
  return ESP_OK;
}
