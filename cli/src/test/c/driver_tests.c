/* Drivers for CLibraryTest, by name. The chip and the bus come from $LCDSIM_OPTIONS. */
#define _POSIX_C_SOURCE 200809L
#include <lcdsim.h>
#include <signal.h>
#include <stdio.h>
#include <string.h>

enum { HZ = 400000, COMMAND = 0, DATA = 1, ADDRESS = 0x3E };

static lcdsim *lcd;

static int has(lcdsim_pin pin) { return lcdsim_has_pin(lcd, pin); }

static void reset(void) {
  lcdsim_gpio_time_ns(lcd, 500);
  lcdsim_set(lcd, LCDSIM_RST, 0);
  lcdsim_wait_ns(lcd, 1000000);
  lcdsim_set(lcd, LCDSIM_RST, 1);
  lcdsim_wait_ns(lcd, 120000000);
  if (has(LCDSIM_CS)) lcdsim_set(lcd, LCDSIM_CS, 0);
}

static void put(int a0, int word) {
  uint8_t byte = (uint8_t)word;
  if (has(LCDSIM_A0)) lcdsim_set(lcd, LCDSIM_A0, a0);
  if (has(LCDSIM_D)) {
    lcdsim_parallel_write_word(lcd, HZ, word);
  } else if (has(LCDSIM_A0)) {
    lcdsim_spi_write(lcd, HZ, &byte, 1);
  } else if (has(LCDSIM_CS)) {
    lcdsim_spi_write_word(lcd, HZ, a0 << 8 | word, 9);
  } else if (lcdsim_i2c_write(lcd, HZ, ADDRESS + a0, &byte, 1) != 0) {
    puts("no acknowledge");
  }
}

static void print_level(int level) {
  printf(level == LCDSIM_Z ? "z " : level == LCDSIM_X ? "x " : "%02X ", level);
}

/* Words such as cAF (a command), d55 (data), r8 (read that many bits), s8 (the status), m3 (the
 * SPI mode). */
static void transfers(char **words) {
  reset();
  for (unsigned value; *words && sscanf(*words + 1, "%x", &value) == 1; words++) {
    char kind = **words;
    uint8_t byte = 0;
    if (kind == 'c' || kind == 'd') {
      put(kind == 'd', (int)value);
    } else if (kind == 'm') {
      lcdsim_set(lcd, LCDSIM_CS, 1);
      lcdsim_spi_mode(lcd, (int)value);
      lcdsim_set(lcd, LCDSIM_CS, 0);
    } else if (has(LCDSIM_D)) {
      lcdsim_set(lcd, LCDSIM_A0, kind == 'r');
      print_level(lcdsim_parallel_read_word(lcd, HZ));
    } else if (has(LCDSIM_CS)) {
      print_level(lcdsim_spi_read_word(lcd, HZ, (int)value));
    } else {
      print_level(lcdsim_i2c_read(lcd, HZ, ADDRESS + (kind == 'r'), &byte, 1) ? LCDSIM_Z : byte);
    }
  }
  puts("");
}

/* An ST7591's status, looked at around its access time; and then with D still driven. */
static void by_hand(uint64_t access_ns) {
  reset();
  lcdsim_gpio_time_ns(lcd, 0);
  lcdsim_wait_ns(lcd, 1000);
  print_level(lcdsim_get(lcd, LCDSIM_D));
  lcdsim_set(lcd, LCDSIM_RD, 0);
  lcdsim_wait_ns(lcd, access_ns - 1);
  print_level(lcdsim_get(lcd, LCDSIM_D));
  lcdsim_wait_ns(lcd, 1);
  puts(lcdsim_get(lcd, LCDSIM_D) >= 0 ? "valid" : "not valid");
  lcdsim_set(lcd, LCDSIM_D, 0x55);
  lcdsim_wait_ns(lcd, 1000);
  lcdsim_set(lcd, LCDSIM_RD, 1);
}

static void without_waits(void) {
  reset();
  lcdsim_gpio_time_ns(lcd, 0);
  for (int edge = 1; edge <= 16; edge++) lcdsim_set(lcd, LCDSIM_SCL, edge & 1);
}

static void poll_for_ever(void) {
  while (lcdsim_get(lcd, LCDSIM_SDA) != 1) lcdsim_wait_ns(lcd, 1000000);
}

int main(int count, char **words) {
  const char *name = count > 1 ? words[1] : "";
  unsigned number = 0;
  if (count > 2) sscanf(words[2], "%u", &number);
  lcd = lcdsim_open("--frames 0");
  if (!strcmp(name, "transfers")) transfers(words + 2);
  if (!strcmp(name, "by-hand")) by_hand(number);
  if (!strcmp(name, "without-waits")) without_waits();
  if (!strcmp(name, "poll")) poll_for_ever();
  if (!strcmp(name, "wrong-pin")) lcdsim_set(lcd, LCDSIM_WR, 0), lcdsim_set(lcd, LCDSIM_RD, 0);
  if (!strcmp(name, "wrong-bus")) lcdsim_i2c_write(lcd, HZ, ADDRESS, NULL, 0);
  if (!strcmp(name, "no-close")) return 0;
  if (!strcmp(name, "crash")) raise(SIGKILL);
  if (!strcmp(name, "pause")) puts("open"), fflush(stdout), getchar(), poll_for_ever();
  return lcdsim_close(lcd);
}
