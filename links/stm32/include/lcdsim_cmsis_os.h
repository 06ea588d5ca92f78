/* FreeRTOS on the STM32, and the threads, delays and locks of CMSIS-RTOS 2 on top of it. */
#ifndef LCDSIM_CMSIS_OS_H
#define LCDSIM_CMSIS_OS_H

#include "lcdsim_stm32.h"

#define taskDISABLE_INTERRUPTS __disable_irq
#if __has_include("FreeRTOSConfig.h")
#include "FreeRTOSConfig.h"
#endif

#include "lcdsim_freertos.h"

typedef enum { osOK = 0, osErrorTimeout = -2, osErrorResource = -3 } osStatus_t, osStatus;
typedef enum {
  osPriorityNone = 0, osPriorityIdle = 1, osPriorityLow = 8, osPriorityBelowNormal = 16,
  osPriorityNormal = 24, osPriorityAboveNormal = 32, osPriorityHigh = 40, osPriorityRealtime = 48
} osPriority_t;
typedef void *osThreadId_t, *osThreadId, *osMutexId_t, *osMutexId;
typedef void *osSemaphoreId_t, *osSemaphoreId;

typedef struct {
  const char *name;
  uint32_t attr_bits;
  void *cb_mem;
  uint32_t cb_size;
  void *stack_mem;
  uint32_t stack_size;
  osPriority_t priority;
} osThreadAttr_t, osMutexAttr_t, osSemaphoreAttr_t;

#define osWaitForever portMAX_DELAY
#define osKernelGetTickCount xTaskGetTickCount
#define osKernelSysTick xTaskGetTickCount
#define osThreadYield taskYIELD
#define osKernelStart vTaskStartScheduler
#define osMutexNew(attributes) ((void)(attributes), xSemaphoreCreateRecursiveMutex())
#define osMutexAcquire(mutex, ticks) (xSemaphoreTakeRecursive(mutex, ticks) ? osOK : osErrorTimeout)
#define osMutexRelease(mutex) (xSemaphoreGiveRecursive(mutex) ? osOK : osErrorResource)
#define osSemaphoreNew(max, count, attributes) \
  ((void)(attributes), xSemaphoreCreateCounting(max, count))
#define osSemaphoreAcquire(semaphore, ticks) \
  (xSemaphoreTake(semaphore, ticks) ? osOK : osErrorTimeout)
#define osSemaphoreRelease(semaphore) (xSemaphoreGive(semaphore) ? osOK : osErrorResource)

static inline osStatus_t osKernelInitialize(void) { return osOK; }

static inline osStatus_t osDelay(uint32_t ticks) {
  vTaskDelay(ticks);
  return osOK;
}

static inline osThreadId_t osThreadNew(TaskFunction_t function, void *argument,
                                       const osThreadAttr_t *attributes) {
  TaskHandle_t task;
  int is_given = attributes && attributes->priority != osPriorityNone;
  xTaskCreate(function, "", 0, argument, is_given ? attributes->priority : osPriorityNormal, &task);
  return task;
}

#endif
