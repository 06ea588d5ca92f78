// Arduino's SPI and Wire libraries.
#include "SPI.h"
#include "Wire.h"
#include "unit.h"

namespace {
const uint32_t UNO_HZ = 16000000, MAX_AVR_DIVIDER = 128, DEFAULT_WIRE_HZ = 100000;
enum { WIRE_OK = 0, WIRE_ADDRESS_NACK = 2, WIRE_DATA_NACK = 3, WIRE_OTHER_ERROR = 4 };
int spi_users;
}  // namespace

LCDSIM_API SPIClass SPI, SPI1;
LCDSIM_API TwoWire Wire, Wire1;

// ---- SPI ----

lcdsim_spi_settings lcdsim_arduino_spi = {0, 4, 0, false, false};

// SPISettings states the highest rate. With --mcu-clock, it is rounded down as an AVR does.
lcdsim_spi_format lcdsim_spi_settings::format() const {
  uint32_t mcu_hz = lcdsim_mcu_hz(), rate = hz;
  if (hz == 0) {
    rate = lcdsim_unstated_hz((mcu_hz ? mcu_hz : UNO_HZ) / divider);
  } else if (mcu_hz) {
    uint32_t fitting = 2;
    while (mcu_hz / fitting > hz && fitting < MAX_AVR_DIVIDER) fitting *= 2;
    rate = mcu_hz / fitting;
  }
  return {rate, mode, is_lsb_first, 8};
}

void SPIClass::begin(int sck, int, int, int) {
  lcdsim_call();
  // The AVR's library makes SS an output, and some drivers rely on that for their select.
  if (sck < 0 && lcdsim_pad_get_mode(SS) == LCDSIM_PAD_INPUT) {
    lcdsim_pad_set_level(SS, HIGH);
    lcdsim_pad_configure(SS, LCDSIM_PAD_OUTPUT, 0);
  }
  spi_users++;
  lcdsim_arduino_spi.is_enabled = true;
  lcdsim_spi_idle(lcdsim_arduino_spi.mode);
}

void SPIClass::end() {
  if (spi_users > 0) lcdsim_arduino_spi.is_enabled = --spi_users > 0;
}

void SPIClass::beginTransaction(SPISettings settings) {
  setFrequency(settings.hz);
  setBitOrder(settings.bit_order);
  setDataMode(settings.mode);
}

void SPIClass::setBitOrder(uint8_t order) { lcdsim_arduino_spi.is_lsb_first = order == LSBFIRST; }

// The constants are the AVR's. The ESP cores number the modes from 0 to 3.
void SPIClass::setDataMode(uint8_t mode) {
  lcdsim_call();
  lcdsim_arduino_spi.mode = (mode < 4 ? mode : mode >> 2) & 3;
  lcdsim_spi_idle(lcdsim_arduino_spi.mode);
}

void SPIClass::setClockDivider(uint32_t divider) {
  lcdsim_arduino_spi.hz = 0;
  lcdsim_arduino_spi.divider = divider ? divider : 4;
}

void SPIClass::setFrequency(uint32_t hz) { lcdsim_arduino_spi.hz = hz; }

void SPIClass::transfer(const void *out, void *in, size_t count) {
  lcdsim_call();
  if (!lcdsim_arduino_spi.is_enabled) lcdsim_refuse("SPI is used without SPI.begin()");
  lcdsim_spi_exchange(lcdsim_arduino_spi.format(), out, in, 8 * count);
}

uint8_t SPIClass::transfer(uint8_t value) {
  transfer(&value, 1);
  return value;
}

uint32_t SPIClass::transferWord(uint32_t value, int bytes) {
  uint32_t received = 0;
  for (int i = 0; i < bytes; i++) {
    int shift = 8 * (lcdsim_arduino_spi.is_lsb_first ? i : bytes - 1 - i);
    received |= (uint32_t)transfer((uint8_t)(value >> shift)) << shift;
  }
  return received;
}

// ---- Wire ----

bool TwoWire::begin(int, int, uint32_t clock) {
  lcdsim_call();
  hz = clock;
  return has_begun = true;
}

uint32_t TwoWire::getClock() {
  lcdsim_call();
  return hz ? hz : lcdsim_unstated_hz(DEFAULT_WIRE_HZ);
}

bool TwoWire::isReady() {
  lcdsim_call();
  if (!has_begun) lcdsim_note("Wire is used without Wire.begin(), so nothing is sent");
  return has_begun;
}

void TwoWire::open(int to, size_t limit) {
  address = to;
  out_limit = min(limit, sizeof out);
  out_count = 0;
}

size_t TwoWire::write(uint8_t value) {
  if (out_count < out_limit) {
    out[out_count++] = value;
    return 1;
  }
  lcdsim_call();
  if (out_limit == 0) {
    lcdsim_note("Wire.write() drops a byte outside beginTransmission() and endTransmission()");
  } else {
    lcdsim_note("Wire.write() drops the bytes that do not fit into its buffer of %zu", out_limit);
  }
  setWriteError();
  return 0;
}

uint8_t TwoWire::endTransmission(bool stops) {
  size_t count = out_count;
  out_count = out_limit = 0;
  if (!isReady()) return WIRE_OTHER_ERROR;
  uint8_t result = !lcdsim_twi_address(getClock(), (unsigned)address, 0) ? WIRE_ADDRESS_NACK
                   : !lcdsim_twi_write(out, count)                       ? WIRE_DATA_NACK
                                                                         : WIRE_OK;
  if (stops || result != WIRE_OK) lcdsim_twi_stop();
  return result;
}

uint8_t TwoWire::receive(int from, size_t count, size_t limit, bool stops) {
  in_count = in_next = 0;
  if (!isReady()) return 0;
  if (count > limit) lcdsim_note("Wire.requestFrom() reads no more than its buffer of %zu", limit);
  if (lcdsim_twi_address(getClock(), (unsigned)from, 1)) {
    in_count = min(min(count, limit), sizeof in - 1);
    lcdsim_twi_read(in, in_count, 0);
  }
  if (stops || in_count == 0) lcdsim_twi_stop();
  return (uint8_t)in_count;
}
