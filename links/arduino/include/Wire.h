// Arduino's Wire library, as a master.
#ifndef TwoWire_h
#define TwoWire_h

#include "Arduino.h"

#ifndef BUFFER_LENGTH
#define BUFFER_LENGTH LCDSIM_WIRE_BYTES
#endif
#define I2C_BUFFER_LENGTH BUFFER_LENGTH
#define WIRE_HAS_END 1

class TwoWire : public Stream {
 public:
  constexpr explicit TwoWire(int = 0) {}

  bool begin(int sda = -1, int scl = -1, uint32_t clock = 0);
  void end() { has_begun = false; }
  bool setPins(int, int) { return true; }
  void setSDA(int) {}
  void setSCL(int) {}
  void setClock(uint32_t clock) { hz = clock; }
  uint32_t getClock();
  void setWireTimeout(uint32_t = 0, bool = false) {}
  void setTimeOut(uint16_t) {}
  void setClockStretchLimit(uint32_t) {}
  size_t setBufferSize(size_t bytes) { return chosen_bytes = min(bytes, sizeof out); }

  // These two are inline, so that they see the program's BUFFER_LENGTH.
  void beginTransmission(int to) { open(to, chosen_bytes ? chosen_bytes : BUFFER_LENGTH); }
  uint8_t requestFrom(int from, size_t count, bool stops = true) {
    return receive(from, count, chosen_bytes ? chosen_bytes : BUFFER_LENGTH, stops);
  }
  uint8_t endTransmission(bool stops = true);

  size_t write(uint8_t value) override;
  size_t write(int value) { return write((uint8_t)value); }
  size_t write(unsigned value) { return write((uint8_t)value); }
  size_t write(long value) { return write((uint8_t)value); }
  size_t write(unsigned long value) { return write((uint8_t)value); }
  using Print::write;

  int available() override { return (int)(in_count - in_next); }
  int peek() override { return available() ? in[in_next] : -1; }
  int read() override { return available() ? in[in_next++] : -1; }

 private:
  uint8_t out[4096] = {}, in[256] = {};
  size_t chosen_bytes = 0, out_limit = 0, out_count = 0, in_count = 0, in_next = 0;
  uint32_t hz = 0;
  int address = 0;
  bool has_begun = false;

  void open(int to, size_t limit);
  uint8_t receive(int from, size_t count, size_t limit, bool stops);
  bool isReady();
};

extern TwoWire Wire, Wire1;

#endif
