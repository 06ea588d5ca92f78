// Arduino's Stream, and the serial ports. They print to standard error, and nothing arrives.
#ifndef LCDSIM_STREAM_H
#define LCDSIM_STREAM_H

#include "Print.h"

#define SERIAL_8N1 6

class Stream : public Print {
 public:
  virtual int available() = 0;
  virtual int read() = 0;
  virtual int peek() = 0;

  void setTimeout(unsigned long ms) { timeout_ms = ms; }
  size_t readBytesUntil(int end, void *buffer, size_t count);
  size_t readBytes(void *buffer, size_t count) { return readBytesUntil(-1, buffer, count); }
  String readStringUntil(int end);
  String readString() { return readStringUntil(-1); }
  long parseInt() { return readString().toInt(); }
  float parseFloat() { return readString().toFloat(); }

 protected:
  int timedRead();

 private:
  unsigned long timeout_ms = 1000;
};

class HardwareSerial : public Stream {
 public:
  template <class... Settings>
  void begin(unsigned long, Settings...) {}
  void end() {}
  explicit operator bool() const { return true; }

  int available() override;
  int read() override { return available() - 1; }
  int peek() override { return read(); }
  int availableForWrite() override { return 64; }
  size_t write(uint8_t value) override;
  size_t write(int value) { return write((uint8_t)value); }
  size_t write(unsigned value) { return write((uint8_t)value); }
  size_t write(long value) { return write((uint8_t)value); }
  size_t write(unsigned long value) { return write((uint8_t)value); }
  using Print::write;
};

extern HardwareSerial Serial, Serial1, Serial2, Serial3, SerialUSB;

#endif
