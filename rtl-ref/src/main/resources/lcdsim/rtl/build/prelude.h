// Comes first in every unit, those of Verilator's runtime too, and is precompiled.
#ifndef LCDSIM_PRELUDE_H
#define LCDSIM_PRELUDE_H

// The harness defines these, since Verilator's own versions end the process, which may be a JVM.
#define VL_USER_FATAL
#define VL_USER_FINISH

// Time comes from the context, so nothing refers to an undefined sc_time_stamp().
#define VL_TIME_CONTEXT

#define VL_PRINTF lcdsim_printf
int lcdsim_printf(const char* format, ...) __attribute__((format(printf, 1, 2)));

#include "verilated.h"

#endif
