// A second tab. Each of four ways to send a byte draws one page.

void byShiftOut(byte value) { shiftOut(MOSI, SCK, MSBFIRST, value); }

void byPort(byte value) {
  for (byte mask = 0x80; mask; mask >>= 1) {
    PORTB = (PORTB & ~_BV(PB3)) | (value & mask ? _BV(PB3) : 0);
    PORTB |= _BV(PB5);
    PORTB &= ~_BV(PB5);
  }
}

void byPointer(byte value) {
#ifdef portOutputRegister
  volatile uint8_t *port = portOutputRegister(digitalPinToPort(SCK));
  for (byte mask = 0x80; mask; mask >>= 1) {
    digitalWrite(MOSI, value & mask);
    *port |= digitalPinToBitMask(SCK);
    *port &= ~digitalPinToBitMask(SCK);
  }
#else
  byPort(value);
#endif
}

void byRegister(byte value) {
  SPI.begin();
  SPDR = value;
  loop_until_bit_is_set(SPSR, SPIF);
}

void drawEveryWay() {
  void (*const ways[])(byte) = {byShiftOut, byPort, byPointer, byRegister};
  digitalWrite(CS, LOW);
  for (int page = 0; page < 4; page++) {
    const byte commands[] = {0xEB, 0x81, 0x99, byte(0xB0 | page), 0x10, 0x00};
    digitalWrite(DC, LOW);
    for (byte code : commands) ways[page](code);
    digitalWrite(DC, HIGH);
    for (int x = 0; x < 128; x++) ways[page](x + 64 * page);
  }
  digitalWrite(DC, LOW);
  byRegister(0xAF);
}

void setDcByPointer(bool level) {
#ifdef portOutputRegister
  *portModeRegister(digitalPinToPort(DC)) |= digitalPinToBitMask(DC);
  volatile uint8_t *port = portOutputRegister(digitalPinToPort(DC));
  *port = (*port & ~digitalPinToBitMask(DC)) | (level ? digitalPinToBitMask(DC) : 0);
#else
  digitalWrite(DC, level);
#endif
}

// DC shares its port with the SPI unit's pins.
void drawWithUnitAndPointer() {
  pinMode(SCK, INPUT);
  pinMode(MOSI, INPUT);
  SPI.begin();
  SPI.beginTransaction(SPISettings(1000000, MSBFIRST, SPI_MODE3));
  digitalWrite(CS, LOW);
  for (int page = 0; page < 4; page++) {
    const byte commands[] = {0xEB, 0x81, 0x99, byte(0xB0 | page), 0x10, 0x00, 0xAF};
    setDcByPointer(LOW);
    for (byte code : commands) SPI.transfer(code);
    setDcByPointer(HIGH);
    for (int x = 0; x < 128; x++) SPI.transfer(x + 64 * page);
  }
}
