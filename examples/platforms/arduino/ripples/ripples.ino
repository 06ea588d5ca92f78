// Draws ripples on a 128 x 64 ST7539 module over SPI.
// With -DFAULTY the reset pulse is in microseconds where it should be in milliseconds.

#include <SPI.h>

const int RESET_PIN = 8, A0_PIN = 9, CS_PIN = 10;
const byte SETUP[] PROGMEM = {0xEB, 0x81, 0x99};  // Bias 1/9, contrast 10.01 V

void setup() {
  Serial.begin(115200);
  digitalWrite(CS_PIN, HIGH);
  pinMode(CS_PIN, OUTPUT);
  pinMode(A0_PIN, OUTPUT);
  pinMode(RESET_PIN, OUTPUT);
  SPI.begin();
  resetDisplay();

  for (unsigned i = 0; i < sizeof SETUP; i++) send(LOW, pgm_read_byte(&SETUP[i]));
  for (int page = 0; page < 8; page++) drawPage(page);
  send(LOW, 0xAF);  // Display on
  Serial.println(F("drawn"));
}

void loop() {}

void resetDisplay() {
  digitalWrite(RESET_PIN, LOW);
#ifdef FAULTY
  delayMicroseconds(200);
#else
  delay(2);
#endif
  digitalWrite(RESET_PIN, HIGH);
  delay(2);
}

void drawPage(int page) {
  send(LOW, 0xB0 | page);
  send(LOW, 0x10);
  send(LOW, 0x00);
  for (int x = 0; x < 128; x++) {
    byte column = 0;
    for (int row = 0; row < 8; row++) {
      int distance = sqrt(sq(x - 64) + sq(8 * page + row - 32));
      bitWrite(column, row, distance % 8 < 4);
    }
    send(HIGH, column);
  }
}

void send(int a0, byte value) {
  SPI.beginTransaction(SPISettings(4000000, MSBFIRST, SPI_MODE0));
  digitalWrite(A0_PIN, a0);
  digitalWrite(CS_PIN, LOW);
  SPI.transfer(value);
  digitalWrite(CS_PIN, HIGH);
  SPI.endTransaction();
}
