/* The MCU's pads, and the wires of --map that lead from them to the chip. */
#include "core.h"

enum { PADS = 256 };

typedef struct {
  lcdsim_pad_mode mode;
  int level, has_pull_up, was_output;
  uint32_t lines; /* the bits of a pin word that it is wired to */
} pad_state;

/* The last one takes the calls for pads that do not exist. */
static pad_state pads[PADS + 1];
static uint32_t inverted_lines, changed_lines;

static pad_state *pad_at(int pad) { return &pads[pad >= 0 && pad < PADS ? pad : PADS]; }

static pad_state *change(int pad) {
  changed_lines |= pad_at(pad)->lines & ~(1u << LCDSIM_LINE_MISO);
  return pad_at(pad);
}

void lcdsim_pads_start(void) {
  for (int line = 0; line < LCDSIM_LINES; line++) {
    int pad = lcdsim_the_board.lines[line].pad;
    uint32_t bit = 1u << line, high = lcdsim_the_board.lines[line].is_high ? bit : 0;
    if (pad >= 0) {
      pad_at(pad)->lines |= bit;
      inverted_lines |= high;
      /* Until the program sets the pad up, it keeps the line at rest. */
      pad_at(pad)->level = ((lcdsim_chip->child.link.idle ^ high) & bit) != 0;
    } else {
      /* A select that is not mapped is tied low, until a bus unit takes it. */
      int is_tied = pad == LCDSIM_TIED || bit == LCDSIM_BIT_CS;
      if (is_tied) lcdsim_drive_pins(lcdsim_chip, bit & lcdsim_chip->child.link.connected, high, 0);
    }
  }
  for (int pad = 0; pad < PADS; pad++) {
    change(pad);
    if (lcdsim_this_platform.pads_start_as_inputs) lcdsim_pad_set_mode(pad, LCDSIM_PAD_INPUT);
  }
  lcdsim_pads_apply();
}

static void report_output(int pad) {
  pad_state *state = pad_at(pad);
  if (!state->was_output && state != &pads[PADS]) {
    lcdsim_send(LCDSIM_REQUEST_OUTPUT, (uint32_t)pad, 0, 0);
  }
  state->was_output = 1;
}

void lcdsim_pad_set_mode(int pad, lcdsim_pad_mode mode) {
  pad_state *state = change(pad);
  if (state->mode == LCDSIM_PAD_UNSET) state->level = 0;
  state->mode = mode;
  if (mode == LCDSIM_PAD_OUTPUT || mode == LCDSIM_PAD_OPEN_DRAIN) report_output(pad);
}

int lcdsim_unit_takes(lcdsim_pin line) {
  int pad = lcdsim_the_board.lines[line].pad;
  pad_state *state = pad_at(pad);
  if (pad < 0 || state->mode == LCDSIM_PAD_OUTPUT || state->mode == LCDSIM_PAD_OPEN_DRAIN) return 0;
  state->mode = LCDSIM_PAD_PERIPHERAL;
  report_output(pad);
  return 1;
}

void lcdsim_pad_set_pull_up(int pad, int enabled) { change(pad)->has_pull_up = enabled != 0; }

void lcdsim_pad_set_level(int pad, int level) {
  if (pad_at(pad)->mode == LCDSIM_PAD_UNSET) lcdsim_pad_set_mode(pad, LCDSIM_PAD_OUTPUT);
  change(pad)->level = level != 0;
}

/* An open drain is taken to have a pull-up on the board. */
void lcdsim_pads_apply(void) {
  lcdsim *chip = lcdsim_chip;
  uint32_t mask = 0, high = 0, floating = 0, pulled_up = 0;
  for (uint32_t left = changed_lines; left; left &= left - 1) {
    int line = __builtin_ctz(left);
    const pad_state *pad = pad_at(lcdsim_the_board.lines[line].pad);
    uint32_t bit = 1u << line;
    if (pad->mode == LCDSIM_PAD_PERIPHERAL) continue;
    int is_open = pad->mode == LCDSIM_PAD_OPEN_DRAIN && pad->level;
    int is_pulled = is_open || (pad->mode == LCDSIM_PAD_INPUT && pad->has_pull_up);
    mask |= bit;
    if (pad->mode == LCDSIM_PAD_INPUT && !is_pulled) {
      floating |= bit;
    } else if (inverted_lines & bit) {
      high |= is_pulled || pad->level ? 0 : bit;
    } else if (is_pulled) {
      floating |= bit;
      pulled_up |= bit;
    } else {
      high |= pad->level ? bit : 0;
    }
  }
  changed_lines = 0;
  uint32_t framing = (chip->value ^ high) & mask & (LCDSIM_BIT_CS | LCDSIM_BIT_A0);
  if (framing && lcdsim_spi_is_busy()) lcdsim_spi_disturb(framing);
  lcdsim_drive_pins(chip, mask, high, floating);
  if ((chip->pull_ups & mask) != pulled_up) {
    chip->pull_ups = (chip->pull_ups & ~mask) | pulled_up;
    chip->before_change();
    lcdsim_link_pull_ups(&chip->child.link, chip->now_ps, chip->pull_ups);
  }
}

void lcdsim_pad_configure(int pad, lcdsim_pad_mode mode, int has_pull_up) {
  lcdsim_pad_set_mode(pad, mode);
  lcdsim_pad_set_pull_up(pad, has_pull_up);
  lcdsim_pads_apply();
}

void lcdsim_pad_write(int pad, int level) {
  lcdsim_pad_set_level(pad, level);
  lcdsim_pads_apply();
}

lcdsim_pad_mode lcdsim_pad_get_mode(int pad) { return pad_at(pad)->mode; }

int lcdsim_pad_get_level(int pad) { return pad_at(pad)->level; }

int lcdsim_pad_is_mapped(int pad) { return pad_at(pad)->lines != 0; }

int lcdsim_pad_read(int pad) {
  const pad_state *state = pad_at(pad);
  uint32_t line = state->lines & 1u << LCDSIM_LINE_MISO ? LCDSIM_BIT_SDA : state->lines;
  if (line & (LCDSIM_BIT_SDA | 0xFFFFu << LCDSIM_D_SHIFT) && !(line & inverted_lines)) {
    const lcdsim_state *wires = lcdsim_sample(1);
    return (wires->wire_value & ~wires->wire_unknown & line) != 0;
  }
  if (state->mode != LCDSIM_PAD_INPUT) return state->level;
  int is_i2c_clock = line == LCDSIM_BIT_SCL && !lcdsim_has_pin(lcdsim_chip, LCDSIM_CS);
  return state->has_pull_up || is_i2c_clock;
}

void lcdsim_pad_use_as_select(int pad) {
  if (pad < 0) return;
  int *select = &lcdsim_the_board.lines[LCDSIM_CS].pad;
  if (*select == LCDSIM_UNMAPPED && lcdsim_has_pin(lcdsim_chip, LCDSIM_CS)) {
    *select = pad;
    pad_at(pad)->lines |= LCDSIM_BIT_CS;
  }
  lcdsim_pad_set_mode(pad, LCDSIM_PAD_OUTPUT);
}

void lcdsim_pad_skip(int pad, const char *function) {
  lcdsim_skip(function);
  if (lcdsim_pad_is_mapped(pad)) {
    lcdsim_refuse("%s is not modelled, and is used on a pin of the display", function);
  }
}
