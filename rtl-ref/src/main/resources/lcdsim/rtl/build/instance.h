// All that the JNI glue and a build of some RTL know of each other.
#pragma once

#include <cstdint>

namespace lcdsim {

class Instance {
 public:
  virtual ~Instance() = default;

  // Plays `count` Inputs. Stores the Outputs at the time of the first, and those of each later
  // change, until there are `capacity` of them. Returns their number, or -1 after a failure.
  virtual int run(const void* inputs, int count, void* outputs, int capacity) = 0;

  virtual int64_t ticks() const = 0;
  virtual const char* failure() const = 0;
};

// The one symbol that a build exports, as lcdsim_create.
using Factory = Instance*(int bus, int straps);

}  // namespace lcdsim
