/* FreeRTOS's tasks, delays, queues, semaphores and notifications. See docs/guides/platforms.md. */
#ifndef LCDSIM_FREERTOS_H
#define LCDSIM_FREERTOS_H

#include <stddef.h>
#include <stdint.h>

#ifdef __cplusplus
extern "C" {
#endif

#ifndef configTICK_RATE_HZ
#ifdef CONFIG_FREERTOS_HZ
#define configTICK_RATE_HZ CONFIG_FREERTOS_HZ
#else
#define configTICK_RATE_HZ 1000
#endif
#endif

typedef int BaseType_t;
typedef unsigned UBaseType_t;
typedef uint32_t TickType_t, portTickType;
typedef uint8_t StackType_t;
typedef void (*TaskFunction_t)(void *);
typedef void *TaskHandle_t, *xTaskHandle;
typedef void *QueueHandle_t, *xQueueHandle, *SemaphoreHandle_t, *xSemaphoreHandle;
typedef struct {
  int unused;
} StaticTask_t, StaticQueue_t, StaticSemaphore_t, portMUX_TYPE;

#define portBASE_TYPE int
#define pdFALSE 0
#define pdTRUE 1
#define pdFAIL 0
#define pdPASS 1
#define errQUEUE_EMPTY 0
#define errQUEUE_FULL 0
#define portMAX_DELAY ((TickType_t)0xFFFFFFFFu)
#define portTICK_PERIOD_MS ((TickType_t)1000 / configTICK_RATE_HZ)
#define portTICK_RATE_MS portTICK_PERIOD_MS
#define pdMS_TO_TICKS(ms) ((TickType_t)((uint64_t)(ms) * configTICK_RATE_HZ / 1000))
#define pdTICKS_TO_MS(ticks) ((TickType_t)((uint64_t)(ticks) * 1000 / configTICK_RATE_HZ))
#define tskIDLE_PRIORITY 0
#define tskNO_AFFINITY 0x7FFFFFFF
#define portNUM_PROCESSORS 1
#define portMUX_INITIALIZER_UNLOCKED {0}
#ifndef configMAX_PRIORITIES
#define configMAX_PRIORITIES 25
#define configMINIMAL_STACK_SIZE 768
#endif
#ifndef configASSERT
#define configASSERT(condition) ((condition) ? (void)0 : lcdsim_rtos_assertion_failed(#condition))
#endif

/* The calls that count ticks are told the rate that this file was compiled with. */
void lcdsim_rtos_delay(uint32_t hz, TickType_t ticks);
BaseType_t lcdsim_rtos_delay_until(uint32_t hz, TickType_t *previous, TickType_t increment);
TickType_t lcdsim_rtos_ticks(uint32_t hz);
BaseType_t lcdsim_rtos_send(uint32_t hz, QueueHandle_t queue, const void *item, TickType_t ticks);
BaseType_t lcdsim_rtos_receive(uint32_t hz, QueueHandle_t queue, void *item, TickType_t ticks);
uint32_t lcdsim_rtos_take_notification(uint32_t hz, BaseType_t clears, TickType_t ticks);
BaseType_t lcdsim_rtos_take_recursively(uint32_t hz, SemaphoreHandle_t mutex, TickType_t ticks);

void lcdsim_rtos_yield(void);
void lcdsim_rtos_critical(int step);
void lcdsim_rtos_assertion_failed(const char *condition);

#define vTaskDelay(ticks) lcdsim_rtos_delay(configTICK_RATE_HZ, (ticks))
#define xTaskDelayUntil(previous, ticks) \
  lcdsim_rtos_delay_until(configTICK_RATE_HZ, previous, ticks)
#define vTaskDelayUntil xTaskDelayUntil
#define xTaskGetTickCount() lcdsim_rtos_ticks(configTICK_RATE_HZ)
#define xTaskGetTickCountFromISR xTaskGetTickCount
#define taskYIELD() lcdsim_rtos_yield()
#define portYIELD taskYIELD
#define portYIELD_FROM_ISR(...) ((void)0)
#define portEND_SWITCHING_ISR(woken) ((void)(woken))
#define taskENTER_CRITICAL(...) lcdsim_rtos_critical(1)
#define taskEXIT_CRITICAL(...) lcdsim_rtos_critical(-1)
#define portENTER_CRITICAL taskENTER_CRITICAL
#define portEXIT_CRITICAL taskEXIT_CRITICAL
#define portENTER_CRITICAL_ISR taskENTER_CRITICAL
#define portEXIT_CRITICAL_ISR taskEXIT_CRITICAL
#define vTaskSuspendAll() lcdsim_rtos_critical(1)
#define xTaskResumeAll() lcdsim_rtos_critical(-1)

BaseType_t xTaskCreate(TaskFunction_t function, const char *name, uint32_t stack, void *argument,
                       UBaseType_t priority, TaskHandle_t *created);
BaseType_t xTaskCreatePinnedToCore(TaskFunction_t function, const char *name, uint32_t stack,
                                   void *argument, UBaseType_t priority, TaskHandle_t *created,
                                   BaseType_t core);
void vTaskDelete(TaskHandle_t task);
void vTaskSuspend(TaskHandle_t task);
void vTaskResume(TaskHandle_t task);
void vTaskStartScheduler(void);
TaskHandle_t xTaskGetCurrentTaskHandle(void);
const char *pcTaskGetName(TaskHandle_t task);
#define pcTaskGetTaskName pcTaskGetName
#define uxTaskGetStackHighWaterMark(task) ((void)(task), (UBaseType_t)1024)
#define xPortGetCoreID() 0
void *pvPortMalloc(size_t bytes);
void vPortFree(void *memory);

BaseType_t xTaskNotifyGive(TaskHandle_t task);
#define vTaskNotifyGiveFromISR(task, woken) ((void)(woken), xTaskNotifyGive(task))
#define ulTaskNotifyTake(clears, ticks) \
  lcdsim_rtos_take_notification(configTICK_RATE_HZ, clears, ticks)

QueueHandle_t xQueueCreate(UBaseType_t length, UBaseType_t item_bytes);
void vQueueDelete(QueueHandle_t queue);
BaseType_t xQueueReset(QueueHandle_t queue);
UBaseType_t uxQueueMessagesWaiting(QueueHandle_t queue);
#define xQueueSend(queue, item, ticks) lcdsim_rtos_send(configTICK_RATE_HZ, queue, item, ticks)
#define xQueueSendToBack xQueueSend
#define xQueueSendFromISR(queue, item, woken) ((void)(woken), xQueueSend(queue, item, 0))
#define xQueueSendToBackFromISR xQueueSendFromISR
#define xQueueOverwrite(queue, item) (xQueueReset(queue), xQueueSend(queue, item, 0))
#define xQueueReceive(queue, item, ticks) \
  lcdsim_rtos_receive(configTICK_RATE_HZ, queue, item, ticks)

/* A semaphore is a queue of empty items. */
SemaphoreHandle_t xSemaphoreCreateCounting(UBaseType_t max_count, UBaseType_t count);
BaseType_t xSemaphoreGiveRecursive(SemaphoreHandle_t mutex);
#define xSemaphoreCreateBinary() xSemaphoreCreateCounting(1, 0)
#define xSemaphoreCreateMutex() xSemaphoreCreateCounting(1, 1)
#define xSemaphoreCreateRecursiveMutex xSemaphoreCreateMutex
#define xSemaphoreCreateBinaryStatic(memory) ((void)(memory), xSemaphoreCreateBinary())
#define xSemaphoreCreateMutexStatic(memory) ((void)(memory), xSemaphoreCreateMutex())
#define vSemaphoreDelete vQueueDelete
#define uxSemaphoreGetCount uxQueueMessagesWaiting
#define xSemaphoreTake(semaphore, ticks) xQueueReceive(semaphore, NULL, ticks)
#define xSemaphoreGive(semaphore) xQueueSend(semaphore, NULL, 0)
#define xSemaphoreGiveFromISR(semaphore, woken) xQueueSendFromISR(semaphore, NULL, woken)
#define xSemaphoreTakeRecursive(mutex, ticks) \
  lcdsim_rtos_take_recursively(configTICK_RATE_HZ, mutex, ticks)

#ifdef __cplusplus
}
#endif

#endif
