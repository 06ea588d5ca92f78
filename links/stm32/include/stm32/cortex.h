/* The HAL's basics, the Cortex-M core, and time. A part of lcdsim_stm32.h. */

#define __IO volatile
#define __I volatile const
#define __O volatile
#define __ASM __asm__
#define __INLINE inline
#define __STATIC_INLINE static inline
#define __STATIC_FORCEINLINE static inline __attribute__((always_inline))
#define __WEAK __attribute__((weak))
#define __weak __WEAK
#define __PACKED __attribute__((packed))
#define __packed __PACKED
#define __ALIGNED(bytes) __attribute__((aligned(bytes)))
#define __ALIGN_BEGIN
#define __ALIGN_END __ALIGNED(4)
#define ALIGN_32BYTES(declaration) declaration __ALIGNED(32)
#define __RAM_FUNC
#define UNUSED(x) (void)(x)
#define assert_param(condition) ((void)0)

#define SET_BIT(reg, bits) ((reg) |= (bits))
#define CLEAR_BIT(reg, bits) ((reg) &= ~(bits))
#define READ_BIT(reg, bits) ((reg) & (bits))
#define CLEAR_REG(reg) ((reg) = 0)
#define WRITE_REG(reg, value) ((reg) = (value))
#define READ_REG(reg) (reg)
#define MODIFY_REG(reg, cleared, set) WRITE_REG(reg, (READ_REG(reg) & ~(cleared)) | (set))
#define POSITION_VAL(value) ((uint32_t)__builtin_ctz(value))
#define HAL_IS_BIT_SET(reg, bits) (((reg) & (bits)) == (bits))
#define HAL_IS_BIT_CLR(reg, bits) (((reg) & (bits)) == 0)

/* These apply a macro to each number of a range, to spell out families of constants. */
#define LCDSIM_0_TO_7(m, p) m(p, 0) m(p, 1) m(p, 2) m(p, 3) m(p, 4) m(p, 5) m(p, 6) m(p, 7)
#define LCDSIM_8_TO_15(m, p) m(p, 8) m(p, 9) m(p, 10) m(p, 11) m(p, 12) m(p, 13) m(p, 14) m(p, 15)
#define LCDSIM_0_TO_15(m, p) LCDSIM_0_TO_7(m, p) LCDSIM_8_TO_15(m, p)
#define LCDSIM_DIVIDERS(m, p) \
  m(p, 1) m(p, 2) m(p, 4) m(p, 8) m(p, 16) m(p, 32) m(p, 64) m(p, 128) m(p, 256) m(p, 512)
#define LCDSIM_NUMBER(prefix, n) prefix##n = n,
#define LCDSIM_BIT(prefix, n) prefix##n = 1 << n,

typedef enum { RESET, SET } FlagStatus, ITStatus;
typedef enum { DISABLE, ENABLE } FunctionalState;
typedef enum { SUCCESS, ERROR } ErrorStatus;
typedef enum { HAL_OK, HAL_ERROR, HAL_BUSY, HAL_TIMEOUT } HAL_StatusTypeDef;
typedef enum { HAL_UNLOCKED, HAL_LOCKED } HAL_LockTypeDef;

#define HAL_MAX_DELAY 0xFFFFFFFFU
#define HAL_TICK_FREQ_1KHZ 1U
#define HAL_GPIO_MODULE_ENABLED
#define HAL_SPI_MODULE_ENABLED
#define HAL_I2C_MODULE_ENABLED
#define HAL_DMA_MODULE_ENABLED

/* --mcu-clock, or 72 MHz. */
extern uint32_t SystemCoreClock;

HAL_StatusTypeDef HAL_Init(void);
void HAL_MspInit(void);
void HAL_Delay(uint32_t ms);
void LL_mDelay(uint32_t ms);
uint32_t HAL_GetTick(void);
uint32_t HAL_RCC_GetSysClockFreq(void);
#define HAL_RCC_GetHCLKFreq HAL_RCC_GetSysClockFreq
#define HAL_GetTickFreq() HAL_TICK_FREQ_1KHZ

void __disable_irq(void);
void __enable_irq(void);
uint32_t __get_PRIMASK(void);
void __set_PRIMASK(uint32_t masked);
void __WFI(void);
void NVIC_SystemReset(void);
#define HAL_NVIC_SystemReset NVIC_SystemReset
#define __WFE __WFI
#define __NOP() __asm__ volatile("nop")
#define __nop __NOP
#define __DSB() __asm__ volatile("" ::: "memory")
#define __DMB __DSB
#define __ISB __DSB
#define __REV __builtin_bswap32
#define __CLZ(word) ((word) ? (uint8_t)__builtin_clz(word) : (uint8_t)32)
uint32_t __RBIT(uint32_t word);
uint32_t __REV16(uint32_t word);

/* SysTick can be read, and not set up anew. */
typedef struct {
  uint32_t LOAD, VAL;
} SysTick_Type;

typedef struct {
  __IO uint32_t CTRL, LAR, CYCCNT : 32;
} DWT_Type;

typedef struct {
  __IO uint32_t DEMCR;
} CoreDebug_Type;

const SysTick_Type *lcdsim_systick(void);
DWT_Type *lcdsim_dwt(void);
extern CoreDebug_Type lcdsim_core_debug;
#define SysTick lcdsim_systick()
#define DWT lcdsim_dwt()
#define CoreDebug (&lcdsim_core_debug)
#define DWT_CTRL_CYCCNTENA_Msk 1U
#define CoreDebug_DEMCR_TRCENA_Msk (1U << 24)
