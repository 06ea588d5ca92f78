/* The SPI master: the registers, the HAL and LL. A part of lcdsim_stm32.h. */

typedef struct {
  __IO uint32_t CR1, CR2;
  struct {
    __IO uint32_t DR, SR;
  } lcdsim_live[1];
} SPI_TypeDef;

extern SPI_TypeDef lcdsim_spis[6];
int lcdsim_spi_access_data(void);
int lcdsim_spi_access_status(void);

#define SPI1 (&lcdsim_spis[0])
#define SPI2 (&lcdsim_spis[1])
#define SPI3 (&lcdsim_spis[2])
#define SPI4 (&lcdsim_spis[3])
#define SPI5 (&lcdsim_spis[4])
#define SPI6 (&lcdsim_spis[5])

enum {
  SPI_CR1_CPHA = 1, SPI_CR1_CPOL = 2, SPI_CR1_MSTR = 4, SPI_CR1_BR_0 = 8, SPI_CR1_BR_1 = 0x10,
  SPI_CR1_BR_2 = 0x20, SPI_CR1_BR = 0x38, SPI_CR1_BR_Msk = 0x38, SPI_CR1_BR_Pos = 3,
  SPI_CR1_SPE = 0x40, SPI_CR1_LSBFIRST = 0x80, SPI_CR1_SSI = 0x100, SPI_CR1_SSM = 0x200,
  SPI_CR1_RXONLY = 0x400, SPI_CR1_DFF = 0x800, SPI_CR1_CRCEN = 0x2000, SPI_CR1_BIDIOE = 0x4000,
  SPI_CR1_BIDIMODE = 0x8000, SPI_CR2_SSOE = 4, SPI_CR2_DS_0 = 0x100, SPI_CR2_DS_1 = 0x200,
  SPI_CR2_DS_2 = 0x400, SPI_CR2_DS_3 = 0x800, SPI_CR2_DS = 0xF00, SPI_CR2_DS_Pos = 8,
  SPI_CR2_FRXTH = 0x1000, SPI_SR_RXNE = 1, SPI_SR_TXE = 2, SPI_SR_OVR = 0x40, SPI_SR_BSY = 0x80
};

/* ---- HAL ---- */

/* The constants that matter are the bits of CR1, and for the word size of CR2. */
#define LCDSIM_WORD_SIZE(prefix, n) prefix##n##BIT = (n - 1) << 8,
#define LCDSIM_WORD_SIZES(p)                                                                \
  LCDSIM_WORD_SIZE(p, 4) LCDSIM_WORD_SIZE(p, 5) LCDSIM_WORD_SIZE(p, 6) LCDSIM_WORD_SIZE(p, 7) \
  LCDSIM_8_TO_15(LCDSIM_WORD_SIZE, p) LCDSIM_WORD_SIZE(p, 16)
#define LCDSIM_PRESCALERS(p) \
  p##2 = 0, p##4 = 8, p##8 = 16, p##16 = 24, p##32 = 32, p##64 = 40, p##128 = 48, p##256 = 56,
enum {
  LCDSIM_WORD_SIZES(SPI_DATASIZE_) LCDSIM_PRESCALERS(SPI_BAUDRATEPRESCALER_)
  SPI_MODE_SLAVE = 0, SPI_MODE_MASTER = SPI_CR1_MSTR | SPI_CR1_SSI,
  SPI_DIRECTION_2LINES = 0, SPI_DIRECTION_2LINES_TXONLY = 0, SPI_DIRECTION_1LINE = SPI_CR1_BIDIMODE,
  SPI_POLARITY_LOW = 0, SPI_POLARITY_HIGH = SPI_CR1_CPOL,
  SPI_PHASE_1EDGE = 0, SPI_PHASE_2EDGE = SPI_CR1_CPHA,
  SPI_FIRSTBIT_MSB = 0, SPI_FIRSTBIT_LSB = SPI_CR1_LSBFIRST,
  SPI_NSS_SOFT = SPI_CR1_SSM, SPI_NSS_HARD_OUTPUT = SPI_CR2_SSOE << 16,
  SPI_FLAG_RXNE = SPI_SR_RXNE, SPI_FLAG_TXE = SPI_SR_TXE, SPI_FLAG_BSY = SPI_SR_BSY,
  SPI_TIMODE_DISABLE = 0, SPI_TIMODE_DISABLED = 0, SPI_CRCCALCULATION_DISABLE = 0,
  SPI_CRCCALCULATION_DISABLED = 0, SPI_CRC_LENGTH_DATASIZE = 0, SPI_CRC_LENGTH_8BIT = 0,
  SPI_NSS_PULSE_DISABLE = 0, SPI_NSS_PULSE_ENABLE = 1, SPI_NSS_POLARITY_LOW = 0,
  SPI_FIFO_THRESHOLD_01DATA = 0, SPI_CRC_INITIALIZATION_ALL_ZERO_PATTERN = 0,
  SPI_MASTER_SS_IDLENESS_00CYCLE = 0, SPI_MASTER_INTERDATA_IDLENESS_00CYCLE = 0,
  SPI_MASTER_RX_AUTOSUSP_DISABLE = 0, SPI_MASTER_KEEP_IO_STATE_DISABLE = 0,
  SPI_MASTER_KEEP_IO_STATE_ENABLE = 1, SPI_IO_SWAP_DISABLE = 0,
  SPI_RDY_MASTER_MANAGEMENT_INTERNALLY = 0, SPI_RDY_POLARITY_HIGH = 0, HAL_SPI_ERROR_NONE = 0
};

typedef struct {
  uint32_t Mode, Direction, DataSize, CLKPolarity, CLKPhase, NSS, BaudRatePrescaler, FirstBit;
  uint32_t TIMode, CRCCalculation, CRCPolynomial, CRCLength, NSSPMode, NSSPolarity, FifoThreshold;
  uint32_t TxCRCInitializationPattern, RxCRCInitializationPattern, MasterSSIdleness;
  uint32_t MasterInterDataIdleness, MasterReceiverAutoSusp, MasterKeepIOState, IOSwap;
  uint32_t ReadyMasterManagement, ReadyPolarity;
} SPI_InitTypeDef;

/* READY is 0, so that a test's handle needs no setting up. */
typedef enum {
  HAL_SPI_STATE_READY, HAL_SPI_STATE_RESET, HAL_SPI_STATE_BUSY, HAL_SPI_STATE_BUSY_TX,
  HAL_SPI_STATE_BUSY_RX, HAL_SPI_STATE_BUSY_TX_RX, HAL_SPI_STATE_ERROR, HAL_SPI_STATE_ABORT
} HAL_SPI_StateTypeDef;

typedef enum {
  HAL_SPI_TX_COMPLETE_CB_ID, HAL_SPI_RX_COMPLETE_CB_ID, HAL_SPI_TX_RX_COMPLETE_CB_ID,
  HAL_SPI_ERROR_CB_ID
} HAL_SPI_CallbackIDTypeDef;

typedef struct __SPI_HandleTypeDef {
  SPI_TypeDef *Instance;
  SPI_InitTypeDef Init;
  DMA_HandleTypeDef *hdmatx, *hdmarx;
  HAL_LockTypeDef Lock;
  __IO HAL_SPI_StateTypeDef State;
  __IO uint32_t ErrorCode;
  void (*lcdsim_callbacks[HAL_SPI_ERROR_CB_ID + 1])(struct __SPI_HandleTypeDef *);
} SPI_HandleTypeDef;

typedef void (*pSPI_CallbackTypeDef)(SPI_HandleTypeDef *);

HAL_StatusTypeDef HAL_SPI_Init(SPI_HandleTypeDef *spi);
HAL_StatusTypeDef HAL_SPI_DeInit(SPI_HandleTypeDef *spi);
HAL_StatusTypeDef HAL_SPI_Transmit(SPI_HandleTypeDef *spi, const uint8_t *out, uint16_t words,
                                   uint32_t timeout_ms);
HAL_StatusTypeDef HAL_SPI_Receive(SPI_HandleTypeDef *spi, uint8_t *in, uint16_t words,
                                  uint32_t timeout_ms);
HAL_StatusTypeDef HAL_SPI_TransmitReceive(SPI_HandleTypeDef *spi, const uint8_t *out, uint8_t *in,
                                          uint16_t words, uint32_t timeout_ms);
HAL_StatusTypeDef HAL_SPI_Transmit_DMA(SPI_HandleTypeDef *spi, const uint8_t *out, uint16_t words);
HAL_StatusTypeDef HAL_SPI_Receive_DMA(SPI_HandleTypeDef *spi, uint8_t *in, uint16_t words);
HAL_StatusTypeDef HAL_SPI_TransmitReceive_DMA(SPI_HandleTypeDef *spi, const uint8_t *out,
                                              uint8_t *in, uint16_t words);
HAL_StatusTypeDef HAL_SPI_Abort(SPI_HandleTypeDef *spi);
HAL_StatusTypeDef HAL_SPI_RegisterCallback(SPI_HandleTypeDef *spi, HAL_SPI_CallbackIDTypeDef id,
                                           pSPI_CallbackTypeDef callback);
HAL_SPI_StateTypeDef HAL_SPI_GetState(const SPI_HandleTypeDef *spi);
#define HAL_SPI_Transmit_IT HAL_SPI_Transmit_DMA
#define HAL_SPI_Receive_IT HAL_SPI_Receive_DMA
#define HAL_SPI_TransmitReceive_IT HAL_SPI_TransmitReceive_DMA
#define HAL_SPI_DMAStop HAL_SPI_Abort
#define HAL_SPI_GetError(spi) ((spi)->ErrorCode)

void HAL_SPI_MspInit(SPI_HandleTypeDef *spi);
void HAL_SPI_MspDeInit(SPI_HandleTypeDef *spi);
void HAL_SPI_TxCpltCallback(SPI_HandleTypeDef *spi);
void HAL_SPI_RxCpltCallback(SPI_HandleTypeDef *spi);
void HAL_SPI_TxRxCpltCallback(SPI_HandleTypeDef *spi);
void HAL_SPI_ErrorCallback(SPI_HandleTypeDef *spi);

uint32_t lcdsim_spi_status(void);
#define __HAL_SPI_GET_FLAG(spi, flag) ((void)(spi), (lcdsim_spi_status() & (flag)) == (flag))
#define __HAL_SPI_ENABLE(spi) LL_SPI_Enable((spi)->Instance)
#define __HAL_SPI_DISABLE(spi) LL_SPI_Disable((spi)->Instance)
#define __HAL_SPI_CLEAR_OVRFLAG(spi) ((void)(spi))

/* ---- LL ---- */

typedef struct {
  uint32_t TransferDirection, Mode, DataWidth, ClockPolarity, ClockPhase, NSS, BaudRate, BitOrder;
  uint32_t CRCCalculation, CRCPoly;
} LL_SPI_InitTypeDef;

enum {
  LCDSIM_WORD_SIZES(LL_SPI_DATAWIDTH_) LCDSIM_PRESCALERS(LL_SPI_BAUDRATEPRESCALER_DIV)
  LL_SPI_FULL_DUPLEX = 0, LL_SPI_HALF_DUPLEX_TX = SPI_CR1_BIDIMODE | SPI_CR1_BIDIOE,
  LL_SPI_MODE_MASTER = SPI_MODE_MASTER, LL_SPI_NSS_SOFT = SPI_NSS_SOFT,
  LL_SPI_NSS_HARD_OUTPUT = SPI_NSS_HARD_OUTPUT,
  LL_SPI_POLARITY_LOW = 0, LL_SPI_POLARITY_HIGH = SPI_CR1_CPOL,
  LL_SPI_PHASE_1EDGE = 0, LL_SPI_PHASE_2EDGE = SPI_CR1_CPHA,
  LL_SPI_MSB_FIRST = 0, LL_SPI_LSB_FIRST = SPI_CR1_LSBFIRST, LL_SPI_CRCCALCULATION_DISABLE = 0,
  LL_SPI_PROTOCOL_MOTOROLA = 0, LL_SPI_RX_FIFO_TH_QUARTER = 0
};

ErrorStatus LL_SPI_Init(SPI_TypeDef *spi, const LL_SPI_InitTypeDef *init);
void LL_SPI_Enable(SPI_TypeDef *spi);
void LL_SPI_Disable(SPI_TypeDef *spi);
void LL_SPI_TransmitData16(SPI_TypeDef *spi, uint16_t word);
uint16_t LL_SPI_ReceiveData16(SPI_TypeDef *spi);
#define LL_SPI_TransmitData8(spi, byte) LL_SPI_TransmitData16(spi, (uint8_t)(byte))
#define LL_SPI_ReceiveData8(spi) ((uint8_t)LL_SPI_ReceiveData16(spi))
#define LL_SPI_IsEnabled(spi) (((spi)->CR1 & SPI_CR1_SPE) != 0)
#define LL_SPI_IsActiveFlag_TXE(spi) __HAL_SPI_GET_FLAG(spi, SPI_SR_TXE)
#define LL_SPI_IsActiveFlag_RXNE(spi) __HAL_SPI_GET_FLAG(spi, SPI_SR_RXNE)
#define LL_SPI_IsActiveFlag_BSY(spi) __HAL_SPI_GET_FLAG(spi, SPI_SR_BSY)
#define LL_SPI_SetClockPolarity(spi, value) MODIFY_REG((spi)->CR1, SPI_CR1_CPOL, value)
#define LL_SPI_SetClockPhase(spi, value) MODIFY_REG((spi)->CR1, SPI_CR1_CPHA, value)
#define LL_SPI_SetTransferBitOrder(spi, value) MODIFY_REG((spi)->CR1, SPI_CR1_LSBFIRST, value)
#define LL_SPI_SetBaudRatePrescaler(spi, value) MODIFY_REG((spi)->CR1, SPI_CR1_BR, value)
#define LL_SPI_SetDataWidth(spi, value) MODIFY_REG((spi)->CR2, SPI_CR2_DS, value)
LCDSIM_NO_EFFECT(LL_SPI_SetStandard)
LCDSIM_NO_EFFECT(LL_SPI_SetRxFIFOThreshold)
LCDSIM_NO_EFFECT(LL_SPI_EnableNSSPulseMgt)
LCDSIM_NO_EFFECT(LL_SPI_DisableNSSPulseMgt)
LCDSIM_NO_EFFECT(LL_SPI_ClearFlag_OVR)
