// Arduino's Print, the base of Serial and of most display classes.
#ifndef Print_h
#define Print_h

#include "WString.h"

#define BIN 2
#define OCT 8
#define DEC 10
#define HEX 16

class Print;

class Printable {
 public:
  virtual size_t printTo(Print &out) const = 0;
};

class Print {
 public:
  virtual size_t write(uint8_t value) = 0;
  virtual size_t write(const uint8_t *bytes, size_t count);
  size_t write(const char *text) { return text ? write(text, strlen(text)) : 0; }
  size_t write(const char *text, size_t count) {
    return write(reinterpret_cast<const uint8_t *>(text), count);
  }
  virtual int availableForWrite() { return 0; }
  virtual void flush() {}
  int getWriteError() { return write_error; }
  void clearWriteError() { write_error = 0; }

  size_t print(const __FlashStringHelper *text) { return print(String(text)); }
  size_t print(const String &text) { return write(text.c_str(), text.length()); }
  size_t print(const char *text) { return write(text); }
  size_t print(char c) { return write((uint8_t)c); }
  size_t print(unsigned char value, int base = DEC) { return print((long)value, base); }
  size_t print(int value, int base = DEC) { return print((long)value, base); }
  size_t print(unsigned value, int base = DEC) { return print((unsigned long)value, base); }
  size_t print(long value, int base = DEC);
  size_t print(unsigned long value, int base = DEC);
  size_t print(long long value, int base = DEC) { return print((long)value, base); }
  size_t print(unsigned long long value, int base = DEC) {
    return print((unsigned long)value, base);
  }
  size_t print(double value, int decimals = 2);
  size_t print(const Printable &value) { return value.printTo(*this); }

  size_t println() { return write("\r\n"); }
  size_t println(const __FlashStringHelper *text) { return endLine(print(text)); }
  size_t println(const String &text) { return endLine(print(text)); }
  size_t println(const char *text) { return endLine(print(text)); }
  size_t println(char c) { return endLine(print(c)); }
  size_t println(unsigned char value, int base = DEC) { return endLine(print(value, base)); }
  size_t println(int value, int base = DEC) { return endLine(print(value, base)); }
  size_t println(unsigned value, int base = DEC) { return endLine(print(value, base)); }
  size_t println(long value, int base = DEC) { return endLine(print(value, base)); }
  size_t println(unsigned long value, int base = DEC) { return endLine(print(value, base)); }
  size_t println(long long value, int base = DEC) { return endLine(print(value, base)); }
  size_t println(unsigned long long value, int base = DEC) { return endLine(print(value, base)); }
  size_t println(double value, int decimals = 2) { return endLine(print(value, decimals)); }
  size_t println(const Printable &value) { return endLine(print(value)); }

  size_t printf(const char *format, ...) __attribute__((format(printf, 2, 3)));

 protected:
  void setWriteError(int error = 1) { write_error = error; }

 private:
  int write_error = 0;

  size_t endLine(size_t count) { return count + println(); }
};

#endif
