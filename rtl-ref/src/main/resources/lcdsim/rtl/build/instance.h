// All that the JNI glue and a build of some RTL know of each other.
#pragma once

#include <cstdint>

namespace lcdsim {

class Instance {
 public:
  virtual ~Instance() = default;

  // Plays `count` Inputs. Stores the Outputs at the time of the first, and those of each later
  // change, until there are `capacity` of them. Returns their number. If the RTL ends the
  // simulation, the last is of that moment, and their number is returned negated.
  virtual int run(const void* inputs, int count, void* outputs, int capacity) = 0;

  virtual int64_t ticks() const = 0;
  virtual const char* failure() const = 0;

  // Does nothing unless the build has coverage counters.
  virtual void writeCoverage(const char* path) = 0;
};

// The one symbol that a build exports, as lcdsim_library.
struct Library {
  const char* ports;  // as Port.java wrote them
  Instance* (*create)(const char* settings);
};

}  // namespace lcdsim
