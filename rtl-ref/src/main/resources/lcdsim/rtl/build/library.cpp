// The harness as a shared library, for cosim.
#include "harness.h"
#include "instance.h"

namespace lcdsim {
namespace {

class Chip final : public Instance {
 public:
  Chip(int bus, int straps) : harness_(context_, bus, straps) {}

  int run(const void* inputs, int count, void* outputs, int capacity) override {
    // The chip may have been made on another thread.
    Verilated::threadContextp(&context_);
    try {
      return play(static_cast<const Inputs*>(inputs), count, static_cast<Outputs*>(outputs),
                  capacity);
    } catch (const std::exception& e) {
      failure_ = e.what();
      return -1;
    }
  }

  int64_t ticks() const override { return harness_.ticks(); }
  const char* failure() const override { return failure_.c_str(); }

 private:
  int play(const Inputs* inputs, int count, Outputs* outputs, int capacity) {
    int last = 0;
    outputs[0] = harness_.outputs();
    outputs[0].time = inputs[0].time;
    // Only what an instant settles to is kept.
    const auto store = [&] {
      const Outputs& now = harness_.outputs();
      if (now.time != outputs[last].time) ++last;
      outputs[last] = now;
      return last + 1 < capacity;
    };
    for (int i = 0; i < count && harness_.play(inputs[i], store); ++i) {
    }
    return last + 1;
  }

  VerilatedContext context_;
  Harness harness_;
  std::string failure_;
};

}  // namespace
}  // namespace lcdsim

extern "C" __attribute__((visibility("default"))) lcdsim::Instance* lcdsim_create(int bus,
                                                                                  int straps) {
  return new lcdsim::Chip(bus, straps);
}
