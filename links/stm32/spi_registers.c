/* The registers of the STM32's SPI master, and LL.
 *
 * A store to DR is seen because it changes what was put there. A store of a whole word clears the
 * top bit. But many drivers store one byte through a pointer, and that may equal the old one. A
 * place in the code either always loads or always stores, so each place is remembered once it has
 * stored. Until then, DR holds a byte that is unlikely to be the first that it sends. */
#include "registers.h"

enum { UNITS = sizeof lcdsim_spis / sizeof *lcdsim_spis, MAX_PLACES = 256 };

#define NOT_STORED 0x80000000u
#define UNLIKELY_WORD 0x9B9Bu

typedef struct {
  const void *address;
  SPI_TypeDef *stores_to;
  int seemed_to_load;
} place;

SPI_TypeDef lcdsim_spis[] = {[0 ... UNITS - 1] = {.lcdsim_live = {{.DR = NOT_STORED}}}};

static uint32_t committed_cr1[UNITS], loaded_dr = NOT_STORED;
static uint8_t word_out[2], word_in[2];
static place places[MAX_PLACES], *accessing;

int lcdsim_spi_mode_of(uint32_t cr1) { return (int)(cr1 & (SPI_CR1_CPOL | SPI_CR1_CPHA)); }

/* The rate depends on a bus clock that the source does not state. */
lcdsim_spi_format lcdsim_spi_format_of(uint32_t cr1, uint32_t cr2) {
  int size = (int)(cr2 & SPI_CR2_DS) >> SPI_CR2_DS_Pos;
  int bits = cr1 & SPI_CR1_DFF ? 16 : size ? size + 1 : 8;
  return (lcdsim_spi_format){lcdsim_unstated_hz(0), lcdsim_spi_mode_of(cr1),
                             (cr1 & SPI_CR1_LSBFIRST) != 0, bits};
}

static void send_word(const SPI_TypeDef *unit, uint32_t word) {
  lcdsim_spi_job job = {.format = lcdsim_spi_format_of(unit->CR1, unit->CR2), word_out, word_in};
  job.bits = (size_t)job.format.word_bits;
  lcdsim_spi_finish();
  word_out[0] = (uint8_t)word;
  word_out[1] = word_in[1] = job.bits > 8 ? (uint8_t)(word >> 8) : 0;
  lcdsim_spi_start(&job);
}

static uint16_t received_word(void) { return (uint16_t)(word_in[0] | word_in[1] << 8); }

static void commit_data(SPI_TypeDef *unit, place *at) {
  uint32_t word = unit->lcdsim_live->DR;
  if (word == loaded_dr && !(at && at->stores_to == unit)) return;
  unit->lcdsim_live->DR = loaded_dr;
  if (word & NOT_STORED && (!at || at->seemed_to_load)) {
    lcdsim_refuse("a store to DR through a pointer may have gone unseen; write SPIx->DR = value");
  }
  /* A store of a whole word is never missed, so its place need not be remembered. */
  if (word & NOT_STORED) at->stores_to = unit;
  send_word(unit, word);
}

void lcdsim_spi_commit(void) {
  place *at = accessing;
  accessing = NULL;
  for (int i = 0; i < UNITS; i++) {
    SPI_TypeDef *unit = &lcdsim_spis[i];
    if (unit->CR1 != committed_cr1[i]) lcdsim_spi_idle(lcdsim_spi_mode_of(unit->CR1));
    committed_cr1[i] = unit->CR1;
    commit_data(unit, at);
  }
  if (at && !at->stores_to) at->seemed_to_load = 1;
}

/* A store to DR waits for the word before it, so there is always room for one. */
uint32_t lcdsim_spi_status(void) {
  return SPI_SR_TXE | (lcdsim_spi_poll() > 0 ? SPI_SR_BSY : SPI_SR_RXNE);
}

int lcdsim_spi_access_status(void) {
  uint32_t status = lcdsim_spi_status();
  for (int i = 0; i < UNITS; i++) lcdsim_spis[i].lcdsim_live->SR = status;
  return 0;
}

int lcdsim_spi_access_data(void) {
  const void *address = __builtin_return_address(0);
  lcdsim_call();
  place *at = places;
  while (at->address && at->address != address) {
    if (++at == places + MAX_PLACES) lcdsim_refuse("DR is used in too many places");
  }
  int has_reply = word_in[0] != word_out[0] && !lcdsim_spi_is_busy();
  loaded_dr = NOT_STORED | (at->address || has_reply ? received_word() : UNLIKELY_WORD);
  for (int i = 0; i < UNITS; i++) lcdsim_spis[i].lcdsim_live->DR = loaded_dr;
  at->address = address;
  accessing = at;
  return 0;
}

LCDSIM_API ErrorStatus LL_SPI_Init(SPI_TypeDef *spi, const LL_SPI_InitTypeDef *init) {
  spi->CR1 = init->Mode | init->ClockPolarity | init->ClockPhase | init->BitOrder;
  spi->CR2 = init->DataWidth;
  lcdsim_call();
  return SUCCESS;
}

LCDSIM_API void LL_SPI_Enable(SPI_TypeDef *spi) {
  if (spi) spi->CR1 |= SPI_CR1_SPE;
}

LCDSIM_API void LL_SPI_Disable(SPI_TypeDef *spi) {
  if (spi) spi->CR1 &= ~(uint32_t)SPI_CR1_SPE;
}

LCDSIM_API void LL_SPI_TransmitData16(SPI_TypeDef *spi, uint16_t word) {
  lcdsim_call();
  send_word(spi, word);
}

LCDSIM_API uint16_t LL_SPI_ReceiveData16(SPI_TypeDef *spi) {
  (void)spi;
  lcdsim_call();
  return received_word();
}
