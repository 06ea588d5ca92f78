// The Uno's registers. Each access loads them from the pads, and the next call stores what changed.
#include "Arduino.h"
#include "unit.h"

namespace {
const struct {
  int first_pin, pins;
} PORTS[] = {{8, 6}, {14, 6}, {0, 8}};

// SPDR has a ninth bit, which a store clears.
const uint16_t NOT_STORED = 0x100;

lcdsim_uno_registers registers, loaded;
bool are_in_use;
uint8_t spi_byte;

void remember() { memcpy((void *)&loaded, (void *)&registers, sizeof loaded); }

void commit_port(int port) {
  int levels = registers.ports[port].port, outputs = registers.ports[port].ddr;
  int changed = (levels ^ loaded.ports[port].port) | (outputs ^ loaded.ports[port].ddr);
  for (int i = 0; i < PORTS[port].pins; i++) {
    if (!bitRead(changed, i)) continue;
    int pin = PORTS[port].first_pin + i;
    lcdsim_pad_set_mode(pin, bitRead(outputs, i) ? LCDSIM_PAD_OUTPUT : LCDSIM_PAD_INPUT);
    lcdsim_pad_set_level(pin, bitRead(levels, i));
    lcdsim_pad_set_pull_up(pin, bitRead(levels, i));
  }
}

void load_port(int port) {
  int levels = 0, outputs = 0;
  for (int i = 0; i < PORTS[port].pins; i++) {
    int pin = PORTS[port].first_pin + i;
    levels |= lcdsim_pad_get_level(pin) << i;
    outputs |= (lcdsim_pad_get_mode(pin) != LCDSIM_PAD_INPUT) << i;
  }
  registers.ports[port].port = (uint8_t)levels;
  registers.ports[port].ddr = (uint8_t)outputs;
}

void commit_spi_settings() {
  static const uint32_t DIVIDERS[] = {4, 16, 64, 128};
  int control = registers.spcr, doubles = bitRead(registers.spsr, SPI2X);
  if (control == loaded.spcr && doubles == bitRead(loaded.spsr, SPI2X)) return;
  lcdsim_arduino_spi = {0, DIVIDERS[control & 3] >> doubles, control >> CPHA & 3,
                        bitRead(control, DORD) != 0, bitRead(control, SPE) != 0};
  lcdsim_spi_idle(lcdsim_arduino_spi.mode);
}

void load_spi(bool is_busy) {
  const lcdsim_spi_settings &spi = lcdsim_arduino_spi;
  registers.spcr = (uint8_t)((registers.spcr & (_BV(MSTR) | 3)) | spi.mode << CPHA |
                             spi.is_lsb_first << DORD | spi.is_enabled << SPE);
  registers.spsr = (uint8_t)((registers.spsr & _BV(SPI2X)) | !is_busy << SPIF);
  registers.spdr = NOT_STORED | spi_byte;
}
}  // namespace

void lcdsim_uno_commit() {
  if (!are_in_use) return;
  for (int port = 0; port < 3; port++) commit_port(port);
  lcdsim_pads_apply();
  commit_spi_settings();
  uint16_t stored = registers.spdr;
  registers.spdr = NOT_STORED | spi_byte;
  bool sends = stored != loaded.spdr;
  remember();
  if (!sends) return;
  if (!lcdsim_arduino_spi.is_enabled) lcdsim_refuse("SPDR is written while the SPI unit is off");
  lcdsim_spi_finish();
  spi_byte = (uint8_t)stored;
  lcdsim_spi_job job = {};
  job.format = lcdsim_arduino_spi.format();
  job.out = job.in = &spi_byte;
  job.bits = 8;
  lcdsim_spi_start(&job);
}

lcdsim_uno_registers *lcdsim_uno(void) {
  load_spi(lcdsim_spi_poll() > 0);
  for (int port = 0; port < 3; port++) load_port(port);
  remember();
  are_in_use = true;
  return &registers;
}

uint8_t lcdsim_uno_read_port(int port) {
  lcdsim_call();
  int levels = 0;
  for (int i = 0; i < PORTS[port].pins; i++) {
    levels |= lcdsim_pad_read(PORTS[port].first_pin + i) << i;
  }
  return (uint8_t)levels;
}
