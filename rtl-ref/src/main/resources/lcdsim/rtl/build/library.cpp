// The harness as a shared library, for cosim.
#include "harness.h"
#include "instance.h"
#if VM_COVERAGE
#include "verilated_cov.h"
#endif

namespace lcdsim {
namespace {

class RunningDesign final : public ChipInstance {
 public:
  explicit RunningDesign(const char* settings) : harness_(context_, Settings::parse(settings)) {}

  int run(const void* inputs, int count, void* outputs, int capacity) override {
    // The design may have been made on another thread.
    Verilated::threadContextp(&context_);
    quiet = harness_.settings().quiet;
    const auto* records = static_cast<const Inputs*>(inputs);
    first_ = last_ = static_cast<char*>(outputs);
    write(records[0].time);
    if (!failure_.empty()) return -1;
    const auto onChange = [&] { return store(harness_.outputs().time) < capacity; };
    try {
      for (int i = 0; i < count && harness_.play(records[i], onChange); ++i) {
      }
      return stored();
    } catch (const std::exception& e) {
      failure_ = e.what();
      return -store(harness_.now());
    }
  }

  int64_t ticks() const override { return harness_.ticks(); }
  const char* failure() const override { return failure_.c_str(); }

  void writeCoverage([[maybe_unused]] const char* path) override {
#if VM_COVERAGE
    context_.coveragep()->write(path);
#endif
  }

 private:
  // Only what an instant settles to is kept.
  int store(int64_t time) {
    if (time != lastTime_) last_ += harness_.outputBytes();
    write(time);
    return stored();
  }

  void write(int64_t time) {
    std::memcpy(last_, &harness_.outputs(), harness_.outputBytes());
    std::memcpy(last_, &time, sizeof time);
    lastTime_ = time;
  }

  int stored() const { return static_cast<int>((last_ - first_) / harness_.outputBytes()) + 1; }

  VerilatedContext context_;
  Harness harness_;
  std::string failure_;
  char *first_ = nullptr, *last_ = nullptr;
  int64_t lastTime_ = 0;
};

}  // namespace
}  // namespace lcdsim

extern "C" __attribute__((visibility("default"))) const lcdsim::Library lcdsim_library = {
    lcdsim::kPortList,
    [](const char* settings) -> lcdsim::Instance* { return new lcdsim::RunningDesign(settings); }};
