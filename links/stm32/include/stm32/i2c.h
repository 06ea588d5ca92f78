/* The HAL's I2C master. Its addresses have 8 bits. A part of lcdsim_stm32.h. */

typedef lcdsim_peripheral I2C_TypeDef;
#define I2C1 LCDSIM_PERIPHERAL(40)
#define I2C2 LCDSIM_PERIPHERAL(41)
#define I2C3 LCDSIM_PERIPHERAL(42)
#define I2C4 LCDSIM_PERIPHERAL(43)

enum {
  I2C_MEMADD_SIZE_8BIT = 1, I2C_MEMADD_SIZE_16BIT = 2, I2C_ADDRESSINGMODE_7BIT = 1,
  I2C_DUTYCYCLE_2 = 0, I2C_DUTYCYCLE_16_9 = 1, I2C_DUALADDRESS_DISABLE = 0, I2C_OA2_NOMASK = 0,
  I2C_GENERALCALL_DISABLE = 0, I2C_NOSTRETCH_DISABLE = 0, I2C_ANALOGFILTER_ENABLE = 0,
  I2C_ANALOGFILTER_DISABLE = 1, I2C_FLAG_BUSY = 1, HAL_I2C_ERROR_NONE = 0, HAL_I2C_ERROR_AF = 4
};

/* Timing depends on a clock that the source does not state, so only ClockSpeed gives a rate. */
typedef struct {
  uint32_t ClockSpeed, Timing, DutyCycle, OwnAddress1, AddressingMode, DualAddressMode;
  uint32_t OwnAddress2, OwnAddress2Masks, GeneralCallMode, NoStretchMode;
} I2C_InitTypeDef;

/* READY is 0, so that a test's handle needs no setting up. */
typedef enum {
  HAL_I2C_STATE_READY, HAL_I2C_STATE_RESET, HAL_I2C_STATE_BUSY, HAL_I2C_STATE_BUSY_TX,
  HAL_I2C_STATE_BUSY_RX, HAL_I2C_STATE_ERROR
} HAL_I2C_StateTypeDef;

typedef struct __I2C_HandleTypeDef {
  I2C_TypeDef *Instance;
  I2C_InitTypeDef Init;
  DMA_HandleTypeDef *hdmatx, *hdmarx;
  HAL_LockTypeDef Lock;
  __IO HAL_I2C_StateTypeDef State;
  __IO uint32_t ErrorCode;
  void (*lcdsim_callback)(struct __I2C_HandleTypeDef *);
} I2C_HandleTypeDef;

HAL_StatusTypeDef HAL_I2C_Init(I2C_HandleTypeDef *i2c);
HAL_StatusTypeDef HAL_I2C_DeInit(I2C_HandleTypeDef *i2c);
HAL_StatusTypeDef HAL_I2C_IsDeviceReady(I2C_HandleTypeDef *i2c, uint16_t address, uint32_t trials,
                                        uint32_t timeout_ms);
HAL_StatusTypeDef HAL_I2C_Master_Transmit(I2C_HandleTypeDef *i2c, uint16_t address,
                                          const uint8_t *out, uint16_t count, uint32_t timeout_ms);
HAL_StatusTypeDef HAL_I2C_Master_Receive(I2C_HandleTypeDef *i2c, uint16_t address, uint8_t *in,
                                         uint16_t count, uint32_t timeout_ms);
HAL_StatusTypeDef HAL_I2C_Mem_Write(I2C_HandleTypeDef *i2c, uint16_t address, uint16_t place,
                                    uint16_t place_bytes, const uint8_t *out, uint16_t count,
                                    uint32_t timeout_ms);
HAL_StatusTypeDef HAL_I2C_Mem_Read(I2C_HandleTypeDef *i2c, uint16_t address, uint16_t place,
                                   uint16_t place_bytes, uint8_t *in, uint16_t count,
                                   uint32_t timeout_ms);
HAL_StatusTypeDef HAL_I2C_Master_Transmit_DMA(I2C_HandleTypeDef *i2c, uint16_t address,
                                              const uint8_t *out, uint16_t count);
HAL_StatusTypeDef HAL_I2C_Mem_Write_DMA(I2C_HandleTypeDef *i2c, uint16_t address, uint16_t place,
                                        uint16_t place_bytes, const uint8_t *out, uint16_t count);
HAL_I2C_StateTypeDef HAL_I2C_GetState(const I2C_HandleTypeDef *i2c);
#define HAL_I2C_Master_Transmit_IT HAL_I2C_Master_Transmit_DMA
#define HAL_I2C_Mem_Write_IT HAL_I2C_Mem_Write_DMA
#define HAL_I2C_GetError(i2c) ((i2c)->ErrorCode)
#define __HAL_I2C_GET_FLAG(i2c, flag) ((flag) && HAL_I2C_GetState(i2c) >= HAL_I2C_STATE_BUSY)
LCDSIM_NO_EFFECT(HAL_I2CEx_ConfigAnalogFilter)
LCDSIM_NO_EFFECT(HAL_I2CEx_ConfigDigitalFilter)

void HAL_I2C_MspInit(I2C_HandleTypeDef *i2c);
void HAL_I2C_MspDeInit(I2C_HandleTypeDef *i2c);
void HAL_I2C_MasterTxCpltCallback(I2C_HandleTypeDef *i2c);
void HAL_I2C_MemTxCpltCallback(I2C_HandleTypeDef *i2c);
void HAL_I2C_ErrorCallback(I2C_HandleTypeDef *i2c);
