/* The HAL's I2C master. */
#include "registers.h"

LCDSIM_API I2C_HandleTypeDef hi2c1 = {.Instance = I2C1}, hi2c2 = {.Instance = I2C2},
                             hi2c3 = {.Instance = I2C3}, hi2c4 = {.Instance = I2C4};

/* A write of a place's 0 to 2 bytes and of `out`, and then a read into `in`. Any may be absent. */
typedef struct {
  uint16_t address, place, place_bytes, count;
  const uint8_t *out;
  uint8_t *in;
} transfer;

static HAL_StatusTypeDef run(I2C_HandleTypeDef *i2c, transfer what, uint32_t timeout_ms) {
  lcdsim_call();
  if (!i2c) lcdsim_refuse("an I2C function is given no handle");
  if (i2c->State != HAL_I2C_STATE_READY) {
    lcdsim_note("the HAL refuses an I2C transfer, because the handle is busy or not initialised");
    return HAL_BUSY;
  }
  uint32_t hz = i2c->Init.ClockSpeed ? i2c->Init.ClockSpeed : lcdsim_unstated_hz(0);
  uint64_t start_ps = lcdsim_now();
  uint8_t place[] = {(uint8_t)(what.place >> 8), (uint8_t)what.place};
  size_t place_bytes = what.place_bytes < 2 ? what.place_bytes : 2;
  int is_heard = 1;
  if (!what.in || place_bytes > 0) {
    is_heard = lcdsim_twi_address(hz, what.address >> 1u, 0) &&
               lcdsim_twi_write(place + 2 - place_bytes, place_bytes) &&
               lcdsim_twi_write(what.out, what.out ? what.count : 0);
  }
  if (is_heard && what.in && (is_heard = lcdsim_twi_address(hz, what.address >> 1u, 1))) {
    lcdsim_twi_read(what.in, what.count, 0);
  }
  lcdsim_twi_stop();
  if (i2c->Init.ClockSpeed || lcdsim_bus_hz()) lcdsim_check_timeout(start_ps, timeout_ms);
  i2c->ErrorCode = is_heard ? HAL_I2C_ERROR_NONE : HAL_I2C_ERROR_AF;
  return is_heard ? HAL_OK : HAL_ERROR;
}

static void complete(void *handle) {
  I2C_HandleTypeDef *i2c = handle;
  i2c->State = HAL_I2C_STATE_READY;
  (i2c->ErrorCode ? HAL_I2C_ErrorCallback : i2c->lcdsim_callback)(i2c);
}

/* The bytes go out before this returns, and the callback comes at the program's next call. */
static HAL_StatusTypeDef start(I2C_HandleTypeDef *i2c, transfer what,
                               void (*callback)(I2C_HandleTypeDef *)) {
  if (run(i2c, what, HAL_MAX_DELAY) == HAL_BUSY) return HAL_BUSY;
  i2c->State = HAL_I2C_STATE_BUSY_TX;
  i2c->lcdsim_callback = callback;
  lcdsim_interrupt(complete, i2c);
  return HAL_OK;
}

LCDSIM_API HAL_StatusTypeDef HAL_I2C_Init(I2C_HandleTypeDef *i2c) {
  lcdsim_call();
  HAL_I2C_MspInit(i2c);
  i2c->State = HAL_I2C_STATE_READY;
  return HAL_OK;
}

LCDSIM_API HAL_StatusTypeDef HAL_I2C_DeInit(I2C_HandleTypeDef *i2c) {
  lcdsim_call();
  HAL_I2C_MspDeInit(i2c);
  i2c->State = HAL_I2C_STATE_RESET;
  return HAL_OK;
}

LCDSIM_API HAL_StatusTypeDef HAL_I2C_IsDeviceReady(I2C_HandleTypeDef *i2c, uint16_t address,
                                                   uint32_t trials, uint32_t timeout_ms) {
  HAL_StatusTypeDef status;
  do {
    status = run(i2c, (transfer){.address = address}, timeout_ms);
  } while (status == HAL_ERROR && trials-- > 1);
  return status;
}

LCDSIM_API HAL_StatusTypeDef HAL_I2C_Master_Transmit(I2C_HandleTypeDef *i2c, uint16_t address,
                                                     const uint8_t *out, uint16_t count,
                                                     uint32_t timeout_ms) {
  return run(i2c, (transfer){address, 0, 0, count, out, NULL}, timeout_ms);
}

LCDSIM_API HAL_StatusTypeDef HAL_I2C_Master_Receive(I2C_HandleTypeDef *i2c, uint16_t address,
                                                    uint8_t *in, uint16_t count,
                                                    uint32_t timeout_ms) {
  return run(i2c, (transfer){address, 0, 0, count, NULL, in}, timeout_ms);
}

LCDSIM_API HAL_StatusTypeDef HAL_I2C_Mem_Write(I2C_HandleTypeDef *i2c, uint16_t address,
                                               uint16_t place, uint16_t place_bytes,
                                               const uint8_t *out, uint16_t count,
                                               uint32_t timeout_ms) {
  return run(i2c, (transfer){address, place, place_bytes, count, out, NULL}, timeout_ms);
}

LCDSIM_API HAL_StatusTypeDef HAL_I2C_Mem_Read(I2C_HandleTypeDef *i2c, uint16_t address,
                                              uint16_t place, uint16_t place_bytes, uint8_t *in,
                                              uint16_t count, uint32_t timeout_ms) {
  return run(i2c, (transfer){address, place, place_bytes, count, NULL, in}, timeout_ms);
}

LCDSIM_API HAL_StatusTypeDef HAL_I2C_Master_Transmit_DMA(I2C_HandleTypeDef *i2c, uint16_t address,
                                                         const uint8_t *out, uint16_t count) {
  return start(i2c, (transfer){address, 0, 0, count, out, NULL}, HAL_I2C_MasterTxCpltCallback);
}

LCDSIM_API HAL_StatusTypeDef HAL_I2C_Mem_Write_DMA(I2C_HandleTypeDef *i2c, uint16_t address,
                                                   uint16_t place, uint16_t place_bytes,
                                                   const uint8_t *out, uint16_t count) {
  transfer what = {address, place, place_bytes, count, out, NULL};
  return start(i2c, what, HAL_I2C_MemTxCpltCallback);
}

LCDSIM_API HAL_I2C_StateTypeDef HAL_I2C_GetState(const I2C_HandleTypeDef *i2c) {
  lcdsim_call();
  return i2c->State;
}

LCDSIM_API void HAL_I2C_MspInit(I2C_HandleTypeDef *i2c) { (void)i2c; }
LCDSIM_API void HAL_I2C_MspDeInit(I2C_HandleTypeDef *i2c) { (void)i2c; }
LCDSIM_API void HAL_I2C_MasterTxCpltCallback(I2C_HandleTypeDef *i2c) { (void)i2c; }
LCDSIM_API void HAL_I2C_MemTxCpltCallback(I2C_HandleTypeDef *i2c) { (void)i2c; }
LCDSIM_API void HAL_I2C_ErrorCallback(I2C_HandleTypeDef *i2c) { (void)i2c; }
