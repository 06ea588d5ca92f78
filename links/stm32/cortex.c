/* The STM32's time, core and UARTs. */
#include <limits.h>
#include <stdio.h>

#include "registers.h"

uint32_t SystemCoreClock LCDSIM_API = 72000000;
CoreDebug_Type lcdsim_core_debug;
RCC_TypeDef lcdsim_rcc;
lcdsim_peripheral lcdsim_peripherals[];

static DWT_Type dwt;
static uint32_t cycles_shown, cycles_origin, is_masked;

static void start(void) {
  if (lcdsim_mcu_hz()) SystemCoreClock = lcdsim_mcu_hz();
  lcdsim_gpio_start();
}

static uint32_t cycles_at(uint64_t ps) {
  return (uint32_t)(uint64_t)((double)ps / (double)LCDSIM_SECOND * SystemCoreClock);
}

static void commit_registers(void) {
  if (dwt.CYCCNT != cycles_shown) {
    cycles_shown = dwt.CYCCNT;
    cycles_origin = cycles_at(lcdsim_now()) - cycles_shown;
  }
  lcdsim_gpio_commit();
  lcdsim_spi_commit();
}

/* No task runs until main starts the scheduler. */
const lcdsim_platform lcdsim_this_platform = {"stm32", LCDSIM_MS, INT_MAX, 0, start,
                                              commit_registers};

LCDSIM_API HAL_StatusTypeDef HAL_Init(void) {
  lcdsim_call();
  HAL_MspInit();
  return HAL_OK;
}

LCDSIM_API void HAL_MspInit(void) {}

LCDSIM_API void Error_Handler(void) { lcdsim_abort("the program calls Error_Handler()"); }

/* ---- Time ---- */

/* The HAL adds a tick, because the first one may come at once. */
LCDSIM_API void HAL_Delay(uint32_t ms) {
  lcdsim_call();
  if (ms == HAL_MAX_DELAY) lcdsim_task_end("the program waits for good");
  lcdsim_wait_ticks(LCDSIM_MS, (uint64_t)ms + 1, 0);
}

LCDSIM_API void LL_mDelay(uint32_t ms) { HAL_Delay(ms); }

LCDSIM_API uint32_t HAL_GetTick(void) { return (uint32_t)(lcdsim_poll() / LCDSIM_MS); }

LCDSIM_API uint32_t HAL_RCC_GetSysClockFreq(void) {
  lcdsim_call();
  return SystemCoreClock;
}

static uint64_t poll_cycle_counter(void) {
  uint64_t ps = lcdsim_poll();
  if (!lcdsim_mcu_hz()) {
    lcdsim_note("the program counts cycles of the core, which without --mcu-clock runs at %.4g MHz",
                SystemCoreClock / 1e6);
  }
  return ps;
}

DWT_Type *lcdsim_dwt(void) {
  dwt.CYCCNT = cycles_shown = cycles_at(poll_cycle_counter()) - cycles_origin;
  return &dwt;
}

const SysTick_Type *lcdsim_systick(void) {
  static SysTick_Type systick;
  uint32_t cycles = cycles_at(poll_cycle_counter() % LCDSIM_MS);
  systick.LOAD = SystemCoreClock / 1000 - 1;
  systick.VAL = systick.LOAD - cycles;
  return &systick;
}

static uint32_t poll_timer(void) {
  uint64_t ps = lcdsim_poll();
  lcdsim_note("the program reads a timer, which is taken to count microseconds");
  return (uint32_t)(ps / LCDSIM_US);
}

uint32_t lcdsim_timer_count(const TIM_HandleTypeDef *timer) {
  uint32_t count = poll_timer() - timer->lcdsim_origin, end = timer->Init.Period + 1;
  return end > 1 ? count % end : count;
}

void lcdsim_timer_set(TIM_HandleTypeDef *timer, uint32_t count) {
  timer->lcdsim_origin = poll_timer() - count;
}

void lcdsim_check_timeout(uint64_t start_ps, uint32_t timeout_ms) {
  if (timeout_ms > 0 && lcdsim_now() - start_ps > timeout_ms * LCDSIM_MS) {
    lcdsim_note("a transfer outlasts its timeout of %u ms, at which the HAL would cut it off",
                (unsigned)timeout_ms);
  }
}

/* ---- The core ---- */

LCDSIM_API void __set_PRIMASK(uint32_t masked) {
  is_masked = masked;
  lcdsim_mask_interrupts(masked != 0);
}

LCDSIM_API uint32_t __get_PRIMASK(void) { return is_masked; }

LCDSIM_API void __disable_irq(void) { __set_PRIMASK(1); }

LCDSIM_API void __enable_irq(void) { __set_PRIMASK(0); }

/* SysTick wakes the core at the latest. A transfer's end may come sooner. */
LCDSIM_API void __WFI(void) {
  if (lcdsim_spi_poll() > 0) return;
  lcdsim_may_end();
  lcdsim_wait_ticks(LCDSIM_MS, 1, 0);
}

LCDSIM_API void NVIC_SystemReset(void) { lcdsim_abort("the program resets the MCU"); }

LCDSIM_API uint32_t __RBIT(uint32_t word) {
  uint32_t reversed = 0;
  for (int i = 0; i < 32; i++) reversed |= (word >> i & 1) << (31 - i);
  return reversed;
}

LCDSIM_API uint32_t __REV16(uint32_t word) {
  return (word & 0x00FF00FF) << 8 | (word >> 8 & 0x00FF00FF);
}

LCDSIM_API HAL_StatusTypeDef HAL_UART_Transmit(UART_HandleTypeDef *uart, const uint8_t *bytes,
                                               uint16_t count, uint32_t timeout_ms) {
  enum { BITS_PER_BYTE = 10 };
  (void)timeout_ms;
  lcdsim_call();
  fwrite(bytes, 1, count, stderr);
  uint32_t baud = uart->Init.BaudRate;
  if (baud) lcdsim_busy_wait(LCDSIM_SECOND / baud * BITS_PER_BYTE * count);
  return HAL_OK;
}
