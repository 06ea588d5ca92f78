// Arduino's SPI library, with the further calls of the ESP cores.
#ifndef _SPI_H_INCLUDED
#define _SPI_H_INCLUDED

#include "Arduino.h"

#define SPI_HAS_TRANSACTION 1
#define SPI_INTERFACES_COUNT 1
#define SPI_MODE0 0x00
#define SPI_MODE1 0x04
#define SPI_MODE2 0x08
#define SPI_MODE3 0x0C
#define SPI_LSBFIRST LSBFIRST
#define SPI_MSBFIRST MSBFIRST
#define SPI_CLOCK_DIV2 2
#define SPI_CLOCK_DIV4 4
#define SPI_CLOCK_DIV8 8
#define SPI_CLOCK_DIV16 16
#define SPI_CLOCK_DIV32 32
#define SPI_CLOCK_DIV64 64
#define SPI_CLOCK_DIV128 128
#define FSPI 1
#define HSPI 2
#define VSPI 3

struct SPISettings {
  constexpr SPISettings(uint32_t clock = 4000000, uint8_t order = MSBFIRST,
                        uint8_t data_mode = SPI_MODE0)
      : hz(clock), bit_order(order), mode(data_mode) {}

  uint32_t hz;
  uint8_t bit_order, mode;
};

// All instances are one unit.
class SPIClass {
 public:
  constexpr explicit SPIClass(int = 0) {}

  static void begin(int sck = -1, int miso = -1, int mosi = -1, int ss = -1);
  static void end();
  static void beginTransaction(SPISettings settings);
  static void endTransaction() {}
  static void usingInterrupt(int) {}
  static void notUsingInterrupt(int) {}

  static void setBitOrder(uint8_t order);
  static void setDataMode(uint8_t mode);
  static void setClockDivider(uint32_t divider);
  static void setFrequency(uint32_t hz);

  static uint8_t transfer(uint8_t value);
  static uint16_t transfer16(uint16_t value) { return (uint16_t)transferWord(value, 2); }
  static uint32_t transfer32(uint32_t value) { return transferWord(value, 4); }
  static void transfer(void *buffer, size_t count) { transfer(buffer, buffer, count); }
  static void transfer(const void *out, void *in, size_t count);
  static void transferBytes(const uint8_t *out, uint8_t *in, uint32_t count) {
    transfer(out, in, count);
  }
  static void write(uint8_t value) { writeBytes(&value, 1); }
  static void write16(uint16_t value) { transfer16(value); }
  static void write32(uint32_t value) { transfer32(value); }
  static void writeBytes(const uint8_t *out, uint32_t count) { transfer(out, nullptr, count); }

 private:
  static uint32_t transferWord(uint32_t value, int bytes);
};

extern SPIClass SPI, SPI1;

#endif
