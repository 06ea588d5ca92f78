/* The Uno's ports B, C and D and its SPI unit, as registers, and avr-libc's helpers for them. */
#ifndef LCDSIM_UNO_H
#define LCDSIM_UNO_H

#include <stdint.h>

#ifdef __cplusplus
extern "C" {
#endif

/* Bit-fields have no address. A store through a saved pointer would go unseen, and so it does not
 * compile. */
typedef struct {
  struct {
    volatile uint8_t port : 8, ddr : 8;
  } ports[3];
  volatile uint8_t spcr : 8, spsr : 8, sreg : 8;
  volatile uint16_t spdr : 16;
} lcdsim_uno_registers;

lcdsim_uno_registers *lcdsim_uno(void);
uint8_t lcdsim_uno_read_port(int port);

#define PORTB (lcdsim_uno()->ports[0].port)
#define PORTC (lcdsim_uno()->ports[1].port)
#define PORTD (lcdsim_uno()->ports[2].port)
#define DDRB (lcdsim_uno()->ports[0].ddr)
#define DDRC (lcdsim_uno()->ports[1].ddr)
#define DDRD (lcdsim_uno()->ports[2].ddr)
#define PINB lcdsim_uno_read_port(0)
#define PINC lcdsim_uno_read_port(1)
#define PIND lcdsim_uno_read_port(2)
#define SPCR (lcdsim_uno()->spcr)
#define SPSR (lcdsim_uno()->spsr)
#define SPDR (lcdsim_uno()->spdr)
#define SREG (lcdsim_uno()->sreg)

#define LCDSIM_BITS(p) enum { p##0, p##1, p##2, p##3, p##4, p##5, p##6, p##7 }
LCDSIM_BITS(PB);
LCDSIM_BITS(PC);
LCDSIM_BITS(PD);
LCDSIM_BITS(PORTB);
LCDSIM_BITS(PORTC);
LCDSIM_BITS(PORTD);
LCDSIM_BITS(PINB);
LCDSIM_BITS(PINC);
LCDSIM_BITS(PIND);
LCDSIM_BITS(DDB);
LCDSIM_BITS(DDC);
LCDSIM_BITS(DDD);
enum { SPR0, SPR1, CPHA, CPOL, MSTR, DORD, SPE };
enum { SPI2X = 0, WCOL = 6, SPIF = 7 };

#define _SFR_BYTE(sfr) (sfr)
#define bit_is_set(sfr, bit) ((sfr) & _BV(bit))
#define bit_is_clear(sfr, bit) (!bit_is_set(sfr, bit))
#define loop_until_bit_is_set(sfr, bit) do {} while (bit_is_clear(sfr, bit))
#define loop_until_bit_is_clear(sfr, bit) do {} while (bit_is_set(sfr, bit))

#ifdef __cplusplus
}
#endif

#endif
