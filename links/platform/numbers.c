/* The conversions of include/stdlib.h. A program's own function of the same name wins, so none of
 * them calls another. */
#include <stdio.h>
#include <stdlib.h>

#include "mcu.h"

/* Returns the end of the digits. */
static char *put_digits(unsigned long value, char *text, unsigned long base) {
  if (value >= base) text = put_digits(value / base, text, base);
  *text++ = "0123456789abcdefghijklmnopqrstuvwxyz"[value % base];
  *text = '\0';
  return text;
}

static char *put_unsigned(unsigned long value, char *text, int base) {
  put_digits(value, text, base >= 2 && base <= 36 ? (unsigned long)base : 10);
  return text;
}

/* In any base but 10, a negative number is shown as the 32 bits that an MCU's long has. */
static char *put_signed(long value, char *text, int base) {
  if (value >= 0) return put_unsigned((unsigned long)value, text, base);
  if (base != 10) return put_unsigned((uint32_t)value, text, base);
  *text = '-';
  put_unsigned(-(unsigned long)value, text + 1, base);
  return text;
}

LCDSIM_API char *itoa(int value, char *text, int base) { return put_signed(value, text, base); }

LCDSIM_API char *ltoa(long value, char *text, int base) { return put_signed(value, text, base); }

LCDSIM_API char *utoa(unsigned value, char *text, int base) {
  return put_unsigned(value, text, base);
}

LCDSIM_API char *ultoa(unsigned long value, char *text, int base) {
  return put_unsigned(value, text, base);
}

LCDSIM_API char *dtostrf(double value, signed char width, unsigned char decimals, char *text) {
  sprintf(text, "%*.*f", width, decimals, value);
  return text;
}
