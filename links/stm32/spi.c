/* The STM32's SPI master. Its rate depends on a bus clock that the source does not state. */
#include "registers.h"

enum { UNITS = sizeof lcdsim_spis / sizeof *lcdsim_spis };

/* DR has a high bit, which a store clears. */
#define NOT_STORED 0x80000000u

SPI_TypeDef lcdsim_spis[] = {[0 ... UNITS - 1] = {.lcdsim_live = {{.DR = NOT_STORED}}}};

LCDSIM_API SPI_HandleTypeDef hspi1 = {.Instance = SPI1}, hspi2 = {.Instance = SPI2},
                             hspi3 = {.Instance = SPI3}, hspi4 = {.Instance = SPI4},
                             hspi5 = {.Instance = SPI5}, hspi6 = {.Instance = SPI6};

static uint32_t committed_cr1[UNITS];
static uint8_t word_in_flight[2];
static SPI_HandleTypeDef *busy_handle;

static int mode_of(uint32_t cr1) { return (int)(cr1 & (SPI_CR1_CPOL | SPI_CR1_CPHA)); }

static lcdsim_spi_format format_of(const SPI_TypeDef *unit) {
  int size = (int)(unit->CR2 & SPI_CR2_DS) >> SPI_CR2_DS_Pos;
  int bits = unit->CR1 & SPI_CR1_DFF ? 16 : size ? size + 1 : 8;
  return (lcdsim_spi_format){lcdsim_unstated_hz(0), mode_of(unit->CR1),
                             (unit->CR1 & SPI_CR1_LSBFIRST) != 0, bits};
}

/* ---- Registers and LL ---- */

static void send_word(SPI_TypeDef *unit, uint32_t word) {
  lcdsim_spi_format format = format_of(unit);
  lcdsim_spi_finish();
  word_in_flight[0] = (uint8_t)word;
  word_in_flight[1] = format.word_bits > 8 ? (uint8_t)(word >> 8) : 0;
  lcdsim_spi_start(&(lcdsim_spi_job){
      .format = format, .out = word_in_flight, .in = word_in_flight, .bits = (size_t)format.word_bits});
}

static uint16_t received_word(void) { return (uint16_t)(word_in_flight[0] | word_in_flight[1] << 8); }

void lcdsim_spi_commit(void) {
  for (int i = 0; i < UNITS; i++) {
    SPI_TypeDef *unit = &lcdsim_spis[i];
    if (unit->CR1 != committed_cr1[i]) lcdsim_spi_idle(mode_of(committed_cr1[i] = unit->CR1));
    uint32_t word = unit->lcdsim_live->DR;
    if ((word & ~0xFFFFu) == NOT_STORED) continue;
    unit->lcdsim_live->DR = NOT_STORED;
    send_word(unit, word);
  }
}

/* A store to DR waits for the word before it, so there is always room for one. */
uint32_t lcdsim_spi_status(void) {
  return SPI_SR_TXE | (lcdsim_spi_poll() > 0 ? SPI_SR_BSY : SPI_SR_RXNE);
}

int lcdsim_spi_access(void) {
  uint32_t status = lcdsim_spi_status();
  for (int i = 0; i < UNITS; i++) {
    lcdsim_spis[i].lcdsim_live->SR = status;
    lcdsim_spis[i].lcdsim_live->DR = NOT_STORED | received_word();
  }
  return 0;
}

LCDSIM_API ErrorStatus LL_SPI_Init(SPI_TypeDef *spi, const LL_SPI_InitTypeDef *init) {
  spi->CR1 = init->Mode | init->ClockPolarity | init->ClockPhase | init->BitOrder;
  spi->CR2 = init->DataWidth;
  lcdsim_call();
  return SUCCESS;
}

LCDSIM_API void LL_SPI_Enable(SPI_TypeDef *spi) {
  if (spi) spi->CR1 |= SPI_CR1_SPE;
}

LCDSIM_API void LL_SPI_Disable(SPI_TypeDef *spi) {
  if (spi) spi->CR1 &= ~(uint32_t)SPI_CR1_SPE;
}

LCDSIM_API void LL_SPI_TransmitData16(SPI_TypeDef *spi, uint16_t word) {
  lcdsim_call();
  send_word(spi, word);
}

LCDSIM_API uint16_t LL_SPI_ReceiveData16(SPI_TypeDef *spi) {
  (void)spi;
  lcdsim_call();
  return received_word();
}

/* ---- HAL ---- */

static SPI_TypeDef registers_for(const SPI_InitTypeDef *init) {
  uint32_t cr1 = SPI_MODE_MASTER | init->CLKPolarity | init->CLKPhase | init->FirstBit;
  return (SPI_TypeDef){cr1, init->DataSize, {{.DR = NOT_STORED}}};
}

LCDSIM_API HAL_StatusTypeDef HAL_SPI_Init(SPI_HandleTypeDef *spi) {
  lcdsim_call();
  if (!spi) return HAL_ERROR;
  HAL_SPI_MspInit(spi);
  SPI_TypeDef registers = registers_for(&spi->Init);
  if (spi->Instance) *spi->Instance = registers;
  lcdsim_spi_idle(mode_of(registers.CR1));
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
  SPI_TypeDef registers = is_set_up ? *spi->Instance : registers_for(&spi->Init);
  lcdsim_spi_job job = {format_of(&registers), out ? out : in, in, 0, 0, done, spi, 0};
  job.bits = (size_t)words * (size_t)job.format.word_bits;
  job.releases_sda = !out && spi->Init.Direction == SPI_DIRECTION_1LINE;
  if (done) {
    if (spi->hdmatx && spi->hdmatx->Init.Mode == DMA_CIRCULAR) {
      lcdsim_refuse("circular DMA is not modelled");
    }
    if (spi->hdmatx) spi->hdmatx->State = HAL_DMA_STATE_BUSY;
    spi->State = !in ? HAL_SPI_STATE_BUSY_TX : !out ? HAL_SPI_STATE_BUSY_RX : HAL_SPI_STATE_BUSY_TX_RX;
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
