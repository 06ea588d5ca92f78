// Arduino's EEPROM library. The memory is erased at each start.
#ifndef EEPROM_h
#define EEPROM_h

#include "Arduino.h"

class EEPROMClass {
 public:
  bool begin(size_t = 0) { return true; }
  bool commit() { return true; }
  uint16_t length() { return BYTES; }
  uint8_t &operator[](int address);
  uint8_t read(int address) { return (*this)[address]; }
  void write(int address, uint8_t value) { (*this)[address] = value; }
  void update(int address, uint8_t value) { write(address, value); }

  template <class T>
  T &get(int address, T &value) {
    for (size_t i = 0; i < sizeof value; i++) ((uint8_t *)&value)[i] = read(address++);
    return value;
  }

  template <class T>
  const T &put(int address, const T &value) {
    for (size_t i = 0; i < sizeof value; i++) write(address++, ((const uint8_t *)&value)[i]);
    return value;
  }

 private:
  static const uint16_t BYTES = 4096;
};

extern EEPROMClass EEPROM;

#endif
