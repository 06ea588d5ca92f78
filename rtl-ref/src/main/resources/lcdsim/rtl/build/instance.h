// All that the JNI glue and a build of some RTL know of each other.
#pragma once

#include <cstdint>

namespace lcdsim {

class Instance {
 public:
  virtual ~Instance() = default;
  // Why the RTL ended the simulation, as messages.h words it.
  virtual const char* failure() const = 0;
};

// A chip in the test bench of the cycle contract, as library.cpp makes it.
class ChipInstance : public Instance {
 public:
  // Plays `count` Inputs. Stores the Outputs at the time of the first, and those of each later
  // change, until there are `capacity` of them. Returns their number. If the RTL ends the
  // simulation, the last is of that moment, and their number is returned negated.
  virtual int run(const void* inputs, int count, void* outputs, int capacity) = 0;
  virtual int64_t ticks() const = 0;
  // Does nothing unless the build has coverage counters.
  virtual void writeCoverage(const char* path) = 0;
};

// A top that the kernel drives, as module.cpp makes it.
class ModuleInstance : public Instance {
 public:
  // The ports lie there in the order of Library::ports, each from the start of a 32-bit word.
  virtual void share(void* words) = 0;
  // Takes the inputs from those words, and puts the outputs there. False on a failure.
  virtual bool evaluate(int64_t time) = 0;
  // Runs the final blocks. False on a failure.
  virtual bool finish() = 0;
};

// The one symbol that a build exports, as lcdsim_library.
struct Library {
  const char* ports;  // as VerilogPort.java wrote them
  Instance* (*create)(const char* settings);
};

}  // namespace lcdsim
