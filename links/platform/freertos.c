/* FreeRTOS's interface on the MCU's tasks. */
#include <stdlib.h>
#include <string.h>

#include "core.h"
#include "lcdsim_freertos.h"

typedef struct {
  size_t length, item_bytes, first, count;
  lcdsim_task *holder; /* of a recursive mutex */
  unsigned holds;
  unsigned char items[];
} queue_state;

static uint64_t deadline_in(uint32_t hz, TickType_t ticks) {
  uint64_t tick_ps = LCDSIM_SECOND / hz;
  int is_endless = ticks >= 24 * 3600 * (uint64_t)hz || ticks == portMAX_DELAY;
  return is_endless ? LCDSIM_FOREVER : (lcdsim_now() / tick_ps + ticks) * tick_ps;
}

static lcdsim_task *task_of(TaskHandle_t task) { return task ? task : lcdsim_task_current(); }

void lcdsim_rtos_delay(uint32_t hz, TickType_t ticks) {
  lcdsim_call();
  if (ticks == 0) {
    lcdsim_note("a delay of 0 ticks does not wait; at %u Hz, less than %g ms is rounded to that",
                (unsigned)hz, 1000.0 / hz);
    lcdsim_yield();
  } else if (deadline_in(hz, ticks) == LCDSIM_FOREVER) {
    lcdsim_task_end("the program waits for good");
  } else {
    lcdsim_wait_ticks(LCDSIM_SECOND / hz, ticks, 1);
  }
}

void lcdsim_rtos_yield(void) {
  lcdsim_call();
  lcdsim_yield();
}

TickType_t lcdsim_rtos_ticks(uint32_t hz) {
  return (TickType_t)(lcdsim_poll() / (LCDSIM_SECOND / hz));
}

BaseType_t lcdsim_rtos_delay_until(uint32_t hz, TickType_t *previous, TickType_t increment) {
  *previous += increment;
  int32_t ticks = (int32_t)(*previous - lcdsim_rtos_ticks(hz));
  if (ticks > 0) lcdsim_rtos_delay(hz, (TickType_t)ticks);
  return ticks > 0;
}

void lcdsim_rtos_critical(int step) {
  static int depth;
  depth += step;
  lcdsim_mask_interrupts(depth > 0);
}

void lcdsim_rtos_assertion_failed(const char *condition) {
  lcdsim_abort("the assertion %s has failed", condition);
}

/* ---- Tasks ---- */

LCDSIM_API BaseType_t xTaskCreate(TaskFunction_t function, const char *name, uint32_t stack,
                                  void *argument, UBaseType_t priority, TaskHandle_t *created) {
  (void)name, (void)stack;
  lcdsim_call();
  lcdsim_task *task = lcdsim_task_create(function, argument, (int)priority);
  if (created) *created = task;
  lcdsim_preempt();
  return pdPASS;
}

LCDSIM_API BaseType_t xTaskCreatePinnedToCore(TaskFunction_t function, const char *name,
                                              uint32_t stack, void *argument, UBaseType_t priority,
                                              TaskHandle_t *created, BaseType_t core) {
  (void)core;
  return xTaskCreate(function, name, stack, argument, priority, created);
}

LCDSIM_API void vTaskSuspend(TaskHandle_t task) {
  lcdsim_call();
  lcdsim_task_suspend(task_of(task), 1);
}

LCDSIM_API void vTaskResume(TaskHandle_t task) {
  lcdsim_call();
  lcdsim_task_suspend(task_of(task), 0);
  lcdsim_preempt();
}

LCDSIM_API void vTaskDelete(TaskHandle_t task) {
  lcdsim_call();
  if (task_of(task) == lcdsim_task_current()) lcdsim_task_end(NULL);
  lcdsim_task_suspend(task, 1);
}

LCDSIM_API void vTaskStartScheduler(void) { vTaskDelete(NULL); }

LCDSIM_API TaskHandle_t xTaskGetCurrentTaskHandle(void) { return lcdsim_task_current(); }

LCDSIM_API const char *pcTaskGetName(TaskHandle_t task) {
  (void)task;
  return "task";
}

LCDSIM_API void *pvPortMalloc(size_t bytes) { return malloc(bytes); }

LCDSIM_API void vPortFree(void *memory) { free(memory); }

LCDSIM_API BaseType_t xTaskNotifyGive(TaskHandle_t task) {
  lcdsim_call();
  ++*lcdsim_task_word(task_of(task));
  lcdsim_signal(task_of(task));
  lcdsim_preempt();
  return pdPASS;
}

uint32_t lcdsim_rtos_take_notification(uint32_t hz, BaseType_t clears, TickType_t ticks) {
  lcdsim_call();
  uint32_t *count = lcdsim_task_word(lcdsim_task_current());
  uint64_t deadline = deadline_in(hz, ticks);
  while (*count == 0 && lcdsim_wait_for(lcdsim_task_current(), deadline)) continue;
  uint32_t before = *count;
  *count = clears || before == 0 ? 0 : before - 1;
  return before;
}

/* ---- Queues and semaphores ---- */

LCDSIM_API QueueHandle_t xQueueCreate(UBaseType_t length, UBaseType_t item_bytes) {
  queue_state *queue = calloc(1, sizeof *queue + (size_t)length * item_bytes);
  if (queue) *queue = (queue_state){.length = length, .item_bytes = item_bytes};
  return queue;
}

LCDSIM_API SemaphoreHandle_t xSemaphoreCreateCounting(UBaseType_t max_count, UBaseType_t count) {
  queue_state *queue = xQueueCreate(max_count, 0);
  if (queue) queue->count = count;
  return queue;
}

LCDSIM_API void vQueueDelete(QueueHandle_t queue) { free(queue); }

static queue_state *use_queue(QueueHandle_t queue) {
  lcdsim_call();
  if (!queue) lcdsim_abort("a queue or semaphore is used before it is created");
  lcdsim_preempt();
  return queue;
}

LCDSIM_API BaseType_t xQueueReset(QueueHandle_t queue) {
  use_queue(queue)->count = 0;
  lcdsim_signal(queue);
  return pdPASS;
}

LCDSIM_API UBaseType_t uxQueueMessagesWaiting(QueueHandle_t queue) {
  return (UBaseType_t)use_queue(queue)->count;
}

static unsigned char *item_at(queue_state *queue, size_t place) {
  return queue->items + (queue->first + place) % queue->length * queue->item_bytes;
}

BaseType_t lcdsim_rtos_send(uint32_t hz, QueueHandle_t handle, const void *item, TickType_t ticks) {
  queue_state *queue = use_queue(handle);
  uint64_t deadline = deadline_in(hz, ticks);
  while (queue->count == queue->length) {
    if (!lcdsim_wait_for(queue, deadline)) return pdFAIL;
  }
  if (item) memcpy(item_at(queue, queue->count), item, queue->item_bytes);
  queue->count++;
  lcdsim_signal(queue);
  lcdsim_preempt();
  return pdPASS;
}

BaseType_t lcdsim_rtos_receive(uint32_t hz, QueueHandle_t handle, void *item, TickType_t ticks) {
  queue_state *queue = use_queue(handle);
  uint64_t deadline = deadline_in(hz, ticks);
  while (queue->count == 0) {
    if (!lcdsim_wait_for(queue, deadline)) return pdFAIL;
  }
  if (item) memcpy(item, item_at(queue, 0), queue->item_bytes);
  queue->first++;
  queue->count--;
  lcdsim_signal(queue);
  return pdPASS;
}

BaseType_t lcdsim_rtos_take_recursively(uint32_t hz, SemaphoreHandle_t mutex, TickType_t ticks) {
  queue_state *queue = use_queue(mutex);
  int is_held = queue->holds > 0 && queue->holder == lcdsim_task_current();
  if (!is_held && !lcdsim_rtos_receive(hz, mutex, NULL, ticks)) return pdFAIL;
  queue->holder = lcdsim_task_current();
  queue->holds++;
  return pdPASS;
}

LCDSIM_API BaseType_t xSemaphoreGiveRecursive(SemaphoreHandle_t mutex) {
  queue_state *queue = use_queue(mutex);
  if (queue->holds == 0 || queue->holder != lcdsim_task_current()) return pdFAIL;
  return --queue->holds > 0 || xSemaphoreGive(mutex);
}
