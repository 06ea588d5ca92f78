/* Numbers each chain of calls that reaches the platform, so that a finding can name its source
 * lines. The chain comes from the frame pointers: backtrace() would cost more than the model. */
#include <inttypes.h>
#include <link.h>
#include <stdio.h>
#include <ucontext.h>
#include <unistd.h>

#include "core.h"

enum { MAX_FRAMES = 24, SLOTS = 1 << 16, MAX_SITES = SLOTS / 2 };

/* The layout of a frame on x86, x86-64 and AArch64. */
typedef struct frame {
  const struct frame *caller;
  uintptr_t return_address;
} frame;

typedef struct {
  uintptr_t load_offset, start, end;
} code_range;

/* The executable is the first object that is listed. */
static int find_code(struct dl_phdr_info *object, size_t size, void *result) {
  (void)size;
  for (int i = 0; i < object->dlpi_phnum; i++) {
    const ElfW(Phdr) *segment = &object->dlpi_phdr[i];
    if (segment->p_type == PT_LOAD && segment->p_flags & PF_X) {
      uintptr_t start = object->dlpi_addr + segment->p_vaddr;
      *(code_range *)result = (code_range){object->dlpi_addr, start, start + segment->p_memsz};
    }
  }
  return 1;
}

/* A signal's handler returns into the C library, so the frame pointers miss this. */
static uintptr_t interrupted_instruction;

void lcdsim_set_interrupted(const void *context) {
#if defined(__x86_64__)
  interrupted_instruction = (uintptr_t)((const ucontext_t *)context)->uc_mcontext.gregs[REG_RIP];
#elif defined(__aarch64__)
  interrupted_instruction = ((const ucontext_t *)context)->uc_mcontext.pc;
#else
  (void)context;
#endif
}

/* Code without frame pointers leaves any value in the chain, so each link is checked. */
static __attribute__((noinline)) int collect(uintptr_t *addresses) {
  static code_range code;
  if (!code.end) dl_iterate_phdr(find_code, &code);
  const char *stack_end = lcdsim_stack_end();
  const frame *at = __builtin_frame_address(0);
  int count = 0;
  if (interrupted_instruction >= code.start && interrupted_instruction < code.end) {
    addresses[count++] = interrupted_instruction - code.load_offset;
  }
  interrupted_instruction = 0;
  while (count < MAX_FRAMES) {
    /* The address before the return address lies in the line of the call. */
    if (at->return_address > code.start && at->return_address <= code.end) {
      addresses[count++] = at->return_address - 1 - code.load_offset;
    }
    const frame *next = at->caller;
    if (next <= at || (const char *)next > stack_end - sizeof *next) break;
    if ((uintptr_t)next % sizeof(void *) != 0) break;
    at = next;
  }
  return count;
}

static void describe(uint32_t site, const uintptr_t *addresses, int count) {
  char text[MAX_FRAMES * 17 + 1] = "", *end = text;
  for (int i = 0; i < count; i++) end += sprintf(end, "%" PRIxPTR " ", addresses[i]);
  lcdsim_link_text(&lcdsim_chip->child.link, lcdsim_now(), LCDSIM_REQUEST_SITE, text, site, 0);
}

void lcdsim_find_site(void) {
  static struct {
    uint64_t hash;
    uint32_t site;
  } slots[SLOTS];
  static uint32_t sites;
  uintptr_t addresses[MAX_FRAMES];
  int count = collect(addresses);
  uint64_t hash = 0;
  for (int i = 0; i < count; i++) hash = (hash ^ addresses[i]) * UINT64_C(0x9E3779B97F4A7C15);
  uint64_t slot = hash >> 48;
  while (slots[slot].site && slots[slot].hash != hash) slot = (slot + 1) % SLOTS;
  if (!slots[slot].site && sites < MAX_SITES) {
    slots[slot].hash = hash;
    slots[slot].site = ++sites;
    describe(sites, addresses, count);
  }
  lcdsim_chip->tag = slots[slot].site;
}

uint32_t lcdsim_site(void) { return lcdsim_chip->tag; }

void lcdsim_set_site(uint32_t site) { lcdsim_chip->tag = site; }

const char *lcdsim_executable(void) {
  static char path[4096];
  return readlink("/proc/self/exe", path, sizeof path - 1) > 0 ? path : "";
}
