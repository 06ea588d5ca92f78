/* The AVR's program memory, which is plain memory here. */
#ifndef LCDSIM_PGMSPACE_H
#define LCDSIM_PGMSPACE_H

#include <stdint.h>
#include <stdio.h>
#include <string.h>

#define PROGMEM
#define PGM_P const char *
#define PGM_VOID_P const void *
#define PSTR(text) (text)

typedef char prog_char;
typedef unsigned char prog_uchar;
typedef int8_t prog_int8_t;
typedef uint8_t prog_uint8_t;
typedef int16_t prog_int16_t;
typedef uint16_t prog_uint16_t;
typedef uint32_t prog_uint32_t;

static inline uintptr_t lcdsim_read_flash(const void *address, size_t bytes) {
  uintptr_t value = 0;
  memcpy(&value, address, bytes);
  return value;
}

/* Sketches read tables of pointers with pgm_read_word, since the AVR's have 16 bits. */
#ifdef __cplusplus
extern "C++" {
template <class Word, class Address>
Word lcdsim_read_word(Address address) {
  return (Word)lcdsim_read_flash((const void *)address, sizeof(Word));
}

template <class Word, class Target>
uintptr_t lcdsim_read_word(Target *const *address) {
  return (uintptr_t)*address;
}

template <class Word, class Target>
uintptr_t lcdsim_read_word(Target **address) {
  return (uintptr_t)*address;
}
}
#define LCDSIM_READ_WORD(type, address) lcdsim_read_word<type>(address)
#else
#define LCDSIM_READ_WORD(type, address) ((type)lcdsim_read_flash(address, sizeof(type)))
#endif

#define pgm_read_byte(address) (*(const uint8_t *)(address))
#define pgm_read_word(address) LCDSIM_READ_WORD(uint16_t, address)
#define pgm_read_dword(address) LCDSIM_READ_WORD(uint32_t, address)
#define pgm_read_float(address) (*(const float *)(address))
#define pgm_read_ptr(address) (*(void *const *)(address))
#define pgm_read_byte_near pgm_read_byte
#define pgm_read_word_near pgm_read_word
#define pgm_read_dword_near pgm_read_dword
#define pgm_read_float_near pgm_read_float
#define pgm_read_ptr_near pgm_read_ptr
#define pgm_read_byte_far pgm_read_byte
#define pgm_read_word_far pgm_read_word
#define pgm_read_dword_far pgm_read_dword
#define pgm_get_far_address(variable) ((uintptr_t)&(variable))

#define memcmp_P memcmp
#define memcpy_P memcpy
#define strcasecmp_P strcasecmp
#define strcat_P strcat
#define strchr_P strchr
#define strcmp_P strcmp
#define strcpy_P strcpy
#define strlen_P strlen
#define strncat_P strncat
#define strncmp_P strncmp
#define strncpy_P strncpy
#define strnlen_P strnlen
#define strstr_P strstr
#define printf_P printf
#define snprintf_P snprintf
#define sprintf_P sprintf
#define vsnprintf_P vsnprintf

#endif
