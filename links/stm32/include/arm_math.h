/* The types of CMSIS-DSP, which a project's main.h may include. Its functions do not exist. */
#ifndef LCDSIM_ARM_MATH_H
#define LCDSIM_ARM_MATH_H

#include <math.h>
#include <stdint.h>
#include <string.h>

typedef float float32_t;
typedef double float64_t;
typedef int8_t q7_t;
typedef int16_t q15_t;
typedef int32_t q31_t;

#endif
