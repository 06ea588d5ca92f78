/* The C libraries of the MCUs declare these conversions in stdlib.h, and glibc has none of them. */
#include_next <stdlib.h>

#ifndef LCDSIM_STDLIB_H
#define LCDSIM_STDLIB_H

#ifdef __cplusplus
extern "C" {
#endif

char *itoa(int value, char *text, int base);
char *utoa(unsigned value, char *text, int base);

#ifdef ARDUINO
char *ltoa(long value, char *text, int base);
char *ultoa(unsigned long value, char *text, int base);
char *dtostrf(double value, signed char width, unsigned char decimals, char *text);
#endif

#ifdef __cplusplus
}
#endif

#endif
