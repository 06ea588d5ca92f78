// Draws rings on a 192 x 64 ST7539 module over SPI, and prints the chip's status.
// The module's SDA goes to MISO, and through a resistor to MOSI.
// With -DFAULTY the SPI mode is wrong: the data changes on the edge at which the chip reads it.

#include <SPI.h>

#ifdef FAULTY
const uint8_t MODE = SPI_MODE2;
#else
const uint8_t MODE = SPI_MODE0;
#endif

const int RESET_PIN = 8;
const int A0_PIN = 9;
const int CS_PIN = 10;

void select(int a0) {
  SPI.beginTransaction(SPISettings(4000000, MSBFIRST, MODE));
  digitalWrite(A0_PIN, a0);
  digitalWrite(CS_PIN, LOW);
}

void deselect() {
  digitalWrite(CS_PIN, HIGH);
  SPI.endTransaction();
}

void command(uint8_t code) {
  select(LOW);
  SPI.transfer(code);
  deselect();
}

uint16_t readStatus() {
  select(LOW);
  SPI.transfer(0xFE);
  uint16_t status = SPI.transfer16(0);
  deselect();
  return status;
}

uint8_t rings(int x, int page) {
  uint8_t pixels = 0;
  for (int bit = 0; bit < 8; bit++) {
    int dx = x - 96, dy = 8 * page + bit - 32;
    pixels |= ((dx * dx + dy * dy) >> 8 & 1) << bit;
  }
  return pixels;
}

void draw() {
  for (int page = 0; page < 8; page++) {
    command(0xB0 | page);
    command(0x10);  // Column 0
    command(0x00);
    select(HIGH);
    for (int x = 0; x < 192; x++) {
      SPI.transfer(rings(x, page));
    }
    deselect();
  }
}

void setup() {
  Serial.begin(115200);
  digitalWrite(CS_PIN, HIGH);
  pinMode(CS_PIN, OUTPUT);
  pinMode(A0_PIN, OUTPUT);
  pinMode(RESET_PIN, OUTPUT);
  SPI.begin();
  delay(2);  // tRW
  digitalWrite(RESET_PIN, HIGH);
  delay(2);  // tR

  command(0xEB);  // Bias 1/9
  command(0x81);  // Contrast 10.01 V
  command(0x99);
  draw();
  command(0xAF);  // Display on

  Serial.print("status ");
  Serial.println(readStatus(), HEX);
}

void loop() {}
