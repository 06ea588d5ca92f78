/* GPIO: the registers, the HAL and LL. A part of lcdsim_stm32.h. */

/* A port has both the F1's registers and those of the other families. */
typedef struct {
  __IO uint32_t OTYPER, OSPEEDR, PUPDR, AFR[2];
  struct {
    __IO uint32_t MODER, CRL, CRH;
    __IO uint32_t BSRR : 32, BRR : 32, ODR : 32, IDR : 32, BSRRL : 16, BSRRH : 16;
  } lcdsim_live[1];
} GPIO_TypeDef;

extern GPIO_TypeDef lcdsim_ports[11];
int lcdsim_gpio_access(void);
int lcdsim_gpio_sample(void);

#define GPIOA (&lcdsim_ports[0])
#define GPIOB (&lcdsim_ports[1])
#define GPIOC (&lcdsim_ports[2])
#define GPIOD (&lcdsim_ports[3])
#define GPIOE (&lcdsim_ports[4])
#define GPIOF (&lcdsim_ports[5])
#define GPIOG (&lcdsim_ports[6])
#define GPIOH (&lcdsim_ports[7])
#define GPIOI (&lcdsim_ports[8])
#define GPIOJ (&lcdsim_ports[9])
#define GPIOK (&lcdsim_ports[10])

#define GPIO_PIN_0 ((uint16_t)0x0001)
#define GPIO_PIN_1 ((uint16_t)0x0002)
#define GPIO_PIN_2 ((uint16_t)0x0004)
#define GPIO_PIN_3 ((uint16_t)0x0008)
#define GPIO_PIN_4 ((uint16_t)0x0010)
#define GPIO_PIN_5 ((uint16_t)0x0020)
#define GPIO_PIN_6 ((uint16_t)0x0040)
#define GPIO_PIN_7 ((uint16_t)0x0080)
#define GPIO_PIN_8 ((uint16_t)0x0100)
#define GPIO_PIN_9 ((uint16_t)0x0200)
#define GPIO_PIN_10 ((uint16_t)0x0400)
#define GPIO_PIN_11 ((uint16_t)0x0800)
#define GPIO_PIN_12 ((uint16_t)0x1000)
#define GPIO_PIN_13 ((uint16_t)0x2000)
#define GPIO_PIN_14 ((uint16_t)0x4000)
#define GPIO_PIN_15 ((uint16_t)0x8000)
#define GPIO_PIN_All ((uint16_t)0xFFFF)
#define GPIO_PIN_ALL GPIO_PIN_All

/* The families spell the names of the registers' bits in several ways. */
#define LCDSIM_HIGH_BIT(prefix, n) static const uint32_t prefix##n = 0x10000U << n;
#define LCDSIM_FIELD(name, place)                                                      \
  static const uint32_t name = 3U << (place), name##_Msk = 3U << (place), name##_Pos = (place), \
                        name##_0 = 1U << (place), name##_1 = 2U << (place);
#define LCDSIM_TWO_BITS(prefix, n) LCDSIM_FIELD(prefix##n, 2 * n)
#define LCDSIM_F1_BITS(prefix, n) \
  LCDSIM_FIELD(prefix##MODE##n, 4 * (n % 8)) LCDSIM_FIELD(prefix##CNF##n, 4 * (n % 8) + 2)
enum {
  LCDSIM_0_TO_15(LCDSIM_BIT, GPIO_BSRR_BS) LCDSIM_0_TO_15(LCDSIM_BIT, GPIO_BSRR_BS_)
  LCDSIM_0_TO_15(LCDSIM_BIT, GPIO_BRR_BR) LCDSIM_0_TO_15(LCDSIM_BIT, GPIO_BRR_BR_)
  LCDSIM_0_TO_15(LCDSIM_BIT, GPIO_ODR_ODR) LCDSIM_0_TO_15(LCDSIM_BIT, GPIO_ODR_ODR_)
  LCDSIM_0_TO_15(LCDSIM_BIT, GPIO_ODR_OD) LCDSIM_0_TO_15(LCDSIM_BIT, GPIO_ODR_)
  LCDSIM_0_TO_15(LCDSIM_BIT, GPIO_IDR_IDR) LCDSIM_0_TO_15(LCDSIM_BIT, GPIO_IDR_IDR_)
  LCDSIM_0_TO_15(LCDSIM_BIT, GPIO_IDR_ID) LCDSIM_0_TO_15(LCDSIM_BIT, GPIO_IDR_)
  LCDSIM_0_TO_15(LCDSIM_BIT, GPIO_OTYPER_OT) LCDSIM_0_TO_15(LCDSIM_BIT, GPIO_OTYPER_OT_)
};
LCDSIM_0_TO_15(LCDSIM_HIGH_BIT, GPIO_BSRR_BR)
LCDSIM_0_TO_15(LCDSIM_HIGH_BIT, GPIO_BSRR_BR_)
LCDSIM_0_TO_15(LCDSIM_TWO_BITS, GPIO_MODER_MODER)
LCDSIM_0_TO_15(LCDSIM_TWO_BITS, GPIO_MODER_MODE)
LCDSIM_0_TO_15(LCDSIM_TWO_BITS, GPIO_OSPEEDER_OSPEEDR)
LCDSIM_0_TO_15(LCDSIM_TWO_BITS, GPIO_OSPEEDR_OSPEED)
LCDSIM_0_TO_15(LCDSIM_TWO_BITS, GPIO_PUPDR_PUPDR)
LCDSIM_0_TO_15(LCDSIM_TWO_BITS, GPIO_PUPDR_PUPD)
LCDSIM_0_TO_7(LCDSIM_F1_BITS, GPIO_CRL_)
LCDSIM_8_TO_15(LCDSIM_F1_BITS, GPIO_CRH_)

/* ---- HAL ---- */

typedef enum { GPIO_PIN_RESET, GPIO_PIN_SET } GPIO_PinState;

typedef struct {
  uint32_t Pin, Mode, Pull, Speed, Alternate;
} GPIO_InitTypeDef;

/* The low two bits of a mode are those of MODER. */
enum {
  GPIO_MODE_INPUT = 0, GPIO_MODE_OUTPUT_PP = 1, GPIO_MODE_AF_PP = 2, GPIO_MODE_ANALOG = 3,
  GPIO_MODE_OUTPUT_OD = 0x11, GPIO_MODE_AF_OD = 0x12, GPIO_MODE_AF_INPUT = 0,
  GPIO_MODE_IT_RISING = 0x100, GPIO_MODE_IT_FALLING = 0x200, GPIO_MODE_IT_RISING_FALLING = 0x300,
  GPIO_MODE_EVT_RISING = 0x400, GPIO_MODE_EVT_FALLING = 0x800
};
enum { GPIO_NOPULL, GPIO_PULLUP, GPIO_PULLDOWN };
enum {
  GPIO_SPEED_FREQ_LOW, GPIO_SPEED_FREQ_MEDIUM, GPIO_SPEED_FREQ_HIGH, GPIO_SPEED_FREQ_VERY_HIGH,
  GPIO_SPEED_LOW = 0, GPIO_SPEED_MEDIUM, GPIO_SPEED_FAST, GPIO_SPEED_HIGH
};

#define LCDSIM_ALTERNATES(p, n)                                                                  \
  p##n##_SPI1 = n, p##n##_SPI2 = n, p##n##_SPI3 = n, p##n##_SPI4 = n, p##n##_SPI5 = n,           \
  p##n##_SPI6 = n, p##n##_I2C1 = n, p##n##_I2C2 = n, p##n##_I2C3 = n, p##n##_I2C4 = n,           \
  p##n##_USART1 = n, p##n##_USART2 = n, p##n##_USART3 = n, p##n##_USART6 = n,                    \
  p##n##_LPUART1 = n, p##n##_TIM1 = n, p##n##_TIM2 = n, p##n##_TIM3 = n, p##n##_TIM4 = n,        \
  p##n##_MCO = n,
enum { LCDSIM_0_TO_15(LCDSIM_ALTERNATES, GPIO_AF) };

void HAL_GPIO_Init(GPIO_TypeDef *port, const GPIO_InitTypeDef *init);
void HAL_GPIO_DeInit(GPIO_TypeDef *port, uint32_t pins);
void HAL_GPIO_WritePin(GPIO_TypeDef *port, uint16_t pins, GPIO_PinState level);
void HAL_GPIO_TogglePin(GPIO_TypeDef *port, uint16_t pins);
GPIO_PinState HAL_GPIO_ReadPin(const GPIO_TypeDef *port, uint16_t pins);
void HAL_GPIO_EXTI_Callback(uint16_t pin);

/* ---- LL ---- */

typedef struct {
  uint32_t Pin, Mode, Speed, OutputType, Pull, Alternate;
} LL_GPIO_InitTypeDef;

enum { LCDSIM_0_TO_15(LCDSIM_BIT, LL_GPIO_PIN_) LL_GPIO_PIN_ALL = 0xFFFF };
enum { LCDSIM_0_TO_15(LCDSIM_NUMBER, LL_GPIO_AF_) };
enum {
  LL_GPIO_MODE_INPUT, LL_GPIO_MODE_OUTPUT, LL_GPIO_MODE_ALTERNATE, LL_GPIO_MODE_ANALOG,
  LL_GPIO_MODE_FLOATING = 0
};
enum { LL_GPIO_OUTPUT_PUSHPULL, LL_GPIO_OUTPUT_OPENDRAIN };
enum { LL_GPIO_PULL_NO, LL_GPIO_PULL_UP, LL_GPIO_PULL_DOWN };
enum {
  LL_GPIO_SPEED_FREQ_LOW, LL_GPIO_SPEED_FREQ_MEDIUM, LL_GPIO_SPEED_FREQ_HIGH,
  LL_GPIO_SPEED_FREQ_VERY_HIGH
};

ErrorStatus LL_GPIO_Init(GPIO_TypeDef *port, const LL_GPIO_InitTypeDef *init);
void LL_GPIO_StructInit(LL_GPIO_InitTypeDef *init);
void LL_GPIO_SetPinMode(GPIO_TypeDef *port, uint32_t pins, uint32_t mode);
void LL_GPIO_SetPinOutputType(GPIO_TypeDef *port, uint32_t pins, uint32_t type);
void LL_GPIO_SetPinPull(GPIO_TypeDef *port, uint32_t pins, uint32_t pull);
void LL_GPIO_SetOutputPin(GPIO_TypeDef *port, uint32_t pins);
void LL_GPIO_ResetOutputPin(GPIO_TypeDef *port, uint32_t pins);
void LL_GPIO_TogglePin(GPIO_TypeDef *port, uint32_t pins);
void LL_GPIO_WriteOutputPort(GPIO_TypeDef *port, uint32_t levels);
uint32_t LL_GPIO_ReadOutputPort(const GPIO_TypeDef *port);
uint32_t LL_GPIO_ReadInputPort(const GPIO_TypeDef *port);
uint32_t LL_GPIO_IsOutputPinSet(const GPIO_TypeDef *port, uint32_t pins);
uint32_t LL_GPIO_IsInputPinSet(const GPIO_TypeDef *port, uint32_t pins);
