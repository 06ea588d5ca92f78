/* What CubeMX's code and drivers name beside the display's bus: clocks, interrupts, DMA channels,
 * timers and UARTs. The values of these constants mean nothing. A part of lcdsim_stm32.h. */

#if defined(__cplusplus) || __STDC_VERSION__ > 201710L
#define LCDSIM_ANY_ARGUMENTS ...
#else
#define LCDSIM_ANY_ARGUMENTS
#endif

/* A call that sets up what is always ready here, such as a clock. */
#define LCDSIM_NO_EFFECT(name) \
  static inline HAL_StatusTypeDef name(LCDSIM_ANY_ARGUMENTS) { return HAL_OK; }

/* A call whose effect is missing, and which the report therefore names. */
void lcdsim_skip(const char *function);
#define LCDSIM_SKIPPED(name)                                   \
  static inline HAL_StatusTypeDef name(LCDSIM_ANY_ARGUMENTS) { \
    lcdsim_skip(#name);                                        \
    return HAL_OK;                                             \
  }

/* A peripheral with next to no registers, so that code which uses the others does not compile. */
typedef struct {
  __IO uint32_t PSC, ARR, CCR1, CCR2, CCR3, CCR4; /* a backlight's PWM */
} lcdsim_peripheral;

extern lcdsim_peripheral lcdsim_peripherals[44];
#define LCDSIM_PERIPHERAL(number) (&lcdsim_peripherals[number])

/* ---- Clocks and power ---- */

#define LCDSIM_CLOCK(unit)                                                                      \
  LCDSIM_NO_EFFECT(__HAL_RCC_##unit##_CLK_ENABLE) LCDSIM_NO_EFFECT(__##unit##_CLK_ENABLE)       \
  LCDSIM_NO_EFFECT(__HAL_RCC_##unit##_CLK_DISABLE)                                              \
  LCDSIM_NO_EFFECT(__HAL_RCC_##unit##_FORCE_RESET)                                              \
  LCDSIM_NO_EFFECT(__HAL_RCC_##unit##_RELEASE_RESET)                                            \
  enum {                                                                                        \
    LL_AHB1_GRP1_PERIPH_##unit, LL_AHB2_GRP1_PERIPH_##unit, LL_AHB4_GRP1_PERIPH_##unit,         \
    LL_APB1_GRP1_PERIPH_##unit, LL_APB1_GRP2_PERIPH_##unit, LL_APB2_GRP1_PERIPH_##unit,         \
    LL_IOP_GRP1_PERIPH_##unit, RCC_AHBENR_##unit##EN, RCC_AHB1ENR_##unit##EN,                   \
    RCC_AHB2ENR_##unit##EN, RCC_APB1ENR_##unit##EN, RCC_APB2ENR_##unit##EN,                     \
    RCC_IOPENR_##unit##EN, RCC_PERIPHCLK_##unit, RCC_##unit##CLKSOURCE_PCLK1,                   \
    RCC_##unit##CLKSOURCE_PCLK2, RCC_##unit##CLKSOURCE_HSI, RCC_##unit##CLKSOURCE_SYSCLK        \
  };
LCDSIM_CLOCK(GPIOA) LCDSIM_CLOCK(GPIOB) LCDSIM_CLOCK(GPIOC) LCDSIM_CLOCK(GPIOD) LCDSIM_CLOCK(GPIOE)
LCDSIM_CLOCK(GPIOF) LCDSIM_CLOCK(GPIOG) LCDSIM_CLOCK(GPIOH) LCDSIM_CLOCK(GPIOI) LCDSIM_CLOCK(GPIOJ)
LCDSIM_CLOCK(GPIOK) LCDSIM_CLOCK(SPI1) LCDSIM_CLOCK(SPI2) LCDSIM_CLOCK(SPI3) LCDSIM_CLOCK(SPI4)
LCDSIM_CLOCK(SPI5) LCDSIM_CLOCK(SPI6) LCDSIM_CLOCK(I2C1) LCDSIM_CLOCK(I2C2) LCDSIM_CLOCK(I2C3)
LCDSIM_CLOCK(I2C4) LCDSIM_CLOCK(DMA1) LCDSIM_CLOCK(DMA2) LCDSIM_CLOCK(DMAMUX1) LCDSIM_CLOCK(GPDMA1)
LCDSIM_CLOCK(AFIO) LCDSIM_CLOCK(SYSCFG) LCDSIM_CLOCK(PWR) LCDSIM_CLOCK(USART1) LCDSIM_CLOCK(USART2)
LCDSIM_CLOCK(USART3) LCDSIM_CLOCK(TIM1) LCDSIM_CLOCK(TIM2) LCDSIM_CLOCK(TIM3) LCDSIM_CLOCK(TIM4)

typedef struct {
  __IO uint32_t AHBENR, AHB1ENR, AHB2ENR, APB1ENR, APB2ENR, IOPENR;
} RCC_TypeDef;

extern RCC_TypeDef lcdsim_rcc;
#define RCC (&lcdsim_rcc)

typedef struct {
  uint32_t PLLState, PLLSource, PLLMUL, PLLDIV, PREDIV, PLLM, PLLN, PLLP, PLLQ, PLLR, PLLRGE;
  uint32_t PLLVCOSEL, PLLFRACN;
} RCC_PLLInitTypeDef;

typedef struct {
  uint32_t OscillatorType, HSEState, HSEPredivValue, LSEState, LSIState, HSIState, HSIDiv;
  uint32_t HSICalibrationValue, HSI14State, HSI14CalibrationValue, HSI48State, MSIState;
  uint32_t MSICalibrationValue, MSIClockRange;
  RCC_PLLInitTypeDef PLL;
} RCC_OscInitTypeDef;

typedef struct {
  uint32_t ClockType, SYSCLKSource, SYSCLKDivider, AHBCLKDivider, APB1CLKDivider, APB2CLKDivider;
  uint32_t APB3CLKDivider, APB4CLKDivider;
} RCC_ClkInitTypeDef;

typedef struct {
  uint32_t PeriphClockSelection, Usart1ClockSelection, Usart2ClockSelection, I2c1ClockSelection;
  uint32_t I2c2ClockSelection;
} RCC_PeriphCLKInitTypeDef;

enum {
  LCDSIM_0_TO_15(LCDSIM_NUMBER, FLASH_LATENCY_) LCDSIM_0_TO_15(LCDSIM_NUMBER, RCC_PLL_MUL)
  LCDSIM_0_TO_15(LCDSIM_NUMBER, RCC_PLLMUL_) LCDSIM_0_TO_15(LCDSIM_NUMBER, RCC_PLLM_DIV)
  LCDSIM_0_TO_15(LCDSIM_NUMBER, RCC_PLLP_DIV) LCDSIM_0_TO_15(LCDSIM_NUMBER, RCC_MSIRANGE_)
  LCDSIM_0_TO_15(LCDSIM_NUMBER, RCC_PLLQ_DIV) LCDSIM_0_TO_15(LCDSIM_NUMBER, RCC_PLLR_DIV)
  LCDSIM_0_TO_7(LCDSIM_NUMBER, RCC_PLLDIV_) LCDSIM_0_TO_7(LCDSIM_NUMBER, RCC_PREDIV_DIV)
  LCDSIM_0_TO_7(LCDSIM_NUMBER, RCC_HSE_PREDIV_DIV) LCDSIM_0_TO_7(LCDSIM_NUMBER, RCC_PLL1VCIRANGE_)
  LCDSIM_0_TO_7(LCDSIM_NUMBER, PWR_REGULATOR_VOLTAGE_SCALE)
  LCDSIM_DIVIDERS(LCDSIM_NUMBER, RCC_SYSCLK_DIV) LCDSIM_DIVIDERS(LCDSIM_NUMBER, RCC_HCLK_DIV)
  LCDSIM_DIVIDERS(LCDSIM_NUMBER, RCC_HSI_DIV) LCDSIM_DIVIDERS(LCDSIM_NUMBER, RCC_APB1_DIV)
  LCDSIM_DIVIDERS(LCDSIM_NUMBER, RCC_APB2_DIV) LCDSIM_DIVIDERS(LCDSIM_NUMBER, RCC_APB3_DIV)
  LCDSIM_DIVIDERS(LCDSIM_NUMBER, RCC_APB4_DIV) RCC_PLL_MUL16, RCC_OSCILLATORTYPE_NONE,
  RCC_OSCILLATORTYPE_HSE, RCC_OSCILLATORTYPE_HSI, RCC_OSCILLATORTYPE_LSE, RCC_OSCILLATORTYPE_LSI,
  RCC_OSCILLATORTYPE_MSI, RCC_OSCILLATORTYPE_HSI14, RCC_OSCILLATORTYPE_HSI48, RCC_HSE_OFF,
  RCC_HSE_ON, RCC_HSE_BYPASS, RCC_HSI_OFF, RCC_HSI_ON, RCC_HSI14_ON, RCC_HSI48_ON, RCC_LSE_OFF,
  RCC_LSE_ON, RCC_LSI_ON, RCC_MSI_ON, RCC_HSICALIBRATION_DEFAULT, RCC_MSICALIBRATION_DEFAULT,
  RCC_LSEDRIVE_LOW, RCC_PLL_NONE, RCC_PLL_OFF, RCC_PLL_ON, RCC_PLLSOURCE_HSE, RCC_PLLSOURCE_HSI,
  RCC_PLLSOURCE_HSI_DIV2, RCC_PLLSOURCE_MSI, RCC_PLL1VCOWIDE, RCC_PLL1VCOMEDIUM,
  RCC_CLOCKTYPE_SYSCLK, RCC_CLOCKTYPE_HCLK, RCC_CLOCKTYPE_PCLK1, RCC_CLOCKTYPE_PCLK2,
  RCC_CLOCKTYPE_D1PCLK1, RCC_CLOCKTYPE_D3PCLK1, RCC_SYSCLKSOURCE_HSE, RCC_SYSCLKSOURCE_HSI,
  RCC_SYSCLKSOURCE_MSI, RCC_SYSCLKSOURCE_PLLCLK, RCC_APB2ENR_IOPAEN, RCC_APB2ENR_IOPBEN,
  RCC_APB2ENR_IOPCEN, RCC_APB2ENR_IOPDEN, PWR_REGULATOR_VOLTAGE_SCALE1_BOOST, PWR_LDO_SUPPLY,
  PWR_FLAG_VOSRDY
};

LCDSIM_NO_EFFECT(SystemInit) LCDSIM_NO_EFFECT(SystemCoreClockUpdate)
LCDSIM_NO_EFFECT(HAL_RCC_OscConfig) LCDSIM_NO_EFFECT(HAL_RCC_ClockConfig)
LCDSIM_NO_EFFECT(HAL_RCCEx_PeriphCLKConfig) LCDSIM_NO_EFFECT(HAL_RCC_EnableCSS)
LCDSIM_NO_EFFECT(HAL_RCCEx_EnableMSIPLLMode) LCDSIM_NO_EFFECT(__HAL_RCC_LSEDRIVE_CONFIG)
LCDSIM_NO_EFFECT(__HAL_PWR_VOLTAGESCALING_CONFIG) LCDSIM_NO_EFFECT(HAL_PWREx_ControlVoltageScaling)
LCDSIM_NO_EFFECT(HAL_PWREx_EnableOverDrive) LCDSIM_NO_EFFECT(HAL_PWREx_ConfigSupply)
LCDSIM_NO_EFFECT(HAL_PWREx_EnableVddIO2) LCDSIM_NO_EFFECT(HAL_PWR_EnableBkUpAccess)
LCDSIM_NO_EFFECT(HAL_PWREx_DisableUCPDDeadBattery) LCDSIM_NO_EFFECT(__HAL_AFIO_REMAP_SWJ_NOJTAG)
LCDSIM_NO_EFFECT(__HAL_AFIO_REMAP_SWJ_DISABLE) LCDSIM_NO_EFFECT(__HAL_AFIO_REMAP_SPI1_ENABLE)
LCDSIM_NO_EFFECT(__HAL_AFIO_REMAP_I2C1_ENABLE) LCDSIM_NO_EFFECT(LL_AHB1_GRP1_EnableClock)
LCDSIM_NO_EFFECT(LL_AHB2_GRP1_EnableClock) LCDSIM_NO_EFFECT(LL_AHB4_GRP1_EnableClock)
LCDSIM_NO_EFFECT(LL_APB1_GRP1_EnableClock) LCDSIM_NO_EFFECT(LL_APB1_GRP2_EnableClock)
LCDSIM_NO_EFFECT(LL_APB2_GRP1_EnableClock) LCDSIM_NO_EFFECT(LL_IOP_GRP1_EnableClock)
LCDSIM_NO_EFFECT(LL_Init1msTick) LCDSIM_NO_EFFECT(LL_SetSystemCoreClock)
LCDSIM_NO_EFFECT(LL_SYSTICK_EnableIT) LCDSIM_NO_EFFECT(LL_GPIO_SetPinSpeed)
LCDSIM_NO_EFFECT(LL_GPIO_SetAFPin_0_7) LCDSIM_NO_EFFECT(LL_GPIO_SetAFPin_8_15)
LCDSIM_NO_EFFECT(SCB_EnableICache) LCDSIM_NO_EFFECT(SCB_EnableDCache)
LCDSIM_NO_EFFECT(SCB_CleanDCache) LCDSIM_NO_EFFECT(SCB_CleanDCache_by_Addr)
LCDSIM_NO_EFFECT(SCB_CleanInvalidateDCache) LCDSIM_NO_EFFECT(HAL_IWDG_Refresh)
LCDSIM_NO_EFFECT(HAL_IncTick)
#define __HAL_PWR_GET_FLAG(flag) 1

/* ---- Interrupts ---- */

#define LCDSIM_DMA_IRQS(p, n) \
  p##1_Stream##n##_IRQn, p##2_Stream##n##_IRQn, p##1_Channel##n##_IRQn, p##2_Channel##n##_IRQn,
typedef int IRQn_Type;
enum {
  LCDSIM_0_TO_7(LCDSIM_DMA_IRQS, DMA) SysTick_IRQn, PendSV_IRQn, SPI1_IRQn, SPI2_IRQn, SPI3_IRQn,
  SPI4_IRQn, I2C1_IRQn, I2C1_EV_IRQn, I2C1_ER_IRQn, I2C2_IRQn, I2C2_EV_IRQn, I2C2_ER_IRQn,
  USART1_IRQn, USART2_IRQn, USART3_IRQn, TIM2_IRQn, TIM3_IRQn, TIM4_IRQn, DMA1_Channel2_3_IRQn,
  DMA1_Channel4_5_IRQn, EXTI0_IRQn, EXTI1_IRQn, EXTI2_IRQn, EXTI3_IRQn, EXTI4_IRQn, EXTI9_5_IRQn,
  EXTI15_10_IRQn, EXTI0_1_IRQn, EXTI2_3_IRQn, EXTI4_15_IRQn
};

LCDSIM_NO_EFFECT(HAL_NVIC_SetPriority) LCDSIM_NO_EFFECT(HAL_NVIC_SetPriorityGrouping)
LCDSIM_NO_EFFECT(HAL_NVIC_EnableIRQ) LCDSIM_NO_EFFECT(HAL_NVIC_DisableIRQ)
LCDSIM_NO_EFFECT(NVIC_SetPriority) LCDSIM_NO_EFFECT(NVIC_SetPriorityGrouping)
LCDSIM_NO_EFFECT(NVIC_GetPriorityGrouping) LCDSIM_NO_EFFECT(NVIC_EncodePriority)
LCDSIM_NO_EFFECT(NVIC_EnableIRQ) LCDSIM_NO_EFFECT(NVIC_DisableIRQ)
LCDSIM_NO_EFFECT(HAL_DMA_IRQHandler) LCDSIM_NO_EFFECT(HAL_SPI_IRQHandler)
LCDSIM_NO_EFFECT(HAL_I2C_EV_IRQHandler) LCDSIM_NO_EFFECT(HAL_I2C_ER_IRQHandler)
LCDSIM_NO_EFFECT(HAL_GPIO_EXTI_IRQHandler) LCDSIM_NO_EFFECT(HAL_TIM_IRQHandler)
LCDSIM_NO_EFFECT(HAL_UART_IRQHandler)

/* ---- DMA, which works only through the HAL's SPI and I2C ---- */

typedef enum { HAL_DMA_STATE_READY, HAL_DMA_STATE_RESET, HAL_DMA_STATE_BUSY } HAL_DMA_StateTypeDef;

typedef struct {
  uint32_t Channel, Request, Direction, PeriphInc, MemInc, PeriphDataAlignment, MemDataAlignment;
  uint32_t Mode, Priority, FIFOMode, FIFOThreshold, MemBurst, PeriphBurst;
} DMA_InitTypeDef;

typedef struct __DMA_HandleTypeDef {
  int Instance;
  DMA_InitTypeDef Init;
  __IO HAL_DMA_StateTypeDef State;
  void *Parent;
} DMA_HandleTypeDef;

enum { DMA_NORMAL, DMA_CIRCULAR };
enum {
  LCDSIM_0_TO_7(LCDSIM_NUMBER, DMA1_Stream) LCDSIM_0_TO_7(LCDSIM_NUMBER, DMA2_Stream)
  LCDSIM_0_TO_7(LCDSIM_NUMBER, DMA1_Channel) LCDSIM_0_TO_7(LCDSIM_NUMBER, DMA2_Channel)
  LCDSIM_0_TO_7(LCDSIM_NUMBER, DMA_CHANNEL_) LCDSIM_0_TO_7(LCDSIM_NUMBER, DMA_REQUEST_)
  DMA_MEMORY_TO_PERIPH, DMA_PERIPH_TO_MEMORY, DMA_PINC_DISABLE, DMA_MINC_ENABLE,
  DMA_PDATAALIGN_BYTE, DMA_PDATAALIGN_HALFWORD, DMA_MDATAALIGN_BYTE, DMA_MDATAALIGN_HALFWORD,
  DMA_PRIORITY_LOW, DMA_PRIORITY_MEDIUM, DMA_PRIORITY_HIGH, DMA_PRIORITY_VERY_HIGH,
  DMA_FIFOMODE_DISABLE, DMA_REQUEST_SPI1_TX, DMA_REQUEST_SPI2_TX, DMA_REQUEST_SPI3_TX,
  DMA_REQUEST_I2C1_TX
};

HAL_DMA_StateTypeDef HAL_DMA_GetState(const DMA_HandleTypeDef *dma);
LCDSIM_NO_EFFECT(HAL_DMA_Init) LCDSIM_NO_EFFECT(HAL_DMA_DeInit)
#define __HAL_LINKDMA(handle, field, dma) ((handle)->field = &(dma), (dma).Parent = (handle))

/* ---- Timers. A counter can be read, and counts microseconds. ---- */

typedef lcdsim_peripheral TIM_TypeDef;
#define TIM1 LCDSIM_PERIPHERAL(8)
#define TIM2 LCDSIM_PERIPHERAL(9)
#define TIM3 LCDSIM_PERIPHERAL(10)
#define TIM4 LCDSIM_PERIPHERAL(11)
#define TIM5 LCDSIM_PERIPHERAL(12)
#define TIM6 LCDSIM_PERIPHERAL(13)
#define TIM7 LCDSIM_PERIPHERAL(14)
#define TIM8 LCDSIM_PERIPHERAL(15)
#define TIM14 LCDSIM_PERIPHERAL(16)
#define TIM15 LCDSIM_PERIPHERAL(17)
#define TIM16 LCDSIM_PERIPHERAL(18)
#define TIM17 LCDSIM_PERIPHERAL(19)

typedef struct {
  uint32_t Prescaler, CounterMode, Period, ClockDivision, RepetitionCounter, AutoReloadPreload;
} TIM_Base_InitTypeDef;

typedef struct {
  TIM_TypeDef *Instance;
  TIM_Base_InitTypeDef Init;
  uint32_t lcdsim_origin;
} TIM_HandleTypeDef;

typedef struct {
  uint32_t ClockSource;
} TIM_ClockConfigTypeDef;

typedef struct {
  uint32_t MasterOutputTrigger, MasterOutputTrigger2, MasterSlaveMode;
} TIM_MasterConfigTypeDef;

typedef struct {
  uint32_t OCMode, Pulse, OCPolarity, OCNPolarity, OCFastMode, OCIdleState, OCNIdleState;
} TIM_OC_InitTypeDef;

enum {
  TIM_CHANNEL_1, TIM_CHANNEL_2, TIM_CHANNEL_3, TIM_CHANNEL_4, TIM_COUNTERMODE_UP,
  TIM_CLOCKDIVISION_DIV1, TIM_AUTORELOAD_PRELOAD_DISABLE, TIM_AUTORELOAD_PRELOAD_ENABLE,
  TIM_CLOCKSOURCE_INTERNAL, TIM_TRGO_RESET, TIM_TRGO2_RESET, TIM_MASTERSLAVEMODE_DISABLE,
  TIM_OCMODE_PWM1, TIM_OCPOLARITY_HIGH, TIM_OCPOLARITY_LOW, TIM_OCFAST_DISABLE
};

uint32_t lcdsim_timer_count(const TIM_HandleTypeDef *timer);
void lcdsim_timer_set(TIM_HandleTypeDef *timer, uint32_t count);
#define __HAL_TIM_GET_AUTORELOAD(timer) ((timer)->Init.Period)
#define __HAL_TIM_GET_COUNTER lcdsim_timer_count
#define __HAL_TIM_GetCounter lcdsim_timer_count
#define __HAL_TIM_SET_COUNTER lcdsim_timer_set
#define __HAL_TIM_SetCounter lcdsim_timer_set
LCDSIM_NO_EFFECT(HAL_TIM_Base_Init) LCDSIM_NO_EFFECT(HAL_TIM_Base_Start)
LCDSIM_NO_EFFECT(HAL_TIM_Base_Stop) LCDSIM_NO_EFFECT(HAL_TIM_Base_Stop_IT)
LCDSIM_NO_EFFECT(__HAL_TIM_ENABLE) LCDSIM_NO_EFFECT(__HAL_TIM_DISABLE)
LCDSIM_NO_EFFECT(HAL_TIM_ConfigClockSource) LCDSIM_NO_EFFECT(HAL_TIMEx_MasterConfigSynchronization)
LCDSIM_NO_EFFECT(HAL_TIM_PWM_Init) LCDSIM_NO_EFFECT(HAL_TIM_PWM_ConfigChannel)
LCDSIM_NO_EFFECT(HAL_TIM_PWM_Stop)
LCDSIM_SKIPPED(HAL_TIM_Base_Start_IT) LCDSIM_SKIPPED(HAL_TIM_PWM_Start)
LCDSIM_SKIPPED(HAL_TIMEx_PWMN_Start) LCDSIM_SKIPPED(__HAL_TIM_SET_COMPARE)
LCDSIM_SKIPPED(__HAL_TIM_SetCompare)

/* ---- UARTs. They print to standard error, and nothing arrives. ---- */

typedef lcdsim_peripheral USART_TypeDef;
#define USART1 LCDSIM_PERIPHERAL(0)
#define USART2 LCDSIM_PERIPHERAL(1)
#define USART3 LCDSIM_PERIPHERAL(2)
#define UART4 LCDSIM_PERIPHERAL(3)
#define UART5 LCDSIM_PERIPHERAL(4)
#define USART6 LCDSIM_PERIPHERAL(5)
#define LPUART1 LCDSIM_PERIPHERAL(6)

typedef struct {
  uint32_t BaudRate, WordLength, StopBits, Parity, Mode, HwFlowCtl, OverSampling, OneBitSampling;
  uint32_t ClockPrescaler;
} UART_InitTypeDef;

typedef struct __UART_HandleTypeDef {
  USART_TypeDef *Instance;
  UART_InitTypeDef Init;
  struct {
    uint32_t AdvFeatureInit;
  } AdvancedInit;
} UART_HandleTypeDef;

enum {
  UART_WORDLENGTH_8B, UART_STOPBITS_1, UART_PARITY_NONE, UART_MODE_TX, UART_MODE_TX_RX,
  UART_HWCONTROL_NONE, UART_OVERSAMPLING_16, UART_ONE_BIT_SAMPLE_DISABLE, UART_PRESCALER_DIV1,
  UART_ADVFEATURE_NO_INIT, UART_TXFIFO_THRESHOLD_1_8, UART_RXFIFO_THRESHOLD_1_8
};

HAL_StatusTypeDef HAL_UART_Transmit(UART_HandleTypeDef *uart, const uint8_t *bytes, uint16_t count,
                                    uint32_t timeout_ms);
LCDSIM_NO_EFFECT(HAL_UART_Init) LCDSIM_NO_EFFECT(HAL_UARTEx_SetTxFifoThreshold)
LCDSIM_NO_EFFECT(HAL_UARTEx_SetRxFifoThreshold) LCDSIM_NO_EFFECT(HAL_UARTEx_DisableFifoMode)
LCDSIM_SKIPPED(HAL_UART_Receive_IT) LCDSIM_SKIPPED(HAL_UART_Receive_DMA)

/* ---- Handles that a project's headers declare. Their functions do not exist. ---- */

typedef struct {
  lcdsim_peripheral *Instance;
} ADC_HandleTypeDef, CAN_HandleTypeDef, CRC_HandleTypeDef, DAC_HandleTypeDef, FDCAN_HandleTypeDef,
    I2S_HandleTypeDef, IWDG_HandleTypeDef, LPTIM_HandleTypeDef, PCD_HandleTypeDef,
    RNG_HandleTypeDef, RTC_HandleTypeDef, SD_HandleTypeDef, WWDG_HandleTypeDef;

typedef struct {
  uint8_t Hours, Minutes, Seconds, TimeFormat;
} RTC_TimeTypeDef;

typedef struct {
  uint8_t WeekDay, Month, Date, Year;
} RTC_DateTypeDef;
