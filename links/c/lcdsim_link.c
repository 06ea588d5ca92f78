#ifndef _POSIX_C_SOURCE
#define _POSIX_C_SOURCE 200809L
#endif

#include "lcdsim_link.h"

#include <errno.h>
#include <poll.h>
#include <sched.h>
#include <signal.h>
#include <stdio.h>
#include <string.h>
#include <unistd.h>

enum { VERSION = 1, MAGIC = 0x4C44434C };
enum { REQUEST_HELLO = 1, REQUEST_PINS, REQUEST_PULL_UPS, REQUEST_SAMPLE, REQUEST_END };
enum { ANSWER_NONE, ANSWER_READY, ANSWER_STATE, ANSWER_TEXT };
enum { READY_BYTES = 16, STATE_BYTES = 40 };
enum { POLLS_BEFORE_SLEEP = 400 };

static void put32(unsigned char *at, uint32_t word) {
  at[0] = (unsigned char)word;
  at[1] = (unsigned char)(word >> 8);
  at[2] = (unsigned char)(word >> 16);
  at[3] = (unsigned char)(word >> 24);
}

static uint32_t get32(const unsigned char *at) {
  return at[0] | (uint32_t)at[1] << 8 | (uint32_t)at[2] << 16 | (uint32_t)at[3] << 24;
}

static uint64_t get64(const unsigned char *at) { return get32(at) | (uint64_t)get32(at + 4) << 32; }

static void end_request(lcdsim_link *link) {
  link->batch_bytes += LCDSIM_REQUEST_BYTES;
  if (link->batch_bytes == sizeof link->batch) lcdsim_link_flush(link);
}

void lcdsim_link_request(lcdsim_link *link, uint64_t ps, uint32_t kind, uint32_t a, uint32_t b,
                         uint32_t c) {
  unsigned char *at = link->batch + link->batch_bytes;
  put32(at, (uint32_t)ps);
  put32(at + 4, (uint32_t)(ps >> 32));
  put32(at + 8, kind);
  put32(at + 12, a);
  put32(at + 16, b);
  put32(at + 20, c);
  end_request(link);
}

void lcdsim_link_text(lcdsim_link *link, uint64_t ps, uint32_t kind, const char *text, uint32_t b,
                      uint32_t c) {
  size_t length = strlen(text);
  lcdsim_link_request(link, ps, kind, (uint32_t)length, b, c);
  for (size_t at = 0; at < length; at += LCDSIM_REQUEST_BYTES) {
    size_t left = length - at;
    memcpy(link->batch + link->batch_bytes, text + at,
           left < LCDSIM_REQUEST_BYTES ? left : (size_t)LCDSIM_REQUEST_BYTES);
    end_request(link);
  }
}

/* Writes without SIGPIPE, which would end the program before it could say why. */
static ssize_t write_quietly(int fd, const unsigned char *bytes, size_t count) {
  sigset_t pipe_signal, before, pending;
  sigemptyset(&pipe_signal);
  sigaddset(&pipe_signal, SIGPIPE);
  sigprocmask(SIG_BLOCK, &pipe_signal, &before);
  ssize_t written = write(fd, bytes, count);
  int cause = errno, taken;
  if (written != (ssize_t)count && sigpending(&pending) == 0 && sigismember(&pending, SIGPIPE)) {
    sigwait(&pipe_signal, &taken);
  }
  sigprocmask(SIG_SETMASK, &before, NULL);
  errno = cause;
  return written;
}

int lcdsim_link_flush(lcdsim_link *link) {
  for (size_t sent = 0; sent < link->batch_bytes && !link->broken;) {
    ssize_t count = write_quietly(link->requests_fd, link->batch + sent, link->batch_bytes - sent);
    if (count >= 0) {
      sent += (size_t)count;
    } else if (errno != EINTR) {
      link->broken = 1;
    }
  }
  link->batch_bytes = 0;
  return -link->broken;
}

/* Most answers come sooner than a sleeping process wakes, above all in a virtual machine. */
static void stay_awake_for_answer(int fd) {
  struct pollfd answers = {fd, POLLIN, 0};
  for (int i = 0; i < POLLS_BEFORE_SLEEP && poll(&answers, 1, 0) == 0; i++) sched_yield();
}

/* Moves the next bytes of the answers to `bytes`, or to standard output if that is NULL. */
static int receive(lcdsim_link *link, unsigned char *bytes, size_t wanted) {
  while (wanted > 0) {
    if (link->answers_start == link->answers_end) {
      stay_awake_for_answer(link->answers_fd);
      ssize_t count = read(link->answers_fd, link->answers, sizeof link->answers);
      if (count < 0 && errno == EINTR) continue;
      if (count <= 0) return -1;
      link->answers_start = 0;
      link->answers_end = (size_t)count;
    }
    size_t count = link->answers_end - link->answers_start;
    if (count > wanted) count = wanted;
    if (bytes) {
      memcpy(bytes, link->answers + link->answers_start, count);
      bytes += count;
    } else {
      fwrite(link->answers + link->answers_start, 1, count, stdout);
      fflush(stdout);
    }
    link->answers_start += count;
    wanted -= count;
  }
  return 0;
}

int lcdsim_link_await(lcdsim_link *link, uint32_t kind, unsigned char *content, uint32_t length) {
  unsigned char head[8];
  if (lcdsim_link_flush(link)) return -1;
  while (receive(link, head, sizeof head) == 0) {
    if (get32(head) == kind && get32(head + 4) == length && receive(link, content, length) == 0) {
      return 0;
    }
    if (get32(head) != ANSWER_TEXT || receive(link, NULL, get32(head + 4)) != 0) break;
  }
  link->broken = 1;
  return -1;
}

int lcdsim_link_open(lcdsim_link *link, int requests_fd, int answers_fd, uint32_t flags) {
  unsigned char ready[READY_BYTES];
  memset(link, 0, sizeof *link);
  link->requests_fd = requests_fd;
  link->answers_fd = answers_fd;
  link->state.next_change_ps = LCDSIM_NEVER;
  link->state.chip_unknown = ~(uint32_t)0;
  link->state.watch_count = 1;
  lcdsim_link_request(link, 0, REQUEST_HELLO, MAGIC, VERSION, flags);
  if (lcdsim_link_await(link, ANSWER_READY, ready, sizeof ready)) return -1;
  link->until_ps = get64(ready);
  link->connected = get32(ready + 8);
  link->idle = get32(ready + 12);
  return 0;
}

int lcdsim_link_pins(lcdsim_link *link, uint64_t ps, uint32_t value, uint32_t unknown,
                     uint32_t tag) {
  lcdsim_state *state = &link->state;
  lcdsim_link_request(link, ps, REQUEST_PINS, value, unknown, tag);
  int matches = ((value ^ state->watch_levels) & ~unknown & state->watch_mask) == 0;
  if (matches && state->watch_count > 1) {
    state->watch_count--;
    return 0;
  }
  return matches && state->watch_count == 1;
}

void lcdsim_link_pull_ups(lcdsim_link *link, uint64_t ps, uint32_t mask) {
  lcdsim_link_request(link, ps, REQUEST_PULL_UPS, mask, 0, 0);
}

int lcdsim_link_sample(lcdsim_link *link, uint64_t ps) {
  unsigned char answer[STATE_BYTES];
  lcdsim_link_request(link, ps, REQUEST_SAMPLE, 0, 0, 0);
  if (lcdsim_link_await(link, ANSWER_STATE, answer, sizeof answer)) return -1;
  link->state.next_change_ps = get64(answer);
  link->state.wire_value = get32(answer + 8);
  link->state.wire_unknown = get32(answer + 12);
  link->state.chip_value = get32(answer + 16);
  link->state.chip_unknown = get32(answer + 20);
  link->state.watch_mask = get32(answer + 24);
  link->state.watch_levels = get32(answer + 28);
  link->state.watch_count = get32(answer + 32);
  link->state.failures = get32(answer + 36);
  return 0;
}

int lcdsim_link_end(lcdsim_link *link, uint64_t ps, uint32_t code, uint32_t tag) {
  lcdsim_link_request(link, ps, REQUEST_END, code, 0, tag);
  return lcdsim_link_flush(link);
}

void lcdsim_link_drain(lcdsim_link *link) {
  unsigned char nothing[1];
  lcdsim_link_await(link, ANSWER_NONE, nothing, 0);
}
