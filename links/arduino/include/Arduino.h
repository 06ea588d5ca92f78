/* Arduino's core, for a sketch that runs on the PC against lcdsim. See docs/guides/platforms.md. */
#ifndef Arduino_h
#define Arduino_h

/* Sketches use these names for variables, since avr-libc has no such functions. */
#define y0 lcdsim_libc_y0
#define y1 lcdsim_libc_y1
#define j0 lcdsim_libc_j0
#define j1 lcdsim_libc_j1
#define yn lcdsim_libc_yn
#define gamma lcdsim_libc_gamma
#define index lcdsim_libc_index
#include <math.h>
#include <string.h>
#undef y0
#undef y1
#undef j0
#undef j1
#undef yn
#undef gamma
#undef index

#include <ctype.h>
#include <inttypes.h>
#include <stdarg.h>
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>

#include "avr/pgmspace.h"

#if defined(ESP32) || defined(ARDUINO_ARCH_ESP32)
#include "lcdsim_freertos.h"
#define LCDSIM_WIRE_BYTES 128
#define LCDSIM_PORT volatile uint32_t
enum { SS = 5, MOSI = 23, MISO = 19, SCK = 18, SDA = 21, SCL = 22, LED_BUILTIN = 2, A0 = 36 };
#elif defined(ESP8266) || defined(ARDUINO_ARCH_ESP8266)
#define LCDSIM_WIRE_BYTES 128
#define LCDSIM_PORT volatile uint32_t
enum { SS = 15, MOSI = 13, MISO = 12, SCK = 14, SDA = 4, SCL = 5, LED_BUILTIN = 2, A0 = 17 };
enum { D0 = 16, D1 = 5, D2 = 4, D3 = 0, D4 = 2, D5 = 14, D6 = 12, D7 = 13, D8 = 15 };
#else
#include "lcdsim_uno.h"
#define LCDSIM_WIRE_BYTES 32
#define LCDSIM_PORT volatile uint8_t
#define LED_BUILTIN 13
static const uint8_t SS = 10, MOSI = 11, MISO = 12, SCK = 13, SDA = 18, SCL = 19;
static const uint8_t A0 = 14, A1 = 15, A2 = 16, A3 = 17, A4 = 18, A5 = 19, A6 = 20, A7 = 21;
#endif

#ifndef F_CPU
#define F_CPU 16000000UL
#endif

#define LOW 0
#define HIGH 1
#define INPUT 0
#define OUTPUT 1
#define INPUT_PULLUP 2
#define INPUT_PULLDOWN 3
#define OUTPUT_OPEN_DRAIN 4
#define CHANGE 1
#define FALLING 2
#define RISING 3
#define NOT_A_PIN 0
#define IRAM_ATTR
#define ICACHE_RAM_ATTR
#define ICACHE_FLASH_ATTR

#define PI 3.14159265358979323846
#define HALF_PI (PI / 2)
#define TWO_PI (PI * 2)
#define DEG_TO_RAD (PI / 180)
#define RAD_TO_DEG (180 / PI)
#define EULER 2.71828182845904523536

#define constrain(x, low, high) ((x) < (low) ? (low) : (x) > (high) ? (high) : (x))
#define radians(angle) ((angle) * DEG_TO_RAD)
#define degrees(angle) ((angle) * RAD_TO_DEG)
#define sq(x) ((x) * (x))
#define lowByte(word) ((uint8_t)((word) & 0xFF))
#define highByte(word) ((uint8_t)((word) >> 8))
#define bit(place) (1UL << (place))
#define bitRead(value, place) (((value) >> (place)) & 1)
#define bitSet(value, place) ((value) |= 1UL << (place))
#define bitClear(value, place) ((value) &= ~(1UL << (place)))
#define bitToggle(value, place) ((value) ^= 1UL << (place))
#define bitWrite(value, place, level) ((level) ? bitSet(value, place) : bitClear(value, place))
#define _BV(place) (1 << (place))
#define clockCyclesPerMicrosecond() (F_CPU / 1000000L)
#define clockCyclesToMicroseconds(cycles) ((cycles) / clockCyclesPerMicrosecond())
#define microsecondsToClockCycles(us) ((us) * clockCyclesPerMicrosecond())
#define digitalPinToInterrupt(pin) (pin)

/* No interrupt of a sketch is modelled, so there is none to mask. */
#define interrupts() ((void)0)
#define noInterrupts() ((void)0)
#define sei() ((void)0)
#define cli() ((void)0)
#define ATOMIC_BLOCK(type)
#define wdt_reset() ((void)0)
#define wdt_disable() ((void)0)
#define _NOP() __asm__ volatile("nop")
#define _delay_ms(ms) lcdsim_delay_us((ms) * 1000.0)
#define _delay_us(us) lcdsim_delay_us(us)
#define __builtin_avr_delay_cycles(cycles) lcdsim_delay_us((cycles) * 1e6 / F_CPU)

/* B0 to B11111111: each macro names its value, and the two that are a digit longer. */
#define LCDSIM_B1(name, value) name = (value),
#define LCDSIM_B2(n, v) n = (v), LCDSIM_B1(n##0, 2 * (v)) LCDSIM_B1(n##1, 2 * (v) + 1)
#define LCDSIM_B3(n, v) n = (v), LCDSIM_B2(n##0, 2 * (v)) LCDSIM_B2(n##1, 2 * (v) + 1)
#define LCDSIM_B4(n, v) n = (v), LCDSIM_B3(n##0, 2 * (v)) LCDSIM_B3(n##1, 2 * (v) + 1)
#define LCDSIM_B5(n, v) n = (v), LCDSIM_B4(n##0, 2 * (v)) LCDSIM_B4(n##1, 2 * (v) + 1)
#define LCDSIM_B6(n, v) n = (v), LCDSIM_B5(n##0, 2 * (v)) LCDSIM_B5(n##1, 2 * (v) + 1)
#define LCDSIM_B7(n, v) n = (v), LCDSIM_B6(n##0, 2 * (v)) LCDSIM_B6(n##1, 2 * (v) + 1)
#define LCDSIM_B8(n, v) n = (v), LCDSIM_B7(n##0, 2 * (v)) LCDSIM_B7(n##1, 2 * (v) + 1)
#ifndef B0 /* termios.h has baud rates of the same names */
enum { LCDSIM_B8(B0, 0) LCDSIM_B8(B1, 1) };
#endif

typedef uint8_t byte;
typedef bool boolean;
typedef uint16_t word;
typedef uint8_t pin_size_t;
typedef int PinMode, PinStatus;
typedef enum { LSBFIRST, MSBFIRST } BitOrder;

#ifdef __cplusplus
extern "C" {
#endif

void setup(void);
void loop(void);
void yield(void);

void pinMode(uint8_t pin, uint8_t mode);
void digitalWrite(uint8_t pin, uint8_t level);
int digitalRead(uint8_t pin);
void shiftOut(uint8_t data_pin, uint8_t clock_pin, uint8_t order, uint8_t value);
uint8_t shiftIn(uint8_t data_pin, uint8_t clock_pin, uint8_t order);

unsigned long millis(void);
unsigned long micros(void);
void delay(unsigned long ms);
void delayMicroseconds(unsigned int us);
void lcdsim_delay_us(double us);

/* A port has eight pins, and port 0 is none. Only x86-64 can watch the stores to one. */
#ifdef __x86_64__
enum { LCDSIM_PORT_OUTPUT, LCDSIM_PORT_MODE, LCDSIM_PORT_INPUT };
volatile void *lcdsim_port_register(int kind, int port);
#define NOT_A_PORT 0
#define digitalPinToPort(pin) ((uint8_t)(pin) / 8 + 1)
#define digitalPinToBitMask(pin) ((uint8_t)(1 << (uint8_t)(pin) % 8))
#define portOutputRegister(port) ((LCDSIM_PORT *)lcdsim_port_register(LCDSIM_PORT_OUTPUT, port))
#define portModeRegister(port) ((LCDSIM_PORT *)lcdsim_port_register(LCDSIM_PORT_MODE, port))
#define portInputRegister(port) ((LCDSIM_PORT *)lcdsim_port_register(LCDSIM_PORT_INPUT, port))
#endif

/* Not modelled, and named in the report when they are called. */
int analogRead(uint8_t pin);
void analogReference(uint8_t mode);
void analogReadResolution(int bits);
void analogWrite(uint8_t pin, int value);
void attachInterrupt(uint8_t interrupt, void (*handler)(void), int mode);
void detachInterrupt(uint8_t interrupt);

#if defined(ESP32) || defined(ARDUINO_ARCH_ESP32)
#define ledcSetup(channel, hz, bits) lcdsim_skip("ledcSetup")
#define ledcWrite(channel, duty) lcdsim_skip("ledcWrite")
#define ledcAttachPin(pin, channel) lcdsim_pad_skip(pin, "ledcAttachPin")
#define ledcAttach(pin, hz, bits) lcdsim_pad_skip(pin, "ledcAttach")
void lcdsim_skip(const char *function);
void lcdsim_pad_skip(int pad, const char *function);
#endif

#ifdef __cplusplus
}

/* Libraries include this header inside extern "C". */
extern "C++" {
#include "Print.h"
#include "lcdsim_stream.h"

template <class A, class B>
constexpr auto min(A a, B b) -> decltype(true ? A() : B()) {
  return b < a ? b : a;
}

template <class A, class B>
constexpr auto max(A a, B b) -> decltype(true ? A() : B()) {
  return a < b ? b : a;
}

/* The AVR's abs is a macro, which takes unsigned values too. */
inline unsigned abs(unsigned value) { return value; }
inline unsigned long abs(unsigned long value) { return value; }

inline uint16_t makeWord(uint16_t value) { return value; }
inline uint16_t makeWord(uint8_t high, uint8_t low) { return (uint16_t)(high << 8 | low); }
#define word(...) makeWord(__VA_ARGS__)

long random(long end);
long random(long start, long end);
void randomSeed(unsigned long seed);
long map(long value, long from_low, long from_high, long to_low, long to_high);

void tone(uint8_t pin, unsigned int hz, unsigned long ms = 0);
void noTone(uint8_t pin);
unsigned long pulseIn(uint8_t pin, uint8_t level, unsigned long timeout_us = 1000000);

inline bool isAlpha(int c) { return isalpha(c); }
inline bool isAlphaNumeric(int c) { return isalnum(c); }
inline bool isAscii(int c) { return c >= 0 && c < 128; }
inline bool isControl(int c) { return iscntrl(c); }
inline bool isDigit(int c) { return isdigit(c); }
inline bool isGraph(int c) { return isgraph(c); }
inline bool isHexadecimalDigit(int c) { return isxdigit(c); }
inline bool isLowerCase(int c) { return islower(c); }
inline bool isPrintable(int c) { return isprint(c); }
inline bool isPunct(int c) { return ispunct(c); }
inline bool isSpace(int c) { return isspace(c); }
inline bool isUpperCase(int c) { return isupper(c); }
inline bool isWhitespace(int c) { return isblank(c); }
}
#else
#define min(a, b) ((a) < (b) ? (a) : (b))
#define max(a, b) ((a) > (b) ? (a) : (b))
#endif

#endif
