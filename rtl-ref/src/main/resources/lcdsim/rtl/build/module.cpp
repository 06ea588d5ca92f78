// A top within the pad ring of PadRing.java, as a shared library for RtlModule.
#include <cstring>
#include <string>

#include "Vdut.h"
#include "dut_ports.h"
#include "instance.h"
#include "messages.h"

namespace lcdsim {
namespace {

class RunningModule final : public ModuleInstance {
 public:
  // Verilator takes the design's scopes out of whichever context is the thread's.
  ~RunningModule() override { Verilated::threadContextp(&context_); }

  void share(void* words) override { words_ = static_cast<uint32_t*>(words); }

  bool evaluate(int64_t time) override {
    return attempt([&] {
      context_.time(time);
      const uint8_t evaluation = dut_.evaluation;
      copyPorts(true);
      dut_.evaluation = evaluation;
      // Verilator's first evaluation runs the initial blocks, and takes no input as an edge.
      if (VL_UNLIKELY(!started_)) dut_.eval();
      started_ = true;
      dut_.evaluation ^= 1;
      dut_.eval();
      copyPorts(false);
    });
  }

  bool finish() override {
    // A design that has stopped may be halfway through an evaluation.
    return !started_ || !failure_.empty() || attempt([&] { dut_.final(); });
  }

  const char* failure() const override { return failure_.c_str(); }

 private:
  static VerilatedContext* withOneThread(VerilatedContext& context) {
    context.threads(1);
    return &context;
  }

  template <class Action>
  bool attempt(Action&& action) {
    // Other designs, and other threads, may have run since.
    Verilated::threadContextp(&context_);
    try {
      action();
      return true;
    } catch (const std::exception& e) {
      failure_ = e.what();
      return false;
    }
  }

  // Verilator keeps a port in 1, 2, 4 or 8 bytes or in 32-bit words, with the lowest bits first.
  void copyPorts(bool inputs) {
    uint32_t* word = words_;
#define LCDSIM_PORT(name, member, bits, isInput)                                  \
  if (isInput && inputs) std::memcpy(&dut_.member, word, sizeof dut_.member);   \
  if (!isInput && !inputs) std::memcpy(word, &dut_.member, sizeof dut_.member); \
  word += (bits + 31) / 32;
    LCDSIM_PORTS
#undef LCDSIM_PORT
  }

  VerilatedContext context_;
  Vdut dut_{withOneThread(context_), "TOP"};
  uint32_t* words_ = nullptr;
  bool started_ = false;
  std::string failure_;
};

}  // namespace
}  // namespace lcdsim

extern "C" __attribute__((visibility("default"))) const lcdsim::Library lcdsim_library = {
    lcdsim::kPortList, [](const char*) -> lcdsim::Instance* { return new lcdsim::RunningModule; }};
