/* An MCU's SPI, I2C and parallel units, as pin changes. They know no chip's limits. */
#include "lcdsim_private.h"

/* The hold time that I2C units commonly give. */
#define I2C_DATA_HOLD_PS 300000

typedef enum { SPI, I2C, PARALLEL } bus_kind;

static bus_kind bus_of(const lcdsim *lcd) {
  if (lcdsim_has_pin(lcd, LCDSIM_D)) return PARALLEL;
  return lcdsim_has_pin(lcd, LCDSIM_CS) ? SPI : I2C;
}

/* The period of a transfer, rounded up, or 0 if there can be none. */
static uint64_t period_ps(lcdsim *lcd, bus_kind bus, uint32_t hz, const char *function) {
  static const char *const chosen[] = {"--bus chose SPI", "--bus chose I2C",
                                       "the bus is a parallel one; check --bus"};
  int possible = lcdsim_is_usable(lcd) &&
                 lcdsim_require(lcd, bus_of(lcd) == bus, function, chosen[bus_of(lcd)]) &&
                 lcdsim_require(lcd, hz > 0, function, "the rate is 0");
  return possible ? (UINT64_C(1000000000000) + hz - 1) / hz : 0;
}

static int shift_in(int word, int level) {
  return word < 0 || level < 0 ? LCDSIM_X : 2 * word + level;
}

/* ---- SPI ---- */

/* Shifts a word out, or in if it is LCDSIM_Z. Data changes with one edge, and the next samples. */
static int spi_word(lcdsim *lcd, uint64_t period, int word, int bits) {
  if (!period) return LCDSIM_X;
  int idle = lcd->spi_mode >> 1, at_change = idle ^ (lcd->spi_mode & 1);
  int received = 0;
  for (int bit = bits - 1; bit >= 0; bit--) {
    lcdsim_drive(lcd, LCDSIM_SCL, at_change);
    lcdsim_drive(lcd, LCDSIM_SDA, word == LCDSIM_Z ? word : word >> bit & 1);
    lcdsim_wait_ps(lcd, period - period / 2);
    if (word == LCDSIM_Z) received = shift_in(received, lcdsim_get(lcd, LCDSIM_SDA));
    lcdsim_drive(lcd, LCDSIM_SCL, !at_change);
    lcdsim_wait_ps(lcd, period / 2);
  }
  lcdsim_drive(lcd, LCDSIM_SCL, idle);
  return received;
}

static int spi_single(lcdsim *lcd, uint32_t hz, int word, int bits, const char *function) {
  uint64_t period = period_ps(lcd, SPI, hz, function);
  int fits = bits >= 1 && bits <= 16;
  if (!period || !lcdsim_require(lcd, fits, function, "a word has 1 to 16 bits")) return LCDSIM_X;
  return spi_word(lcd, period, word, bits);
}

void lcdsim_spi_mode(lcdsim *lcd, int mode) {
  if (period_ps(lcd, SPI, 1, __func__) &&
      lcdsim_require(lcd, mode >= 0 && mode <= 3, __func__, "the modes are 0 to 3")) {
    lcd->spi_mode = mode;
    lcdsim_set(lcd, LCDSIM_SCL, mode >> 1);
  }
}

void lcdsim_spi_write(lcdsim *lcd, uint32_t hz, const uint8_t *bytes, size_t count) {
  uint64_t period = period_ps(lcd, SPI, hz, __func__);
  for (size_t i = 0; i < count; i++) spi_word(lcd, period, bytes[i], 8);
}

void lcdsim_spi_read(lcdsim *lcd, uint32_t hz, uint8_t *bytes, size_t count) {
  uint64_t period = period_ps(lcd, SPI, hz, __func__);
  for (size_t i = 0; i < count; i++) bytes[i] = (uint8_t)spi_word(lcd, period, LCDSIM_Z, 8);
}

void lcdsim_spi_write_word(lcdsim *lcd, uint32_t hz, int word, int bits) {
  spi_single(lcd, hz, word & 0xFFFF, bits, __func__);
}

int lcdsim_spi_read_word(lcdsim *lcd, uint32_t hz, int bits) {
  return spi_single(lcd, hz, LCDSIM_Z, bits, __func__);
}

/* ---- I2C ---- */

/* High for 2/5 of the period, which meets the I2C specification at 100 kHz and at 400 kHz. */
static uint64_t i2c_high(uint64_t period) { return 2 * period / 5; }

static uint64_t i2c_low(uint64_t period) { return period - i2c_high(period); }

/* From the fall of SCL to the end of its next high phase. */
static void i2c_raise_clock(lcdsim *lcd, uint64_t period, int data) {
  uint64_t low = i2c_low(period), hold = low / 2 < I2C_DATA_HOLD_PS ? low / 2 : I2C_DATA_HOLD_PS;
  lcdsim_wait_ps(lcd, hold);
  lcdsim_drive(lcd, LCDSIM_SDA, data ? LCDSIM_Z : 0);
  lcdsim_wait_ps(lcd, low - hold);
  lcdsim_drive(lcd, LCDSIM_SCL, LCDSIM_Z);
  lcdsim_wait_ps(lcd, i2c_high(period));
}

/* Returns the level on SDA if `looks`, which costs a round trip, and otherwise 0. */
static int i2c_bit(lcdsim *lcd, uint64_t period, int data, int looks) {
  i2c_raise_clock(lcd, period, data);
  int level = looks ? lcdsim_get(lcd, LCDSIM_SDA) : 0;
  lcdsim_drive(lcd, LCDSIM_SCL, 0);
  return level;
}

int lcdsim_i2c_send(lcdsim *lcd, uint64_t period, int byte, int checks_acknowledge) {
  for (int bit = 7; bit >= 0; bit--) i2c_bit(lcd, period, byte >> bit & 1, 0);
  return i2c_bit(lcd, period, 1, checks_acknowledge) == 0 ? 0 : -1;
}

uint8_t lcdsim_i2c_receive(lcdsim *lcd, uint64_t period, int acknowledges) {
  int byte = 0;
  for (int bit = 0; bit < 8; bit++) byte = shift_in(byte, i2c_bit(lcd, period, 1, 1));
  i2c_bit(lcd, period, !acknowledges, 0);
  return (uint8_t)byte;
}

void lcdsim_i2c_start(lcdsim *lcd, uint64_t period) {
  if (!((lcd->value | lcd->unknown) & LCDSIM_BIT_SCL)) i2c_raise_clock(lcd, period, 1);
  lcdsim_wait_ps(lcd, i2c_low(period));
  lcdsim_drive(lcd, LCDSIM_SDA, 0);
  lcdsim_wait_ps(lcd, i2c_high(period));
  lcdsim_drive(lcd, LCDSIM_SCL, 0);
}

void lcdsim_i2c_stop(lcdsim *lcd, uint64_t period) {
  i2c_raise_clock(lcd, period, 0);
  lcdsim_drive(lcd, LCDSIM_SDA, LCDSIM_Z);
}

static uint64_t i2c_period(lcdsim *lcd, uint32_t hz, int address, const char *function) {
  const char *message = "an address has 7 bits; leave out the R/W bit";
  uint64_t period = period_ps(lcd, I2C, hz, function);
  int fits = address >= 0 && address < 128;
  return period && lcdsim_require(lcd, fits, function, message) ? period : 0;
}

int lcdsim_i2c_write(lcdsim *lcd, uint32_t hz, int address, const uint8_t *bytes, size_t count) {
  uint64_t period = i2c_period(lcd, hz, address, __func__);
  if (!period) return -1;
  lcdsim_i2c_start(lcd, period);
  int result = lcdsim_i2c_send(lcd, period, address << 1, 1);
  /* A device that misses one byte stays silent until the next START, so the last one tells. */
  for (size_t i = 0; i < count && result == 0; i++) {
    result = lcdsim_i2c_send(lcd, period, bytes[i], i + 1 == count);
  }
  lcdsim_i2c_stop(lcd, period);
  return result;
}

int lcdsim_i2c_read(lcdsim *lcd, uint32_t hz, int address, uint8_t *bytes, size_t count) {
  uint64_t period = i2c_period(lcd, hz, address, __func__);
  if (!period) return -1;
  lcdsim_i2c_start(lcd, period);
  int result = lcdsim_i2c_send(lcd, period, address << 1 | 1, 1);
  for (size_t i = 0; i < count && result == 0; i++) {
    bytes[i] = lcdsim_i2c_receive(lcd, period, i + 1 < count);
  }
  lcdsim_i2c_stop(lcd, period);
  return result;
}

/* ---- 8080 and 6800 ---- */

/* Writes a word, or reads one if it is LCDSIM_Z. */
static int parallel_cycle(lcdsim *lcd, uint64_t period, int word) {
  if (!period) return LCDSIM_X;
  int reads = word == LCDSIM_Z, is_6800 = lcdsim_has_pin(lcd, LCDSIM_E);
  lcdsim_pin strobe = is_6800 ? LCDSIM_E : reads ? LCDSIM_RD : LCDSIM_WR;
  if (is_6800) lcdsim_drive(lcd, LCDSIM_RW, reads);
  if (reads) lcdsim_drive(lcd, LCDSIM_D, LCDSIM_Z);
  lcdsim_wait_ps(lcd, period / 4);
  lcdsim_drive(lcd, strobe, is_6800);
  lcdsim_drive(lcd, LCDSIM_D, word);
  lcdsim_wait_ps(lcd, period / 2);
  int received = reads ? lcdsim_get(lcd, LCDSIM_D) : 0;
  lcdsim_drive(lcd, strobe, !is_6800);
  lcdsim_wait_ps(lcd, period - period / 2 - period / 4);
  return received;
}

void lcdsim_parallel_write(lcdsim *lcd, uint32_t hz, const uint8_t *bytes, size_t count) {
  uint64_t period = period_ps(lcd, PARALLEL, hz, __func__);
  for (size_t i = 0; i < count; i++) parallel_cycle(lcd, period, bytes[i]);
}

void lcdsim_parallel_read(lcdsim *lcd, uint32_t hz, uint8_t *bytes, size_t count) {
  uint64_t period = period_ps(lcd, PARALLEL, hz, __func__);
  for (size_t i = 0; i < count; i++) bytes[i] = (uint8_t)parallel_cycle(lcd, period, LCDSIM_Z);
}

void lcdsim_parallel_write_word(lcdsim *lcd, uint32_t hz, int word) {
  parallel_cycle(lcd, period_ps(lcd, PARALLEL, hz, __func__), word & 0xFFFF);
}

int lcdsim_parallel_read_word(lcdsim *lcd, uint32_t hz) {
  return parallel_cycle(lcd, period_ps(lcd, PARALLEL, hz, __func__), LCDSIM_Z);
}
