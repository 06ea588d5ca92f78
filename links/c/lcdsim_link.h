/* The peer's end of the link of docs/reference/link-protocol.md, over two file descriptors.
 * Drivers use lcdsim.h; this is for simulators and emulators. */
#ifndef LCDSIM_LINK_H
#define LCDSIM_LINK_H

#include <stddef.h>
#include <stdint.h>

#ifdef __cplusplus
extern "C" {
#endif

/* The bits of a pin word. In (value, unknown) a pin is (0, 0), (1, 0), z = (0, 1) or x = (1, 1). */
enum {
  LCDSIM_BIT_RST = 1 << 0,
  LCDSIM_BIT_CS = 1 << 1,
  LCDSIM_BIT_A0 = 1 << 2,
  LCDSIM_BIT_SCL = 1 << 3,
  LCDSIM_BIT_SDA = 1 << 4,
  LCDSIM_BIT_WR = 1 << 5,
  LCDSIM_BIT_RD = 1 << 6,
  LCDSIM_BIT_E = 1 << 7,
  LCDSIM_BIT_RW = 1 << 8,
  LCDSIM_BIT_CL = 1 << 9,
  LCDSIM_BIT_CS_SLAVE = 1 << 10,
  LCDSIM_D_SHIFT = 16
};

/* Flags for lcdsim_link_open. */
enum {
  LCDSIM_SENDS_WIRES = 1,   /* the levels are the wires', with what the chip drives */
  LCDSIM_WANTS_FINDINGS = 2 /* new findings come with each sample, and go to standard output */
};

enum { LCDSIM_REQUEST_BYTES = 24, LCDSIM_BATCH_REQUESTS = 2048 };

#define LCDSIM_NEVER ((uint64_t)INT64_MAX)

/* The answer to a sample. */
typedef struct {
  uint64_t next_change_ps;           /* when the chip's outputs may next change by themselves */
  uint32_t wire_value, wire_unknown; /* what an input reads: both sides, and the pull-ups */
  uint32_t chip_value, chip_unknown; /* what the chip drives */
  uint32_t watch_mask, watch_levels, watch_count; /* see lcdsim_link_pins */
  uint32_t failures;                              /* findings so far that fail the run */
} lcdsim_state;

typedef struct {
  uint64_t until_ps;  /* the input ends at this time, or LCDSIM_NEVER */
  uint32_t connected; /* the pins that this chip and bus have */
  uint32_t idle;      /* their levels at rest */
  lcdsim_state state; /* from the last sample */
  int broken;         /* lcdsim has closed its end */

  int requests_fd, answers_fd;
  size_t batch_bytes, answers_start, answers_end;
  unsigned char batch[LCDSIM_BATCH_REQUESTS * LCDSIM_REQUEST_BYTES];
  unsigned char answers[4096];
} lcdsim_link;

/* Greets lcdsim and waits until it is ready. Returns 0, or -1 if it has closed its end. */
int lcdsim_link_open(lcdsim_link *link, int requests_fd, int answers_fd, uint32_t flags);

/* Queues the levels of all pins from that time on. A tag other than 0 is remembered with the
 * findings that this change causes. Returns 1 if the chip's outputs may change because of it; a
 * peer that samples only when it reads a pin can ignore that. */
int lcdsim_link_pins(lcdsim_link *link, uint64_t ps, uint32_t value, uint32_t unknown,
                     uint32_t tag);

/* Queues which pins have a pull-up from that time on. Those of I2C always have one. */
void lcdsim_link_pull_ups(lcdsim_link *link, uint64_t ps, uint32_t mask);

/* A round trip that updates link->state. Returns 0, or -1 if lcdsim has closed its end. */
int lcdsim_link_sample(lcdsim_link *link, uint64_t ps);

/* For the kinds from 128 on: queues a request, or one that a text follows, whose length is `a`. */
void lcdsim_link_request(lcdsim_link *link, uint64_t ps, uint32_t kind, uint32_t a, uint32_t b,
                         uint32_t c);
void lcdsim_link_text(lcdsim_link *link, uint64_t ps, uint32_t kind, const char *text, uint32_t b,
                      uint32_t c);

/* Waits for the answer of that kind and length, and prints any text that comes before it. Returns
 * 0, or -1 if lcdsim has closed its end. */
int lcdsim_link_await(lcdsim_link *link, uint32_t kind, unsigned char *content, uint32_t length);

/* Sends what is queued, which otherwise waits for a full batch or a sample. Returns 0 or -1. */
int lcdsim_link_flush(lcdsim_link *link);

/* Ends the input at that time. The code and the tag are for a parent lcdsim. Returns 0 or -1. */
int lcdsim_link_end(lcdsim_link *link, uint64_t ps, uint32_t code, uint32_t tag);

/* Copies the text that a child lcdsim prints to standard output, until it closes its end. */
void lcdsim_link_drain(lcdsim_link *link);

#ifdef __cplusplus
}
#endif

#endif
