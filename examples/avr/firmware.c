// An ATmega328P at 16 MHz that bit-bangs 4-line SPI to an ST7586S and draws in four greys.
// With -DFAULTY it has two common faults, which a real module often forgives until it is cold.

#include <avr/interrupt.h>
#include <avr/io.h>
#include <avr/sleep.h>
#include <stdint.h>
#include <stdlib.h>
#include <util/delay.h>

#include "avr_mcu_section.h"

#ifdef FAULTY
#define RESET_WAIT_MS 10  // tR is 120 ms.
#define EXTRA_HIGH_CYCLES 0  // Two cycles make 125 ns, and tSHW is 140 ns.
#else
#define RESET_WAIT_MS 121
#define EXTRA_HIGH_CYCLES 1
#endif

enum { RES = 1 << PB0, DC = 1 << PB1, CS = 1 << PB2, MOSI = 1 << PB3, SCK = 1 << PB5 };
enum { WIDTH = 384, HEIGHT = 160 };

// simavr reads these from the ELF file. lcdsim knows the pins by their names.
AVR_MCU(F_CPU, "atmega328p");
AVR_MCU_VCD_FILE(TRACE, 20);  // Flushed every 20 us, before simavr's small buffer fills.
AVR_MCU_VCD_PORT_PIN('B', PB0, "RES");
AVR_MCU_VCD_PORT_PIN('B', PB1, "DC");
AVR_MCU_VCD_PORT_PIN('B', PB2, "CS");
AVR_MCU_VCD_PORT_PIN('B', PB3, "MOSI");
AVR_MCU_VCD_PORT_PIN('B', PB5, "SCK");

static void send(uint8_t byte) {
  PORTB &= ~CS;
  for (uint8_t bit = 0; bit < 8; bit++, byte <<= 1) {
    if (byte & 0x80) {
      PORTB |= MOSI;
    } else {
      PORTB &= ~MOSI;
    }
    PORTB |= SCK;
    __builtin_avr_delay_cycles(EXTRA_HIGH_CYCLES);
    PORTB &= ~SCK;
  }
  PORTB |= CS;
}

static void command(uint8_t byte) {
  PORTB &= ~DC;
  send(byte);
}

static void data(uint8_t byte) {
  PORTB |= DC;
  send(byte);
}

static void set(uint8_t instruction, uint8_t parameter) {
  command(instruction);
  data(parameter);
}

static void start_display(void) {
  PORTB = CS;
  DDRB = RES | DC | CS | MOSI | SCK;
  _delay_us(20);
  PORTB |= RES;
  _delay_ms(RESET_WAIT_MS);

  command(0x11);  // Sleep out
  _delay_ms(50);
  set(0xC0, 0xEB);  // Vop 13.00 V
  data(0x00);
  set(0xC3, 0x03);  // Bias 1/11
  set(0xC4, 0x07);  // Booster x8
  set(0xD0, 0x1D);  // Analog circuit on
  command(0x38);    // Grey mode
  set(0x3A, 0x02);  // RAM interface on
}

// From 0, white, to 3, black: nested diamonds, and a square that marks the top left corner.
static uint8_t shade(int16_t x, int16_t y) {
  if (x < 24 && y < 24) {
    return 3;
  }
  return ((abs(x - WIDTH / 2) + abs(y - HEIGHT / 2)) >> 4) & 3;
}

static void draw(void) {
  command(0x2C);  // Write display data
  for (int16_t y = 0; y < HEIGHT; y++) {
    for (int16_t x = 0; x < WIDTH; x += 3) {
      data(shade(x, y) << 6 | shade(x + 1, y) << 3 | shade(x + 2, y));  // Three pixels a byte
    }
  }
}

int main(void) {
  start_display();
  draw();
  command(0x29);  // Display on

  // Sleeping with interrupts off ends the simulation.
  _delay_us(100);
  cli();
  sleep_mode();
}
