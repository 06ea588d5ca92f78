/* Simulated time. Waits and transfers have a known length, but the MCU's own code has not. It runs
 * here at a typical speed, and each pin change also says when it would have come on the fastest
 * MCU and on the slowest, as a skew from the present time. */
#include <signal.h>
#include <sys/time.h>

#include "core.h"

/* Without --until, a program is stopped between two frames after this much, and anywhere later.
 * The time counts from its first traffic, or at most from MAX_START_PS. */
#define USUAL_END_PS (10 * LCDSIM_SECOND)
#define MAX_END_PS (11 * LCDSIM_SECOND)
#define MAX_START_PS (20 * LCDSIM_SECOND)
enum { FIRST_TRAFFIC_CHANGES = 64, USUAL_END_CHANGES = 10000000, MAX_END_CHANGES = 15000000 };

/* A delay this long is taken to lie between two frames. */
#define MIN_PAUSE_PS (10 * LCDSIM_MS)

/* A waiting loop overshoots its time by one poll, which is this or 1 % of the wait. */
#define MIN_POLL_PS 100000
#define MAX_POLL_PS (100 * LCDSIM_US)

enum { PASSES_PER_STEP = 64, LOOP_SLOTS = 64, MAX_PENDING_INTERRUPTS = 64 };
enum { WATCH_PERIOD_US = 25000, WATCH_PERIODS = 6 };

static int64_t skew[LCDSIM_SPEEDS], sent_skew[LCDSIM_SPEEDS];
static uint64_t changes, calls, passes, polling_since, traffic_since = MAX_START_PS;
static volatile uint64_t blocks;

static struct {
  void (*handler)(void *);
  void *argument;
} pending[MAX_PENDING_INTERRUPTS];
static unsigned pending_first, pending_end;
static int is_in_interrupt, are_interrupts_masked;

uint64_t lcdsim_now(void) { return lcdsim_chip ? lcdsim_chip->now_ps : 0; }

/* ---- Interrupts ---- */

void lcdsim_interrupt(void (*handler)(void *), void *argument) {
  if (pending_end - pending_first == MAX_PENDING_INTERRUPTS) {
    lcdsim_refuse("more than %d interrupts are pending", MAX_PENDING_INTERRUPTS);
  }
  pending[pending_end % MAX_PENDING_INTERRUPTS].handler = handler;
  pending[pending_end++ % MAX_PENDING_INTERRUPTS].argument = argument;
}

void lcdsim_run_interrupts(void) {
  while (pending_first != pending_end && !is_in_interrupt && !are_interrupts_masked) {
    unsigned slot = pending_first++ % MAX_PENDING_INTERRUPTS;
    uint32_t interrupted_site = lcdsim_chip->tag;
    is_in_interrupt = 1;
    pending[slot].handler(pending[slot].argument);
    lcdsim_this_platform.commit_registers();
    is_in_interrupt = 0;
    lcdsim_chip->tag = interrupted_site;
  }
}

void lcdsim_mask_interrupts(int masked) { are_interrupts_masked = masked; }

int lcdsim_is_in_interrupt(void) { return is_in_interrupt; }

int lcdsim_may_switch_tasks(void) { return !is_in_interrupt && !are_interrupts_masked; }

/* ---- Passing time ---- */

/* Passes a time that has a length for each speed. A transfer that runs meanwhile keeps its rate, so
 * only the part in which the unit is idle adds skew. */
static void run_for_each(const uint64_t *ps) {
  uint64_t end = lcdsim_now() + ps[0];
  for (lcdsim_run_interrupts(); lcdsim_now() < end; lcdsim_run_interrupts()) {
    if (lcdsim_spi_is_busy()) {
      lcdsim_spi_send_bit();
      continue;
    }
    uint64_t left = end - lcdsim_now();
    for (int speed = 1; speed < LCDSIM_SPEEDS; speed++) {
      skew[speed] += (int64_t)((double)left / (double)ps[0] * (double)(int64_t)(ps[speed] - ps[0]));
    }
    lcdsim_wait_ps(lcdsim_chip, left);
  }
}

static void run_for(uint64_t ps) { run_for_each((uint64_t[LCDSIM_SPEEDS]){ps, ps, ps}); }

static void end_after(uint64_t ps, uint64_t max_changes) {
  if (lcdsim_chip->child.link.broken) lcdsim_stop(NULL);
  if (!lcdsim_has_end_time() && (lcdsim_now() >= traffic_since + ps || changes >= max_changes)) {
    lcdsim_stop("the program does not end, and was stopped; --until sets another time");
  }
}

void lcdsim_may_end(void) {
  if (!lcdsim_spi_is_busy()) end_after(USUAL_END_PS, USUAL_END_CHANGES);
}

/* Passes the time of the loops since the last call, and of that many calls. */
static void run_code(uint64_t call_count) {
  const lcdsim_board *board = &lcdsim_the_board;
  uint64_t ps[LCDSIM_SPEEDS];
  for (int speed = 0; speed < LCDSIM_SPEEDS; speed++) {
    ps[speed] = call_count * board->call_ps[speed] + passes * board->loop_ps[speed];
  }
  passes = 0;
  run_for_each(ps);
  end_after(MAX_END_PS, MAX_END_CHANGES);
}

static void enter(void) {
  if (!lcdsim_chip) lcdsim_start();
  lcdsim_this_platform.commit_registers();
  lcdsim_find_site();
}

void lcdsim_call(void) {
  enter();
  calls++;
  run_code(1);
  polling_since = lcdsim_now();
}

/* A loop that watches a clock lasts as long on any MCU, so a poll adds no skew. */
uint64_t lcdsim_poll(void) {
  enter();
  calls++;
  run_code(0);
  uint64_t ps = MIN_POLL_PS * (1 + (lcdsim_now() - polling_since) / 100 / MIN_POLL_PS);
  run_for(ps < MAX_POLL_PS ? ps : MAX_POLL_PS);
  lcdsim_preempt();
  return lcdsim_now();
}

void lcdsim_busy_wait(uint64_t ps) {
  if (ps >= MIN_PAUSE_PS) lcdsim_may_end();
  run_for(ps);
  lcdsim_preempt();
  polling_since = lcdsim_now();
}

void lcdsim_unknown_wait(uint64_t ps) {
  run_code(1);
  run_for(ps);
}

void lcdsim_sleep(uint64_t ps) {
  if (ps >= MIN_PAUSE_PS) lcdsim_may_end();
  uint64_t end = lcdsim_now() + ps;
  while (lcdsim_wait_for(NULL, end)) continue;
  polling_since = lcdsim_now();
}

void lcdsim_wait_ticks(uint64_t tick_ps, uint64_t count, int yields) {
  uint64_t ends[LCDSIM_SPEEDS], changes_before = changes, switches = lcdsim_task_switches();
  for (int speed = 0; speed < LCDSIM_SPEEDS; speed++) {
    ends[speed] = ((lcdsim_now() + (uint64_t)skew[speed]) / tick_ps + count) * tick_ps;
  }
  (yields ? lcdsim_sleep : lcdsim_busy_wait)(ends[0] - lcdsim_now());
  /* Each speed ends at a tick of its own, unless that would shift what else has run meanwhile. */
  if (changes != changes_before || switches != lcdsim_task_switches()) return;
  for (int speed = 1; speed < LCDSIM_SPEEDS; speed++) {
    skew[speed] = (int64_t)(ends[speed] - ends[0]);
  }
}

static void send_skews(void) {
  if (++changes == FIRST_TRAFFIC_CHANGES) traffic_since = lcdsim_now();
  for (uint32_t speed = 1; speed < LCDSIM_SPEEDS; speed++) {
    if (skew[speed] == sent_skew[speed]) continue;
    uint64_t word = (uint64_t)(sent_skew[speed] = skew[speed]);
    lcdsim_send(LCDSIM_REQUEST_SKEW, (uint32_t)word, (uint32_t)(word >> 32),
                lcdsim_chip->tag * LCDSIM_SPEEDS + speed);
  }
}

/* ---- Loops that call nothing ---- */

/* With -fsanitize-coverage=trace-pc, the compiler calls this in each basic block of the program.
 * A second jump back to one block since the last call into the platform is a pass of such a loop:
 * a counting delay, some drawing, or a wait for an interrupt's flag. */
void __sanitizer_cov_trace_pc(void);
void __sanitizer_cov_trace_pc(void) {
  static struct {
    uintptr_t block;
    uint64_t call;
  } seen[LOOP_SLOTS];
  static uintptr_t previous;
  uintptr_t block = (uintptr_t)__builtin_return_address(0), slot = block % LOOP_SLOTS;
  int jumped_back = block <= previous;
  previous = block;
  blocks++;
  if (!jumped_back) return;
  if (seen[slot].block != block || seen[slot].call != calls) {
    seen[slot].block = block;
    seen[slot].call = calls;
  } else if (++passes >= PASSES_PER_STEP) {
    enter();
    run_code(0);
    lcdsim_preempt();
  }
}

/* GCC puts no such call into a loop that is empty, so `while (1) {}` shows only as CPU time without
 * progress. Since that loop is what the signal interrupts, the handler may do anything. */
static void watch_for_empty_loop(int signal_number) {
  static uint64_t last_progress;
  static int periods;
  (void)signal_number;
  uint64_t progress = blocks + calls + lcdsim_now();
  periods = progress == last_progress ? periods + 1 : 0;
  last_progress = progress;
  if (periods < WATCH_PERIODS) return;
  periods = 0;
  if (!lcdsim_chip) lcdsim_start();
  lcdsim_this_platform.commit_registers();
  lcdsim_chip->tag = 0;
  lcdsim_task_end("the program ends in an empty loop");
}

static __attribute__((constructor)) void start_watch(void) {
  struct sigaction action = {.sa_handler = watch_for_empty_loop};
  struct itimerval period = {{0, WATCH_PERIOD_US}, {0, WATCH_PERIOD_US}};
  action.sa_flags = SA_RESTART | SA_NODEFER;
  sigaction(SIGVTALRM, &action, NULL);
  setitimer(ITIMER_VIRTUAL, &period, NULL);
}

void lcdsim_clock_start(void) { lcdsim_chip->before_change = send_skews; }
