/* Fills an ST7539's RAM with noise, again and again. Only clock and strobe edges are counted. */
#include <lcdsim.h>
#include <stdio.h>

enum { EDGES = 6000000, HZ = 4000000 };

static lcdsim *lcd;
static long edges;

static void send(int a0, uint8_t byte) {
  lcdsim_set(lcd, LCDSIM_A0, a0);
  if (lcdsim_has_pin(lcd, LCDSIM_D)) {
    lcdsim_parallel_write(lcd, HZ, &byte, 1);
    edges += 2;
  } else {
    lcdsim_spi_write(lcd, HZ, &byte, 1);
    edges += 16;
  }
}

int main(void) {
  lcd = lcdsim_open("--panel 192x64");
  lcdsim_set(lcd, LCDSIM_RST, 0);
  lcdsim_wait_ns(lcd, 1000000);
  lcdsim_set(lcd, LCDSIM_RST, 1);
  lcdsim_wait_ns(lcd, 1000000);
  lcdsim_set(lcd, LCDSIM_CS, 0);
  send(0, 0xEB); /* bias 1/9, contrast 10 V */
  send(0, 0x81);
  send(0, 0x99);
  for (uint32_t noise = 1; edges < EDGES;) {
    noise = noise * 1664525 + 1013904223;
    send(1, (uint8_t)(noise >> 24));
  }
  send(0, 0xAF);
  printf("%ld edges\n", edges);
  return lcdsim_close(lcd);
}
