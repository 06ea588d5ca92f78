// Draws a chessboard on a 192 x 64 ST7539 module over I2C, and reads a part of it back.
// With -DFAULTY the clock is twice as fast as the chip allows.

#include <Wire.h>

#ifdef FAULTY
const long CLOCK_HZ = 800000;
#else
const long CLOCK_HZ = 100000;
#endif

const int RESET_PIN = 8;
const int COMMANDS = 0x3E;  // The address's lowest bit is A0.
const int DATA = 0x3F;

void command(uint8_t code) {
  Wire.beginTransmission(COMMANDS);
  Wire.write(code);
  if (Wire.endTransmission() != 0) {
    Serial.println("no acknowledge");
  }
}

void moveTo(int page, int column) {
  command(0xB0 | page);
  command(0x10 | column >> 4);
  command(column & 15);
}

uint16_t readTwoColumns() {
  Wire.requestFrom(DATA, 3);
  Wire.read();  // The dummy read
  uint8_t first = Wire.read();
  return word(first, Wire.read());
}

void draw() {
  for (int page = 0; page < 8; page++) {
    moveTo(page, 0);
    for (int square = 0; square < 12; square++) {
      Wire.beginTransmission(DATA);
      for (int x = 0; x < 16; x++) {
        Wire.write((square + page / 2) % 2 ? 0x00 : 0xFF);
      }
      Wire.endTransmission();
    }
  }
}

void setup() {
  Serial.begin(115200);
  Wire.begin();
  Wire.setClock(CLOCK_HZ);
  pinMode(RESET_PIN, OUTPUT);
  delay(2);  // tRW
  digitalWrite(RESET_PIN, HIGH);
  delay(2);  // tR

  command(0xEB);  // Bias 1/9
  command(0x81);  // Contrast 10.01 V
  command(0x99);
  draw();
  command(0xAF);  // Display on

  moveTo(0, 15);  // The edge of the first square
  Serial.print("RAM ");
  Serial.println(readTwoColumns(), HEX);
}

void loop() {}
