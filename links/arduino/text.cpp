// Arduino's String, Print, Stream and Serial.
#include "Arduino.h"
#include "mcu.h"

namespace {
// Enough for 64 binary digits and a sign.
const int MAX_DIGITS = 66;
}  // namespace

// ---- String ----

String::String(int value, unsigned char base) : String((long)value, base) {}

String::String(long value, unsigned char base) : String() {
  char text[MAX_DIGITS];
  concat(ltoa(value, text, base));
}

String::String(unsigned long value, unsigned char base) : String() {
  char text[MAX_DIGITS];
  concat(ultoa(value, text, base));
}

String::String(double value, unsigned char decimals) : String() {
  char text[MAX_DIGITS];
  snprintf(text, sizeof text, "%.*f", decimals, value);
  concat(text);
}

void String::append(const char *text, size_t length) {
  chars = (char *)realloc(chars, size + length + 1);
  if (!chars) lcdsim_refuse("there is no memory for a String");
  if (length > 0) memcpy(chars + size, text, length);
  size += (unsigned)length;
  chars[size] = '\0';
}

String &String::operator=(const String &other) {
  if (this != &other) {
    size = 0;
    append(other.chars, other.size);
  }
  return *this;
}

char &String::operator[](unsigned at) {
  static char outside;
  outside = '\0';
  return at < size ? chars[at] : outside;
}

bool String::startsWith(const String &prefix, unsigned from) const {
  return from <= size && strncmp(chars + from, prefix.chars, prefix.size) == 0;
}

bool String::endsWith(const String &suffix) const {
  return suffix.size <= size && startsWith(suffix, size - suffix.size);
}

void String::toCharArray(char *buffer, unsigned bytes, unsigned from) const {
  snprintf(buffer, bytes, "%s", chars + min(from, size));
}

int String::indexOf(const String &part, unsigned from) const {
  const char *found = from < size ? strstr(chars + from, part.chars) : nullptr;
  return found ? (int)(found - chars) : -1;
}

int String::lastIndexOf(const String &part, unsigned from) const {
  int at = (int)min(from, size);
  while (at >= 0 && !startsWith(part, (unsigned)at)) at--;
  return at;
}

String String::substring(unsigned from, unsigned to) const {
  unsigned start = min(min(from, to), size), stop = min(max(from, to), size);
  return String(chars + start, stop - start);
}

void String::replace(const String &part, const String &with) {
  for (int at = indexOf(part); at >= 0 && part.size > 0;
       at = indexOf(part, (unsigned)at + with.size)) {
    *this = substring(0, (unsigned)at) + with + substring((unsigned)at + part.size);
  }
}

void String::remove(unsigned from, unsigned count) {
  if (from < size) *this = substring(0, from) + substring(from + min(count, size - from));
}

void String::toLowerCase() {
  for (char &c : *this) c = (char)tolower((unsigned char)c);
}

void String::toUpperCase() {
  for (char &c : *this) c = (char)toupper((unsigned char)c);
}

void String::trim() {
  unsigned start = 0, stop = size;
  while (start < stop && isspace((unsigned char)chars[start])) start++;
  while (start < stop && isspace((unsigned char)chars[stop - 1])) stop--;
  *this = substring(start, stop);
}

// ---- Print ----

size_t Print::write(const uint8_t *bytes, size_t count) {
  size_t written = 0;
  while (written < count && write(bytes[written])) written++;
  return written;
}

size_t Print::print(long value, int base) {
  if (base == DEC) return print(String(value));
  return print(value >= 0 ? (unsigned long)value : (uint32_t)value, base);
}

size_t Print::print(unsigned long value, int base) {
  if (base == 0) return write((uint8_t)value);
  String text(value, (unsigned char)base);
  text.toUpperCase();
  return print(text);
}

// Print rounds a half away from zero, where printf would round it to even.
size_t Print::print(double value, int decimals) {
  if (isfinite(value) && fabs(value) > UINT32_MAX) return print("ovf");
  double scale = pow(10, decimals);
  return print(String(round(value * scale) / scale, (unsigned char)decimals));
}

size_t Print::printf(const char *format, ...) {
  char *text;
  va_list arguments;
  va_start(arguments, format);
  int length = vasprintf(&text, format, arguments);
  va_end(arguments);
  if (length < 0) return 0;
  size_t written = write(text, (size_t)length);
  free(text);
  return written;
}

// ---- Stream and Serial ----

int Stream::timedRead() {
  if (!available()) delay(timeout_ms);
  return read();
}

size_t Stream::readBytesUntil(int end, void *buffer, size_t count) {
  size_t done = 0;
  for (int c; done < count && (c = timedRead()) >= 0 && c != end;) {
    ((uint8_t *)buffer)[done++] = (uint8_t)c;
  }
  return done;
}

String Stream::readStringUntil(int end) {
  String text;
  for (char c; readBytesUntil(end, &c, 1) == 1;) text += c;
  return text;
}

LCDSIM_API HardwareSerial Serial, Serial1, Serial2, Serial3, SerialUSB;

int HardwareSerial::available() {
  lcdsim_poll();
  return 0;
}

size_t HardwareSerial::write(uint8_t value) {
  lcdsim_call();
  if (value != '\r') fputc(value, stderr);
  return 1;
}
