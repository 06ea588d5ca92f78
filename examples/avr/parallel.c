// An ATmega2560 at 16 MHz drives an ST7586S over the 8080 bus, draws in four greys, and reads the
// picture back. With -DFAULTY it has two common faults, which a real module often forgives.

#include <avr/io.h>
#include <stdint.h>
#include <stdlib.h>
#include <util/delay.h>

#define BAUD 250000
#include <util/setbaud.h>

#ifdef FAULTY
#define RESET_WAIT_MS 10  // tR is 120 ms.
#define DDR_IN_READS 0xFF // The data pins stay outputs.
#else
#define RESET_WAIT_MS 121
#define DDR_IN_READS 0x00
#endif

// On port C. The data lines are on port A.
enum { RES = 1 << PC0, CS = 1 << PC1, DC = 1 << PC2, WR = 1 << PC3, RD = 1 << PC4 };
enum { WIDTH = 384, HEIGHT = 160 };

static void print(const char *text) {
  UBRR0 = UBRR_VALUE;
  UCSR0B = 1 << TXEN0;
  while (*text) {
    loop_until_bit_is_set(UCSR0A, UDRE0);
    UDR0 = *text++;
  }
}

static void write(uint8_t byte) {
  PORTA = byte;
  PORTC &= ~WR;
  PORTC |= WR;
}

static void command(uint8_t byte) {
  PORTC &= ~DC;
  write(byte);
  PORTC |= DC;
}

static void set(uint8_t instruction, uint8_t parameter) {
  command(instruction);
  write(parameter);
}

static uint8_t read(void) {
  PORTC &= ~RD;
  _delay_us(0.25);  // tACC8 is 100 ns, and PINA lags the pins by up to 1.5 cycles.
  uint8_t byte = PINA;
  PORTC |= RD;
  _delay_us(0.25);
  return byte;
}

static void start_display(void) {
  PORTC = CS | DC | WR | RD;
  DDRC = RES | CS | DC | WR | RD;
  DDRA = 0xFF;
  _delay_us(20);
  PORTC |= RES;
  _delay_ms(RESET_WAIT_MS);

  PORTC &= ~CS;
  command(0x11);  // Sleep out
  _delay_ms(50);
  set(0xC0, 0xEB);  // Vop 13.00 V
  write(0x00);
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

static uint8_t three_pixels(int16_t x, int16_t y) {
  return shade(x, y) << 6 | shade(x + 1, y) << 3 | shade(x + 2, y);
}

static void draw(void) {
  command(0x2C);  // Write display data
  for (int16_t y = 0; y < HEIGHT; y++) {
    for (int16_t x = 0; x < WIDTH; x += 3) {
      write(three_pixels(x, y));
    }
  }
}

static uint8_t first_row_reads_back(void) {
  uint8_t same = 1;
  command(0x2E);  // Read display data
  DDRA = DDR_IN_READS;
  for (int16_t x = 0; x < WIDTH; x += 3) {
    same &= read() == three_pixels(x, 0);
  }
  DDRA = 0xFF;
  return same;
}

int main(void) {
  start_display();
  draw();
  print(first_row_reads_back() ? "RAM reads back\n" : "RAM differs\n");
  command(0x29);  // Display on
  PORTC |= CS;
}
