/* Runs `lcdsim serve` as a child process, with a link to it. Drivers use lcdsim.h. */
#ifndef LCDSIM_CHILD_H
#define LCDSIM_CHILD_H

#include <sys/types.h>

#include "lcdsim_link.h"

#ifdef __cplusplus
extern "C" {
#endif

enum { LCDSIM_UNUSABLE = 2 };

typedef struct {
  lcdsim_link link;
  pid_t pid;
} lcdsim_child;

/* Starts lcdsim with those options, and then those of $LCDSIM_OPTIONS. The flags are those of
 * lcdsim_link_open. Returns 0, or -1 after one message on standard error. */
int lcdsim_child_start(lcdsim_child *child, const char *options, uint32_t flags);

/* Ends the input at that time, prints the report, and returns lcdsim's exit status. If the caller
 * has `called_off` the run and said why, nothing is printed or written. A broken link gives
 * LCDSIM_UNUSABLE and one message. */
int lcdsim_child_finish(lcdsim_child *child, uint64_t ps, int called_off);

#ifdef __cplusplus
}
#endif

#endif
