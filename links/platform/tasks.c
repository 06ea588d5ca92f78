/* An RTOS's tasks, as coroutines on one core. The ready task of the highest priority runs. A task
 * gives way only where it waits, polls or loops, so every run of a program is the same. */
#include <stdlib.h>
#include <ucontext.h>

#include "core.h"

/* The size that the program asks for is meant for the MCU, and too small here. */
enum { STACK_BYTES = 1 << 20 };

struct lcdsim_task {
  lcdsim_task *next; /* a ring */
  ucontext_t context;
  void (*function)(void *);
  void *argument;
  const char *stack_end;
  int priority, is_suspended;
  uint64_t wake_ps;
  const void *event;
  uint32_t word;
};

extern char **environ;

static lcdsim_task main_task = {.next = &main_task}, *current = &main_task;
static uint64_t switches, running_since;
static const char *last_words = "the program waits for good";

/* Until the program changes it, the environment lies right above main's stack. */
static __attribute__((constructor(101))) void start_main_task(void) {
  main_task.stack_end = (const char *)environ;
  main_task.priority = lcdsim_this_platform.main_priority;
}

static uint64_t wake_time(const lcdsim_task *task) {
  return task->is_suspended ? LCDSIM_FOREVER : task->wake_ps;
}

/* Of equals, the one whose turn is next. */
static lcdsim_task *best_ready_task(void) {
  lcdsim_task *best = NULL, *task = current;
  do {
    task = task->next;
    if (wake_time(task) <= lcdsim_now() && (!best || task->priority > best->priority)) best = task;
  } while (task != current);
  return best;
}

static void idle(void) {
  uint64_t wake = wake_time(current);
  for (lcdsim_task *task = current->next; task != current; task = task->next) {
    if (wake_time(task) < wake) wake = wake_time(task);
  }
  if (lcdsim_spi_is_busy()) {
    lcdsim_spi_send_bit();
  } else if (wake == LCDSIM_FOREVER) {
    lcdsim_stop(last_words);
  } else {
    lcdsim_wait_ps(lcdsim_chip, wake - lcdsim_now());
  }
}

static void schedule(void) {
  lcdsim_task *previous = current, *next;
  for (lcdsim_run_interrupts(); !(next = best_ready_task()); lcdsim_run_interrupts()) idle();
  running_since = lcdsim_now();
  if (next == previous) return;
  uint32_t site = lcdsim_chip->tag;
  switches++;
  current = next;
  swapcontext(&previous->context, &next->context);
  lcdsim_chip->tag = site;
}

int lcdsim_wait_for(const void *event, uint64_t deadline_ps) {
  if (lcdsim_now() >= deadline_ps) return 0;
  if (lcdsim_is_in_interrupt()) lcdsim_refuse("an interrupt's callback makes a call that blocks");
  current->event = event;
  current->wake_ps = deadline_ps;
  schedule();
  current->event = NULL;
  return 1;
}

void lcdsim_signal(const void *event) {
  lcdsim_task *task = current;
  do {
    if (task->event == event) task->wake_ps = 0;
    task = task->next;
  } while (task != current);
}

void lcdsim_yield(void) {
  if (lcdsim_may_switch_tasks()) schedule();
}

void lcdsim_preempt(void) {
  lcdsim_task *best = best_ready_task();
  if (!best || best == current) return;
  int slice_is_over = lcdsim_now() - running_since >= lcdsim_this_platform.tick_ps;
  if (best->priority > current->priority || slice_is_over) lcdsim_yield();
}

void lcdsim_task_end(const char *note) {
  last_words = note;
  for (;;) lcdsim_wait_for(NULL, LCDSIM_FOREVER);
}

static void run_current_task(void) {
  current->function(current->argument);
  lcdsim_abort("a task's function has returned, which FreeRTOS does not allow");
}

lcdsim_task *lcdsim_task_create(void (*function)(void *), void *argument, int priority) {
  lcdsim_task *task = calloc(1, sizeof *task + STACK_BYTES);
  if (!task || getcontext(&task->context) != 0) lcdsim_refuse("there is no memory for a task");
  task->function = function;
  task->argument = argument;
  task->priority = priority;
  task->context.uc_stack.ss_sp = task + 1;
  task->context.uc_stack.ss_size = STACK_BYTES;
  task->stack_end = (const char *)(task + 1) + STACK_BYTES;
  makecontext(&task->context, run_current_task, 0);
  lcdsim_task *last = current;
  while (last->next != current) last = last->next;
  task->next = current;
  last->next = task;
  return task;
}

void lcdsim_task_suspend(lcdsim_task *task, int suspended) {
  task->is_suspended = suspended;
  if (task == current) lcdsim_yield();
}

lcdsim_task *lcdsim_task_current(void) { return current; }

uint32_t *lcdsim_task_word(lcdsim_task *task) { return &task->word; }

uint64_t lcdsim_task_switches(void) { return switches; }

const char *lcdsim_stack_end(void) { return current->stack_end; }
