// Arduino's String, and F().
#ifndef LCDSIM_WSTRING_H
#define LCDSIM_WSTRING_H

#include <stdlib.h>

#include "avr/pgmspace.h"

class __FlashStringHelper;
#define FPSTR(text) (reinterpret_cast<const __FlashStringHelper *>(text))
#define F(text) FPSTR(text)

class String {
 public:
  String(const char *text = "") { append(text, text ? strlen(text) : 0); }
  String(const char *text, unsigned length) { append(text, length); }
  String(const String &other) { append(other.chars, other.size); }
  String(const __FlashStringHelper *text) : String(reinterpret_cast<const char *>(text)) {}
  explicit String(char c) { append(&c, 1); }
  explicit String(int value, unsigned char base = 10);
  explicit String(long value, unsigned char base = 10);
  explicit String(long long value, unsigned char base = 10) : String((long)value, base) {}
  explicit String(unsigned value, unsigned char base = 10) : String((unsigned long)value, base) {}
  explicit String(unsigned long value, unsigned char base = 10);
  explicit String(unsigned long long value, unsigned char base = 10)
      : String((unsigned long)value, base) {}
  explicit String(double value, unsigned char decimals = 2);
  ~String() { free(chars); }

  String &operator=(const String &other);
  template <class T>
  String &operator=(T value) {
    return *this = String(value);
  }

  template <class T>
  bool concat(T value) {
    const String text(value);
    append(text.chars, text.size);
    return true;
  }
  template <class T>
  String &operator+=(T value) {
    concat(value);
    return *this;
  }
  template <class T>
  String operator+(T value) const {
    return String(*this) += value;
  }
  friend String operator+(const char *left, const String &right) { return String(left) += right; }
  friend String operator+(char left, const String &right) { return String(left) += right; }
  friend String operator+(int left, const String &right) { return String(left) += right; }
  friend String operator+(double left, const String &right) { return String(left) += right; }
  friend String operator+(const __FlashStringHelper *left, const String &right) {
    return String(left) += right;
  }

  explicit operator bool() const { return true; }
  bool reserve(unsigned) { return true; }
  unsigned length() const { return size; }
  bool isEmpty() const { return size == 0; }
  const char *c_str() const { return chars; }
  char *begin() const { return chars; }
  char *end() const { return chars + size; }

  int compareTo(const String &other) const { return strcmp(chars, other.chars); }
  bool equals(const String &other) const { return compareTo(other) == 0; }
  bool equalsIgnoreCase(const String &other) const { return strcasecmp(chars, other.chars) == 0; }
  bool startsWith(const String &prefix, unsigned from = 0) const;
  bool endsWith(const String &suffix) const;
  friend bool operator==(const String &a, const String &b) { return a.equals(b); }
  friend bool operator!=(const String &a, const String &b) { return !a.equals(b); }
  friend bool operator<(const String &a, const String &b) { return a.compareTo(b) < 0; }
  friend bool operator>(const String &a, const String &b) { return b < a; }
  friend bool operator<=(const String &a, const String &b) { return !(b < a); }
  friend bool operator>=(const String &a, const String &b) { return !(a < b); }

  char charAt(unsigned at) const { return at < size ? chars[at] : '\0'; }
  void setCharAt(unsigned at, char c) { (*this)[at] = c; }
  char operator[](unsigned at) const { return charAt(at); }
  char &operator[](unsigned at);
  void toCharArray(char *buffer, unsigned bytes, unsigned from = 0) const;
  void getBytes(unsigned char *buffer, unsigned bytes, unsigned from = 0) const {
    toCharArray(reinterpret_cast<char *>(buffer), bytes, from);
  }

  int indexOf(const String &part, unsigned from = 0) const;
  int indexOf(char c, unsigned from = 0) const { return indexOf(String(c), from); }
  int lastIndexOf(const String &part, unsigned from = ~0u) const;
  int lastIndexOf(char c, unsigned from = ~0u) const { return lastIndexOf(String(c), from); }
  String substring(unsigned from, unsigned to = ~0u) const;

  void replace(const String &part, const String &with);
  void replace(char c, char with) { replace(String(c), String(with)); }
  void remove(unsigned from, unsigned count = ~0u);
  void clear() { remove(0); }
  void toLowerCase();
  void toUpperCase();
  void trim();

  long toInt() const { return atol(chars); }
  float toFloat() const { return (float)toDouble(); }
  double toDouble() const { return atof(chars); }

 private:
  char *chars = nullptr;
  unsigned size = 0;

  void append(const char *text, size_t length);
};

#endif
