/* The STM32's ports. The HAL and LL store into the registers, and those alone reach the pads. */
#include "registers.h"

enum { PORTS = sizeof lcdsim_ports / sizeof *lcdsim_ports, PINS = 16 };

/* An F1's pins are floating inputs after reset. */
#define F1_RESET 0x44444444u
#define PORT_RESET {.lcdsim_live = {{.CRL = F1_RESET, .CRH = F1_RESET}}}
#define ALL_PORTS_RESET {[0 ... PORTS - 1] = PORT_RESET}

GPIO_TypeDef lcdsim_ports[] = ALL_PORTS_RESET;

/* The registers as they were last acted on. */
static GPIO_TypeDef committed[] = ALL_PORTS_RESET;

static int first_pad(const GPIO_TypeDef *port) {
  if (port < lcdsim_ports || port >= lcdsim_ports + PORTS) {
    lcdsim_refuse("a GPIO function is given a port that is none of GPIOA to GPIOK");
  }
  return PINS * (int)(port - lcdsim_ports);
}

static uint32_t two_bits(uint32_t word, int pin) { return word >> 2 * pin & 3; }

static void set_two_bits(volatile uint32_t *word, uint32_t pins, uint32_t value) {
  for (int pin = 0; pin < PINS; pin++) {
    if (pins >> pin & 1) *word = (*word & ~(3u << 2 * pin)) | (value & 3) << 2 * pin;
  }
}

static uint32_t f1_bits(const GPIO_TypeDef *port, int pin) {
  return (pin < 8 ? port->lcdsim_live->CRL : port->lcdsim_live->CRH) >> 4 * (pin % 8) & 15;
}

/* Puts an F1's MODE and CNF bits into the other families' registers. */
static void translate_f1(GPIO_TypeDef *port, int pin) {
  uint32_t drives = f1_bits(port, pin) & 3, cnf = f1_bits(port, pin) >> 2, bit = 1u << pin;
  int pulls_up = !drives && cnf == 2 && port->lcdsim_live->ODR & bit;
  set_two_bits(&port->lcdsim_live->MODER, bit, !drives ? GPIO_MODE_INPUT : 1 + (cnf >> 1));
  set_two_bits(&port->PUPDR, bit, pulls_up ? GPIO_PULLUP : GPIO_NOPULL);
  MODIFY_REG(port->OTYPER, bit, cnf & 1 ? bit : 0);
}

/* A pad that was never set up has been kept at rest, but ODR's reset value is 0. */
static void configure(GPIO_TypeDef *port, int pin) {
  static const lcdsim_pad_mode modes[] = {LCDSIM_PAD_INPUT, LCDSIM_PAD_OUTPUT,
                                          LCDSIM_PAD_PERIPHERAL, LCDSIM_PAD_INPUT};
  int pad = first_pad(port) + pin;
  lcdsim_pad_mode mode = modes[two_bits(port->lcdsim_live->MODER, pin)];
  if (mode == LCDSIM_PAD_OUTPUT && port->OTYPER >> pin & 1) mode = LCDSIM_PAD_OPEN_DRAIN;
  lcdsim_pad_set_mode(pad, mode);
  lcdsim_pad_set_pull_up(pad, two_bits(port->PUPDR, pin) == GPIO_PULLUP);
  MODIFY_REG(port->lcdsim_live->ODR, 1u << pin, (uint32_t)lcdsim_pad_get_level(pad) << pin);
}

static void commit_port(GPIO_TypeDef *port, uint32_t configured) {
  GPIO_TypeDef *before = &committed[port - lcdsim_ports];
  __auto_type live = port->lcdsim_live;
  uint32_t set = (live->BSRR & 0xFFFF) | live->BSRRL;
  uint32_t cleared = live->BSRR >> 16 | live->BSRRH | (live->BRR & 0xFFFF);
  uint32_t levels = (live->ODR & ~cleared) | set;
  uint32_t written = set | cleared | ((live->ODR ^ before->lcdsim_live->ODR) & 0xFFFF);
  live->BSRR = live->BRR = live->BSRRL = live->BSRRH = 0;
  live->ODR = levels;
  for (int pin = 0; pin < PINS; pin++) {
    int pad = first_pad(port) + pin;
    if (written >> pin & 1) lcdsim_pad_set_level(pad, (int)(levels >> pin & 1));
    if (f1_bits(port, pin) != f1_bits(before, pin)) {
      translate_f1(port, pin);
      configured |= 1u << pin;
    }
    uint32_t changed = (live->MODER ^ before->lcdsim_live->MODER) | (port->PUPDR ^ before->PUPDR);
    if (two_bits(changed, pin) || (configured | (port->OTYPER ^ before->OTYPER)) >> pin & 1) {
      configure(port, pin);
    } else if (lcdsim_pad_get_mode(pad) == LCDSIM_PAD_OUTPUT) {
      /* A first write has made it an output. */
      set_two_bits(&live->MODER, 1u << pin, GPIO_MODE_OUTPUT_PP);
    }
  }
  *before = *port;
  lcdsim_pads_apply();
}

void lcdsim_gpio_commit(void) {
  for (int i = 0; i < PORTS; i++) {
    if (__builtin_memcmp((void *)&lcdsim_ports[i], (void *)&committed[i], sizeof *committed)) {
      commit_port(&lcdsim_ports[i], 0);
    }
  }
}

void lcdsim_gpio_start(void) {
  for (int pad = 0; pad < PORTS * PINS; pad++) {
    uint32_t level = (uint32_t)lcdsim_pad_get_level(pad) << pad % PINS;
    lcdsim_ports[pad / PINS].lcdsim_live->ODR |= level;
    committed[pad / PINS].lcdsim_live->ODR |= level;
  }
}

static uint32_t read_pins(const GPIO_TypeDef *port, uint32_t pins) {
  uint32_t levels = 0;
  for (int pin = 0; pin < PINS; pin++) {
    if (pins >> pin & 1 && lcdsim_pad_read(first_pad(port) + pin)) levels |= 1u << pin;
  }
  return levels;
}

int lcdsim_gpio_access(void) {
  lcdsim_call();
  return 0;
}

int lcdsim_gpio_sample(void) {
  lcdsim_call();
  for (int i = 0; i < PORTS; i++) {
    uint32_t levels = read_pins(&lcdsim_ports[i], GPIO_PIN_All);
    lcdsim_ports[i].lcdsim_live->IDR = committed[i].lcdsim_live->IDR = levels;
  }
  return 0;
}

/* Begins a call that is given a port. */
static GPIO_TypeDef *use(const GPIO_TypeDef *port) {
  lcdsim_call();
  return &lcdsim_ports[first_pad(port) / PINS];
}

static void write_pins(GPIO_TypeDef *port, uint32_t pins, uint32_t levels) {
  port->lcdsim_live->BSRR = (pins & ~levels) << 16 | (pins & levels & 0xFFFF);
  commit_port(port, 0);
}

static void set_up(GPIO_TypeDef *port, uint32_t pins, uint32_t mode, int is_open, uint32_t pull) {
  set_two_bits(&port->lcdsim_live->MODER, pins, mode);
  set_two_bits(&port->PUPDR, pins, pull);
  MODIFY_REG(port->OTYPER, pins, is_open ? pins : 0);
  commit_port(port, pins);
}

/* ---- HAL ---- */

LCDSIM_API void HAL_GPIO_Init(GPIO_TypeDef *port, const GPIO_InitTypeDef *init) {
  set_up(use(port), init->Pin, init->Mode, (init->Mode & 0x10) != 0, init->Pull);
}

LCDSIM_API void HAL_GPIO_DeInit(GPIO_TypeDef *port, uint32_t pins) {
  set_up(use(port), pins, GPIO_MODE_ANALOG, 0, GPIO_NOPULL);
}

LCDSIM_API void HAL_GPIO_WritePin(GPIO_TypeDef *port, uint16_t pins, GPIO_PinState level) {
  write_pins(use(port), pins, level != GPIO_PIN_RESET ? pins : 0);
}

LCDSIM_API void HAL_GPIO_TogglePin(GPIO_TypeDef *port, uint16_t pins) {
  LL_GPIO_TogglePin(port, pins);
}

LCDSIM_API GPIO_PinState HAL_GPIO_ReadPin(const GPIO_TypeDef *port, uint16_t pins) {
  return read_pins(use(port), pins) ? GPIO_PIN_SET : GPIO_PIN_RESET;
}

/* ---- LL ---- */

LCDSIM_API ErrorStatus LL_GPIO_Init(GPIO_TypeDef *port, const LL_GPIO_InitTypeDef *init) {
  int is_open = init->OutputType == LL_GPIO_OUTPUT_OPENDRAIN;
  set_up(use(port), init->Pin, init->Mode, is_open, init->Pull);
  return SUCCESS;
}

LCDSIM_API void LL_GPIO_StructInit(LL_GPIO_InitTypeDef *init) {
  *init = (LL_GPIO_InitTypeDef){.Pin = LL_GPIO_PIN_ALL, .Mode = LL_GPIO_MODE_ANALOG};
}

LCDSIM_API void LL_GPIO_SetPinMode(GPIO_TypeDef *port, uint32_t pins, uint32_t mode) {
  set_two_bits(&use(port)->lcdsim_live->MODER, pins, mode);
  commit_port(port, pins);
}

LCDSIM_API void LL_GPIO_SetPinPull(GPIO_TypeDef *port, uint32_t pins, uint32_t pull) {
  set_two_bits(&use(port)->PUPDR, pins, pull);
}

LCDSIM_API void LL_GPIO_SetPinOutputType(GPIO_TypeDef *port, uint32_t pins, uint32_t type) {
  use(port);
  MODIFY_REG(port->OTYPER, pins, type == LL_GPIO_OUTPUT_OPENDRAIN ? pins : 0);
}

/* This is a store to BSRR, and some drivers use its high half to clear pins as well. */
LCDSIM_API void LL_GPIO_SetOutputPin(GPIO_TypeDef *port, uint32_t pins) {
  use(port)->lcdsim_live->BSRR = pins;
}

LCDSIM_API void LL_GPIO_ResetOutputPin(GPIO_TypeDef *port, uint32_t pins) {
  write_pins(use(port), pins, 0);
}

LCDSIM_API void LL_GPIO_TogglePin(GPIO_TypeDef *port, uint32_t pins) {
  use(port);
  write_pins(port, pins, ~port->lcdsim_live->ODR);
}

LCDSIM_API void LL_GPIO_WriteOutputPort(GPIO_TypeDef *port, uint32_t levels) {
  use(port)->lcdsim_live->ODR = levels;
}

LCDSIM_API uint32_t LL_GPIO_ReadOutputPort(const GPIO_TypeDef *port) {
  return use(port)->lcdsim_live->ODR;
}

LCDSIM_API uint32_t LL_GPIO_ReadInputPort(const GPIO_TypeDef *port) {
  return read_pins(use(port), GPIO_PIN_All);
}

LCDSIM_API uint32_t LL_GPIO_IsOutputPinSet(const GPIO_TypeDef *port, uint32_t pins) {
  return (use(port)->lcdsim_live->ODR & pins) == pins;
}

LCDSIM_API uint32_t LL_GPIO_IsInputPinSet(const GPIO_TypeDef *port, uint32_t pins) {
  return read_pins(use(port), pins) == pins;
}
