// Arduino's main, pins and time.
#include "Arduino.h"
#include "EEPROM.h"
#include "mcu.h"
#include "unit.h"

const lcdsim_platform lcdsim_this_platform = {"arduino", LCDSIM_MS, 1, 1, nullptr,
                                              lcdsim_uno_commit};

// A program with a main of its own need not have these.
LCDSIM_API void setup(void);
LCDSIM_API void loop(void);

LCDSIM_API int main() {
  if (!setup) lcdsim_refuse("the program has neither setup nor main");
  lcdsim_call();
  setup();
  while (loop) {
    loop();
    lcdsim_poll();
    lcdsim_set_site(0);
    lcdsim_may_end();
  }
  return 0;
}

LCDSIM_API void yield(void) { lcdsim_poll(); }

// ---- Pins. As on the AVR, one bit is an output's level and an input's pull-up. ----

LCDSIM_API void pinMode(uint8_t pin, uint8_t mode) {
  lcdsim_call();
  if (mode == OUTPUT || mode == OUTPUT_OPEN_DRAIN) {
    lcdsim_pad_configure(pin, mode == OUTPUT ? LCDSIM_PAD_OUTPUT : LCDSIM_PAD_OPEN_DRAIN, 0);
  } else {
    lcdsim_pad_set_level(pin, mode == INPUT_PULLUP);
    lcdsim_pad_configure(pin, LCDSIM_PAD_INPUT, mode == INPUT_PULLUP);
  }
}

LCDSIM_API void digitalWrite(uint8_t pin, uint8_t level) {
  lcdsim_call();
  lcdsim_pad_set_pull_up(pin, level);
  lcdsim_pad_write(pin, level);
}

LCDSIM_API int digitalRead(uint8_t pin) {
  lcdsim_call();
  return lcdsim_pad_read(pin);
}

LCDSIM_API void shiftOut(uint8_t data_pin, uint8_t clock_pin, uint8_t order, uint8_t value) {
  for (int i = 0; i < 8; i++) {
    digitalWrite(data_pin, bitRead(value, order == LSBFIRST ? i : 7 - i));
    digitalWrite(clock_pin, HIGH);
    digitalWrite(clock_pin, LOW);
  }
}

LCDSIM_API uint8_t shiftIn(uint8_t data_pin, uint8_t clock_pin, uint8_t order) {
  int value = 0;
  for (int i = 0; i < 8; i++) {
    digitalWrite(clock_pin, HIGH);
    value |= digitalRead(data_pin) << (order == LSBFIRST ? i : 7 - i);
    digitalWrite(clock_pin, LOW);
  }
  return (uint8_t)value;
}

// ---- Time ----

LCDSIM_API unsigned long millis(void) { return lcdsim_poll() / LCDSIM_MS; }

LCDSIM_API unsigned long micros(void) { return lcdsim_poll() / LCDSIM_US; }

LCDSIM_API void delay(unsigned long ms) {
  lcdsim_call();
  lcdsim_sleep((uint32_t)ms * LCDSIM_MS);
}

LCDSIM_API void delayMicroseconds(unsigned int us) { lcdsim_delay_us(us); }

void lcdsim_delay_us(double us) {
  lcdsim_call();
  if (us > 0) lcdsim_busy_wait((uint64_t)(us * LCDSIM_US));
}

// ---- Not modelled ----

LCDSIM_API int analogRead(uint8_t) {
  lcdsim_skip(__func__);
  return 0;
}

LCDSIM_API unsigned long pulseIn(uint8_t, uint8_t, unsigned long) {
  lcdsim_skip(__func__);
  return 0;
}

LCDSIM_API void analogReference(uint8_t) { lcdsim_skip(__func__); }
LCDSIM_API void analogReadResolution(int) { lcdsim_skip(__func__); }
LCDSIM_API void analogWrite(uint8_t pin, int) { lcdsim_pad_skip(pin, __func__); }
LCDSIM_API void tone(uint8_t pin, unsigned int, unsigned long) { lcdsim_pad_skip(pin, __func__); }
LCDSIM_API void noTone(uint8_t) {}
LCDSIM_API void attachInterrupt(uint8_t, void (*)(void), int) { lcdsim_skip(__func__); }
LCDSIM_API void detachInterrupt(uint8_t) {}

// ---- The rest ----

LCDSIM_API long random(long end) { return end > 0 ? random() % end : 0; }

LCDSIM_API long random(long start, long end) { return start + random(end - start); }

LCDSIM_API void randomSeed(unsigned long seed) {
  if (seed != 0) srandom((unsigned)seed);
}

LCDSIM_API long map(long value, long from_low, long from_high, long to_low, long to_high) {
  if (from_high == from_low) return to_low;
  return (value - from_low) * (to_high - to_low) / (from_high - from_low) + to_low;
}

LCDSIM_API EEPROMClass EEPROM;

uint8_t &EEPROMClass::operator[](int address) {
  static uint8_t memory[BYTES];
  static uint8_t *const erased = (uint8_t *)memset(memory, 0xFF, BYTES);
  return erased[(unsigned)address % BYTES];
}
