/* The MCU's SPI and I2C units. All units of a kind share the chip's clock and data lines, as the
 * devices on one bus do. */
#include "core.h"

enum { ASSUMED_SPI_HZ = 1000000, ASSUMED_I2C_HZ = 100000 };

static lcdsim_spi_job job;
static size_t bits_sent;
static uint32_t job_site;
static unsigned word_out, word_in;
static uint64_t i2c_period;

static int bus_is_i2c(void) { return !lcdsim_has_pin(lcdsim_chip, LCDSIM_CS); }

static int bus_is_spi(void) { return !bus_is_i2c() && !lcdsim_has_pin(lcdsim_chip, LCDSIM_D); }

static uint64_t period_of(uint32_t hz) {
  if (hz == 0) lcdsim_refuse("a bus unit is given a rate of 0");
  return (LCDSIM_SECOND + hz - 1) / hz;
}

/* Pads that --map gives for the clock and the data need no setting up if a unit drives them. */
static void claim_pads(void) {
  static int was_used;
  lcdsim_unit_takes(LCDSIM_SCL);
  lcdsim_unit_takes(LCDSIM_SDA);
  if (!was_used) lcdsim_send(LCDSIM_REQUEST_OUTPUT, UINT32_MAX, 0, 0);
  was_used = 1;
}

uint32_t lcdsim_unstated_hz(uint32_t default_hz) {
  static int has_assumed;
  if (lcdsim_the_board.bus_hz) return lcdsim_the_board.bus_hz;
  if (default_hz) return default_hz;
  uint32_t hz = bus_is_i2c() ? ASSUMED_I2C_HZ : ASSUMED_SPI_HZ;
  if (!has_assumed) lcdsim_send(LCDSIM_REQUEST_ASSUMED_RATE, hz, lcdsim_chip->tag, 0);
  has_assumed = 1;
  return hz;
}

/* ---- SPI ---- */

int lcdsim_spi_is_busy(void) { return bits_sent < job.bits; }

/* The MCU's own code may outlast the rest of a short transfer, so that gets only a note. */
void lcdsim_spi_disturb(uint32_t lines) {
  const uint64_t outlasts_code_ps = LCDSIM_SECOND / 20000;
  size_t bits = job.bits - bits_sent;
  int is_selected = bus_is_spi() && !(lcdsim_chip->value & LCDSIM_BIT_CS);
  if (is_selected && bits >= 16 && bits * period_of(job.format.hz) >= outlasts_code_ps) {
    lcdsim_send(LCDSIM_REQUEST_CUT_TRANSFER, (uint32_t)(bits / 8), lcdsim_chip->tag,
                (lines & LCDSIM_BIT_CS) != 0);
  } else {
    lcdsim_note("CS or A0 changes while the SPI unit is still sending");
  }
}

void lcdsim_spi_idle(int mode) {
  if (bus_is_spi() && !lcdsim_spi_is_busy()) lcdsim_drive(lcdsim_chip, LCDSIM_SCL, mode >> 1);
}

void lcdsim_spi_select(void) {
  if (!bus_is_spi() || !lcdsim_unit_takes(LCDSIM_CS)) return;
  lcdsim_drive(lcdsim_chip, LCDSIM_CS, lcdsim_the_board.lines[LCDSIM_CS].is_high);
}

void lcdsim_spi_start(const lcdsim_spi_job *next) {
  /* The interrupt of the earlier job may start yet another. */
  while (lcdsim_spi_is_busy()) {
    lcdsim_spi_finish();
    lcdsim_run_interrupts();
  }
  if (bus_is_spi()) {
    claim_pads();
  } else {
    lcdsim_note("the display is not on SPI, so SPI transfers reach nothing; see --map and --bus");
  }
  lcdsim_spi_idle(next->format.mode);
  job = *next;
  job_site = lcdsim_chip->tag;
  bits_sent = 0;
  if (job.bits == 0 && job.done) lcdsim_interrupt(job.done, job.argument);
}

/* The board is taken to join MISO to SDA, so it reads MOSI unless the chip answers. */
static unsigned clock_bit(unsigned level) {
  lcdsim *chip = lcdsim_chip;
  uint64_t period = period_of(job.format.hz);
  if (!bus_is_spi()) {
    lcdsim_wait_ps(chip, period);
    return 1;
  }
  int idle = job.format.mode >> 1, at_change = idle ^ (job.format.mode & 1);
  uint32_t interrupted_site = chip->tag;
  chip->tag = job_site;
  lcdsim_drive(chip, LCDSIM_SCL, at_change);
  lcdsim_drive(chip, LCDSIM_SDA, job.releases_sda ? LCDSIM_Z : (int)level);
  lcdsim_wait_ps(chip, period - period / 2);
  if (job.in) {
    const lcdsim_state *state = lcdsim_sample(0);
    if ((state->chip_value | ~state->chip_unknown) & LCDSIM_BIT_SDA) {
      level = (state->chip_value & ~state->chip_unknown & LCDSIM_BIT_SDA) != 0;
    }
  }
  lcdsim_drive(chip, LCDSIM_SCL, !at_change);
  lcdsim_wait_ps(chip, period / 2);
  lcdsim_drive(chip, LCDSIM_SCL, idle);
  chip->tag = interrupted_site;
  return level;
}

void lcdsim_spi_send_bit(void) {
  size_t size = (size_t)job.format.word_bits, bytes = size > 8 ? 2 : 1;
  size_t place = bits_sent % size, offset = bits_sent / size * bytes;
  size_t shift = job.format.lsb_first ? place : size - 1 - place;
  if (place == 0) {
    const uint8_t *out = job.out;
    word_out = !out ? 0 : bytes == 2 ? out[offset] | (unsigned)out[offset + 1] << 8 : out[offset];
    word_in = 0;
  }
  word_in |= clock_bit(word_out >> shift & 1) << shift;
  bits_sent++;
  for (size_t i = 0; job.in && i < bytes && (place + 1 == size || bits_sent == job.bits); i++) {
    ((uint8_t *)job.in)[offset + i] = (uint8_t)(word_in >> 8 * i);
  }
  if (job.max_bits_in && bits_sent >= job.max_bits_in && place + 1 == size) job.in = NULL;
  if (bits_sent == job.bits && job.done) lcdsim_interrupt(job.done, job.argument);
}

void lcdsim_spi_finish(void) {
  while (lcdsim_spi_is_busy()) lcdsim_spi_send_bit();
}

void lcdsim_spi_abort(void) { job.bits = 0; }

void lcdsim_spi_exchange(lcdsim_spi_format format, const void *out, void *in, size_t bits) {
  lcdsim_spi_start(&(lcdsim_spi_job){.format = format, .out = out, .in = in, .bits = bits});
  lcdsim_spi_finish();
}

size_t lcdsim_spi_poll(void) {
  lcdsim_call();
  if (lcdsim_spi_is_busy()) lcdsim_spi_send_bit();
  lcdsim_run_interrupts();
  return lcdsim_spi_is_busy() ? job.bits - bits_sent : 0;
}

/* ---- I2C ---- */

void lcdsim_twi_start(uint32_t hz) {
  i2c_period = period_of(hz);
  if (bus_is_i2c()) {
    claim_pads();
    lcdsim_i2c_start(lcdsim_chip, i2c_period);
  } else {
    lcdsim_note("the display is not on I2C, so I2C transfers reach nothing; see --map and --bus");
    lcdsim_busy_wait(10 * i2c_period);
  }
}

/* A device that misses one byte stays silent until the next START, so the last one tells. */
int lcdsim_twi_write(const void *bytes, size_t count) {
  int result = bus_is_i2c() ? 0 : -1;
  for (size_t i = 0; i < count && result == 0; i++) {
    result = lcdsim_i2c_send(lcdsim_chip, i2c_period, ((const uint8_t *)bytes)[i], i + 1 == count);
  }
  return result == 0;
}

void lcdsim_twi_read(void *bytes, size_t count, int acknowledges_last) {
  for (size_t i = 0; i < count; i++) {
    int acknowledges = i + 1 < count || acknowledges_last;
    ((uint8_t *)bytes)[i] =
        bus_is_i2c() ? lcdsim_i2c_receive(lcdsim_chip, i2c_period, acknowledges) : 0xFF;
  }
}

void lcdsim_twi_stop(void) {
  if (bus_is_i2c() && i2c_period) lcdsim_i2c_stop(lcdsim_chip, i2c_period);
}

int lcdsim_twi_address(uint32_t hz, unsigned address, int reads) {
  uint8_t byte = (uint8_t)(address << 1 | (reads != 0));
  lcdsim_twi_start(hz);
  return lcdsim_twi_write(&byte, 1);
}
