/* The HAL's SPI master. */
#include "registers.h"

LCDSIM_API SPI_HandleTypeDef hspi1 = {.Instance = SPI1}, hspi2 = {.Instance = SPI2},
                             hspi3 = {.Instance = SPI3}, hspi4 = {.Instance = SPI4},
                             hspi5 = {.Instance = SPI5}, hspi6 = {.Instance = SPI6};

static SPI_HandleTypeDef *busy_handle;

static uint32_t cr1_for(const SPI_InitTypeDef *init) {
  return SPI_MODE_MASTER | init->CLKPolarity | init->CLKPhase | init->FirstBit;
}

LCDSIM_API HAL_StatusTypeDef HAL_SPI_Init(SPI_HandleTypeDef *spi) {
  lcdsim_call();
  if (!spi) return HAL_ERROR;
  HAL_SPI_MspInit(spi);
  if (spi->Instance) {
    spi->Instance->CR1 = cr1_for(&spi->Init);
    spi->Instance->CR2 = spi->Init.DataSize;
  }
  lcdsim_spi_idle(lcdsim_spi_mode_of(cr1_for(&spi->Init)));
  spi->State = HAL_SPI_STATE_READY;
  return HAL_OK;
}

LCDSIM_API HAL_StatusTypeDef HAL_SPI_DeInit(SPI_HandleTypeDef *spi) {
  HAL_SPI_Abort(spi);
  HAL_SPI_MspDeInit(spi);
  spi->State = HAL_SPI_STATE_RESET;
  return HAL_OK;
}

static void complete(void *handle) {
  static const pSPI_CallbackTypeDef usual[] = {HAL_SPI_TxCpltCallback, HAL_SPI_RxCpltCallback,
                                               HAL_SPI_TxRxCpltCallback};
  SPI_HandleTypeDef *spi = handle;
  if (spi->State < HAL_SPI_STATE_BUSY_TX) return;
  unsigned id = spi->State - HAL_SPI_STATE_BUSY_TX;
  spi->State = HAL_SPI_STATE_READY;
  if (spi->hdmatx) spi->hdmatx->State = HAL_DMA_STATE_READY;
  (spi->lcdsim_callbacks[id] ? spi->lcdsim_callbacks[id] : usual[id])(spi);
}

/* `done` is NULL for a transfer that blocks. */
static HAL_StatusTypeDef start(SPI_HandleTypeDef *spi, const uint8_t *out, uint8_t *in,
                               uint16_t words, void (*done)(void *)) {
  lcdsim_call();
  if (!spi) lcdsim_refuse("an SPI function is given no handle");
  if (spi->State != HAL_SPI_STATE_READY) {
    lcdsim_note("the HAL refuses an SPI transfer, because the handle is busy or not initialised");
    return HAL_BUSY;
  }
  if (words == 0 || (!out && !in)) return HAL_ERROR;
  int is_set_up = spi->Instance && spi->Instance->CR1 & SPI_CR1_MSTR;
  if (!is_set_up && spi->Init.Mode != SPI_MODE_MASTER) {
    lcdsim_note("SPI is used without HAL_SPI_Init, so whatever Init leaves out is as for mode 0");
  }
  lcdsim_spi_format format = is_set_up
                                 ? lcdsim_spi_format_of(spi->Instance->CR1, spi->Instance->CR2)
                                 : lcdsim_spi_format_of(cr1_for(&spi->Init), spi->Init.DataSize);
  lcdsim_spi_job job = {format, out ? out : in, in, 0, 0, done, spi, 0};
  job.bits = (size_t)words * (size_t)job.format.word_bits;
  job.releases_sda = !out && spi->Init.Direction == SPI_DIRECTION_1LINE;
  if (done) {
    if (spi->hdmatx && spi->hdmatx->Init.Mode == DMA_CIRCULAR) {
      lcdsim_refuse("circular DMA is not modelled");
    }
    if (spi->hdmatx) spi->hdmatx->State = HAL_DMA_STATE_BUSY;
    spi->State = !in    ? HAL_SPI_STATE_BUSY_TX
                 : !out ? HAL_SPI_STATE_BUSY_RX
                        : HAL_SPI_STATE_BUSY_TX_RX;
  }
  if (spi->Init.NSS == SPI_NSS_HARD_OUTPUT) {
    lcdsim_spi_select();
    lcdsim_unknown_wait(0);
  }
  lcdsim_spi_start(&job);
  busy_handle = spi;
  return HAL_OK;
}

LCDSIM_API HAL_StatusTypeDef HAL_SPI_TransmitReceive(SPI_HandleTypeDef *spi, const uint8_t *out,
                                                     uint8_t *in, uint16_t words,
                                                     uint32_t timeout_ms) {
  HAL_StatusTypeDef status = start(spi, out, in, words, NULL);
  if (status != HAL_OK) return status;
  uint64_t start_ps = lcdsim_now();
  lcdsim_spi_finish();
  if (lcdsim_bus_hz()) lcdsim_check_timeout(start_ps, timeout_ms);
  return HAL_OK;
}

LCDSIM_API HAL_StatusTypeDef HAL_SPI_Transmit(SPI_HandleTypeDef *spi, const uint8_t *out,
                                              uint16_t words, uint32_t timeout_ms) {
  return HAL_SPI_TransmitReceive(spi, out, NULL, words, timeout_ms);
}

LCDSIM_API HAL_StatusTypeDef HAL_SPI_Receive(SPI_HandleTypeDef *spi, uint8_t *in, uint16_t words,
                                             uint32_t timeout_ms) {
  return HAL_SPI_TransmitReceive(spi, NULL, in, words, timeout_ms);
}

LCDSIM_API HAL_StatusTypeDef HAL_SPI_TransmitReceive_DMA(SPI_HandleTypeDef *spi, const uint8_t *out,
                                                         uint8_t *in, uint16_t words) {
  return start(spi, out, in, words, complete);
}

LCDSIM_API HAL_StatusTypeDef HAL_SPI_Transmit_DMA(SPI_HandleTypeDef *spi, const uint8_t *out,
                                                  uint16_t words) {
  return start(spi, out, NULL, words, complete);
}

LCDSIM_API HAL_StatusTypeDef HAL_SPI_Receive_DMA(SPI_HandleTypeDef *spi, uint8_t *in,
                                                 uint16_t words) {
  return start(spi, NULL, in, words, complete);
}

LCDSIM_API HAL_StatusTypeDef HAL_SPI_Abort(SPI_HandleTypeDef *spi) {
  lcdsim_call();
  if (spi == busy_handle) lcdsim_spi_abort();
  spi->State = HAL_SPI_STATE_READY;
  if (spi->hdmatx) spi->hdmatx->State = HAL_DMA_STATE_READY;
  return HAL_OK;
}

LCDSIM_API HAL_StatusTypeDef HAL_SPI_RegisterCallback(SPI_HandleTypeDef *spi,
                                                      HAL_SPI_CallbackIDTypeDef id,
                                                      pSPI_CallbackTypeDef callback) {
  if (id > HAL_SPI_ERROR_CB_ID) return HAL_ERROR;
  spi->lcdsim_callbacks[id] = callback;
  return HAL_OK;
}

LCDSIM_API HAL_SPI_StateTypeDef HAL_SPI_GetState(const SPI_HandleTypeDef *spi) {
  lcdsim_spi_poll();
  return spi->State;
}

/* A test's SPI handle may have no DMA handle linked to it. */
LCDSIM_API HAL_DMA_StateTypeDef HAL_DMA_GetState(const DMA_HandleTypeDef *dma) {
  (void)dma;
  return lcdsim_spi_poll() > 0 ? HAL_DMA_STATE_BUSY : HAL_DMA_STATE_READY;
}

LCDSIM_API void HAL_SPI_MspInit(SPI_HandleTypeDef *spi) { (void)spi; }
LCDSIM_API void HAL_SPI_MspDeInit(SPI_HandleTypeDef *spi) { (void)spi; }
LCDSIM_API void HAL_SPI_TxCpltCallback(SPI_HandleTypeDef *spi) { (void)spi; }
LCDSIM_API void HAL_SPI_RxCpltCallback(SPI_HandleTypeDef *spi) { (void)spi; }
LCDSIM_API void HAL_SPI_TxRxCpltCallback(SPI_HandleTypeDef *spi) { (void)spi; }
