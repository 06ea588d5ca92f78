/* Starts lcdsim at the program's first call, tells it what the report should say, and makes its
 * verdict the program's exit status. */
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "core.h"

enum { BOARD_BYTES = 1024, MAX_TEXT_BYTES = 512, MAX_NOTES = 64 };

lcdsim *lcdsim_chip;
lcdsim_board lcdsim_the_board;

static int has_aborted;

static void read_board(const char *text) {
  lcdsim_board *board = &lcdsim_the_board;
  char *at = (char *)text;
  board->bus_hz = (uint32_t)strtoul(at, &at, 10);
  board->mcu_hz = (uint32_t)strtoul(at, &at, 10);
  for (int speed = 0; speed < LCDSIM_SPEEDS; speed++) {
    board->call_ps[speed] = strtoull(at, &at, 10);
    board->loop_ps[speed] = strtoull(at, &at, 10);
  }
  for (int line = 0; line < LCDSIM_LINES; line++) {
    board->lines[line].pad = (int)strtol(at, &at, 10);
    board->lines[line].is_high = (int)strtol(at, &at, 10);
  }
}

/* Leaves at once: from a handler of exit(), or from a program that has not ended by itself. */
static LCDSIM_NORETURN void leave(int status) {
  fflush(NULL);
  _exit(status);
}

static LCDSIM_NORETURN void finish(void) {
  lcdsim_finish(lcdsim_chip, 0);
  leave(lcdsim_chip->status == 0 && has_aborted ? LCDSIM_UNUSABLE : lcdsim_chip->status);
}

/* A failing verdict replaces the status that main returns. */
static void finish_at_exit(void) {
  if (lcdsim_chip->owner != getpid()) return;
  /* --until has ended the run, and the program's destructors would find no chip. */
  if (!lcdsim_chip->running) leave(lcdsim_chip->status);
  lcdsim_this_platform.commit_registers();
  while (lcdsim_spi_is_busy()) {
    lcdsim_spi_finish();
    lcdsim_run_interrupts();
  }
  lcdsim_finish(lcdsim_chip, 0);
  if (lcdsim_chip->status != 0) leave(lcdsim_chip->status);
}

void lcdsim_start(void) {
  char options[64], board[BOARD_BYTES + 1] = {0};
  snprintf(options, sizeof options, "--platform %s", lcdsim_this_platform.name);
  lcdsim_chip = lcdsim_open(options);
  if (!lcdsim_chip) leave(LCDSIM_UNUSABLE);
  lcdsim_link *link = &lcdsim_chip->child.link;
  lcdsim_link_text(link, 0, LCDSIM_REQUEST_BOARD, lcdsim_executable(), BOARD_BYTES, 0);
  if (lcdsim_link_await(link, LCDSIM_REQUEST_BOARD, (unsigned char *)board, BOARD_BYTES)) finish();
  read_board(board);
  atexit(finish_at_exit);
  lcdsim_chip->sample_is_stale = 1;
  lcdsim_clock_start();
  lcdsim_pads_start();
  if (lcdsim_this_platform.start) lcdsim_this_platform.start();
}

/* A program that makes no call at all must not pass without a report. */
static __attribute__((destructor)) void judge_silent_program(void) {
  if (lcdsim_chip) return;
  fputs("lcdsim: the program ended before its first call to the platform\n", stderr);
  leave(LCDSIM_UNUSABLE);
}

void lcdsim_send(uint32_t kind, uint32_t a, uint32_t b, uint32_t c) {
  lcdsim_link_request(&lcdsim_chip->child.link, lcdsim_chip->now_ps, kind, a, b, c);
}

const lcdsim_state *lcdsim_sample(int with_wires) {
  static uint64_t sampled_ps;
  lcdsim *chip = lcdsim_chip;
  lcdsim_link *link = &chip->child.link;
  int has_moved = with_wires && (sampled_ps != chip->now_ps || chip->changed_now);
  if (has_moved || chip->sample_is_stale || link->state.next_change_ps <= chip->now_ps) {
    if (lcdsim_link_sample(link, chip->now_ps) != 0) finish();
    chip->sample_is_stale = 0;
    sampled_ps = chip->now_ps;
  }
  return &link->state;
}

int lcdsim_has_end_time(void) { return lcdsim_chip->child.link.until_ps != LCDSIM_NEVER; }

uint32_t lcdsim_mcu_hz(void) { return lcdsim_the_board.mcu_hz; }

uint32_t lcdsim_bus_hz(void) { return lcdsim_the_board.bus_hz; }

static void send_text(uint32_t kind, const char *text) {
  if (!lcdsim_chip) lcdsim_start();
  lcdsim_link_text(&lcdsim_chip->child.link, lcdsim_chip->now_ps, kind, text, lcdsim_chip->tag, 0);
}

static void send_once(uint32_t kind, const char *text) {
  static char *sent[MAX_NOTES];
  for (int i = 0; i < MAX_NOTES; i++) {
    if (sent[i] && strcmp(sent[i], text) != 0) continue;
    if (!sent[i]) send_text(kind, sent[i] = strdup(text));
    return;
  }
}

#define FORMAT_INTO(text)                          \
  char text[MAX_TEXT_BYTES];                       \
  va_list arguments;                               \
  va_start(arguments, format);                     \
  vsnprintf(text, sizeof text, format, arguments); \
  va_end(arguments)

void lcdsim_note(const char *format, ...) {
  FORMAT_INTO(text);
  send_once(LCDSIM_REQUEST_NOTE, text);
}

void lcdsim_skip(const char *function) {
  lcdsim_poll();
  send_once(LCDSIM_REQUEST_SKIP, function);
}

void lcdsim_refuse(const char *format, ...) {
  FORMAT_INTO(text);
  send_text(LCDSIM_REQUEST_REFUSE, text);
  finish();
}

void lcdsim_stop(const char *note) {
  if (note) send_text(LCDSIM_REQUEST_NOTE, note);
  finish();
}

void lcdsim_abort(const char *format, ...) {
  FORMAT_INTO(text);
  lcdsim_call();
  has_aborted = 1;
  lcdsim_stop(text);
}
