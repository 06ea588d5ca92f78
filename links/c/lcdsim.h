/* An LCD controller for a driver that is compiled on the host. See docs/guides/c-library.md.
 *
 *   cc driver.c $(lcdsim link c)
 *
 * Time is simulated, and passes only in waits and transfers. A fault in using the library is one
 * message on standard error; later calls then do nothing, and lcdsim_close returns 2. */
#ifndef LCDSIM_H
#define LCDSIM_H

#include <stddef.h>
#include <stdint.h>

#ifdef __cplusplus
extern "C" {
#endif

typedef struct lcdsim lcdsim;

typedef enum {
  LCDSIM_RST,      /* reset, active low */
  LCDSIM_CS,       /* chip select, active low */
  LCDSIM_A0,       /* low for a command, high for data */
  LCDSIM_SCL,      /* serial clock */
  LCDSIM_SDA,      /* serial data, in both directions */
  LCDSIM_WR,       /* 8080 write strobe, active low */
  LCDSIM_RD,       /* 8080 read strobe, active low */
  LCDSIM_E,        /* 6800 strobe, active high */
  LCDSIM_RW,       /* 6800 direction, high to read */
  LCDSIM_CL,       /* external clock, with --strap CLS=0 */
  LCDSIM_CS_SLAVE, /* select of the second chip, with --slave */
  LCDSIM_D         /* all 8 or 16 data lines */
} lcdsim_pin;

/* Negative, and 0 in their low 16 bits. */
enum {
  LCDSIM_Z = -0x10000, /* not driven */
  LCDSIM_X = -0x20000  /* not valid: too early, a dummy read, unwritten RAM or contention */
};

/* Powers a chip on, with its pins at rest. The options are those of `lcdsim run`, without INPUT.
 * Returns NULL after a message; every function takes that too. */
lcdsim *lcdsim_open(const char *options);

/* Prints the report, writes the outputs and frees the chip. Returns the exit status of
 * `lcdsim run`: 0 passed, 1 failed, 2 unusable. */
int lcdsim_close(lcdsim *lcd);

/* Drives a pin low for 0 and high otherwise, or D to that word. LCDSIM_Z lets go. */
void lcdsim_set(lcdsim *lcd, lcdsim_pin pin, int value);

/* The level on the wire, or LCDSIM_Z or LCDSIM_X. */
int lcdsim_get(lcdsim *lcd, lcdsim_pin pin);

/* Gives a pin a pull-up, or takes it away. On I2C, SCL and SDA always have one. */
void lcdsim_pull_up(lcdsim *lcd, lcdsim_pin pin, int enabled);

/* Whether the chosen bus and board have that pin. */
int lcdsim_has_pin(const lcdsim *lcd, lcdsim_pin pin);

void lcdsim_wait_ns(lcdsim *lcd, uint64_t ns);
uint64_t lcdsim_now_ns(const lcdsim *lcd);

/* How long the MCU takes to write a pin: each later lcdsim_set waits that long first. */
void lcdsim_gpio_time_ns(lcdsim *lcd, uint32_t ns);

/* The transfers below do what an MCU's bus unit does, at `hz` bits or words a second. CS and A0
 * stay the caller's, through lcdsim_set. A word that is z or x is read as 0 into a buffer. */

/* SPI, with the most significant bit first. The mode is 0 until it is set, to 0, 1, 2 or 3. A read
 * lets go of SDA until the next write. The calls for one word of 1 to 16 bits serve 3-line SPI
 * and dummy bits. */
void lcdsim_spi_mode(lcdsim *lcd, int mode);
void lcdsim_spi_write(lcdsim *lcd, uint32_t hz, const uint8_t *bytes, size_t count);
void lcdsim_spi_read(lcdsim *lcd, uint32_t hz, uint8_t *bytes, size_t count);
void lcdsim_spi_write_word(lcdsim *lcd, uint32_t hz, int word, int bits);
int lcdsim_spi_read_word(lcdsim *lcd, uint32_t hz, int bits);

/* I2C, from START to STOP, with a 7-bit address. Returns 0, or -1 without an acknowledge. */
int lcdsim_i2c_write(lcdsim *lcd, uint32_t hz, int address, const uint8_t *bytes, size_t count);
int lcdsim_i2c_read(lcdsim *lcd, uint32_t hz, int address, uint8_t *bytes, size_t count);

/* 8080 or 6800 cycles, whose strobe is the middle half. The calls for one word serve 16 lines. */
void lcdsim_parallel_write(lcdsim *lcd, uint32_t hz, const uint8_t *bytes, size_t count);
void lcdsim_parallel_read(lcdsim *lcd, uint32_t hz, uint8_t *bytes, size_t count);
void lcdsim_parallel_write_word(lcdsim *lcd, uint32_t hz, int word);
int lcdsim_parallel_read_word(lcdsim *lcd, uint32_t hz);

#ifdef __cplusplus
}
#endif

#endif
