// The test bench of docs/cycle-contract.md, for any top that Verilator has built as Vdut.
#pragma once

#include <cstdint>
#include <cstring>
#include <limits>
#include <stdexcept>
#include <string>

#include "Vdut.h"

// Verilator's own versions end the process, which may be a JVM.
void vl_fatal(const char* file, int line, const char*, const char* message) {
  throw std::runtime_error(std::string(file) + ":" + std::to_string(line) + ": " + message);
}

void vl_finish(const char* file, int line, const char* scope) {
  vl_fatal(file, line, scope, "Verilog $finish");
}

namespace lcdsim {

// The bits of lcdsim.bus.Pins.
enum Pin : uint32_t {
  kRst = 1 << 0,
  kCs = 1 << 1,
  kA0 = 1 << 2,
  kScl = 1 << 3,
  kSda = 1 << 4,
  kWr = 1 << 5,
  kRd = 1 << 6,
  kE = 1 << 7,
  kRw = 1 << 8,
  kCl = 1 << 9,
  kData = 0xFFFF0000,
};

// Every input from that time on, as Stimulus.java writes it.
struct Inputs {
  int64_t time;
  uint32_t pins;
  uint32_t temp;
};

// Three words hold the level codes of 64 pads.
constexpr size_t padWords(size_t portBytes) { return (portBytes + 23) / 24 * 3; }

// Every output from that time on, as Samples.java reads it.
struct Outputs {
  int64_t time;
  uint64_t signals;
  uint64_t com[padWords(sizeof(Vdut::com_o))];
  uint64_t seg[padWords(sizeof(Vdut::seg_o))];
};

// Half period h ends floor(h * 10^12 / 2f) ps after the last change of frequency. The quotient
// and the remainder are carried along, which is exact and takes no division.
class Oscillator {
 public:
  uint32_t hertz() const { return hertz_; }
  bool isHigh() const { return high_; }
  int64_t nextEdge() const { return nextEdge_; }

  void tune(int64_t now, uint32_t hertz) {
    hertz_ = hertz;
    if (hertz == 0) {
      high_ = false;
      nextEdge_ = kNever;
      return;
    }
    divisor_ = 2 * int64_t{hertz};
    quotient_ = kPsPerSecond / divisor_;
    remainder_ = kPsPerSecond % divisor_;
    carry_ = 0;
    nextEdge_ = now;
    addHalfPeriod();
    if (!high_) addHalfPeriod();
  }

  void toggle() {
    high_ = !high_;
    addHalfPeriod();
  }

 private:
  static constexpr int64_t kPsPerSecond = 1'000'000'000'000;
  static constexpr int64_t kNever = std::numeric_limits<int64_t>::max();

  void addHalfPeriod() {
    carry_ += remainder_;
    const bool overflow = carry_ >= divisor_;
    carry_ -= overflow ? divisor_ : 0;
    nextEdge_ += quotient_ + overflow;
  }

  uint32_t hertz_ = 0;
  bool high_ = false;
  int64_t nextEdge_ = kNever;
  int64_t divisor_ = 1, quotient_ = 0, remainder_ = 0, carry_ = 0;
};

class Harness {
 public:
  // The context must outlive the harness.
  Harness(VerilatedContext& context, int bus, int straps)
      : context_(singleThreaded(context)), dut_(&context), serial_(bus >= 2 && bus <= 4) {
    dut_.bus_i = bus;
    dut_.straps_i = straps;
  }

  Vdut& dut() { return dut_; }
  const Outputs& outputs() const { return outputs_; }

  // Rising edges of osc_i so far.
  int64_t ticks() const { return ticks_; }

  // Runs the oscillator up to those inputs, and applies them. onChange follows each change of
  // outputs(), and ends the run by returning false. The first inputs are levels and not edges.
  template <class OnChange>
  bool play(const Inputs& next, OnChange&& onChange) {
    while (oscillator_.nextEdge() < next.time) {
      tick();
      if (sample() && !onChange()) return false;
    }
    if (oscillator_.nextEdge() == next.time) tick();
    setTime(next.time);
    powered_ ? apply(next) : powerOn(next);
    return !sample() || onChange();
  }

 private:
  static VerilatedContext& singleThreaded(VerilatedContext& context) {
    context.threads(1);
    return context;
  }

  void setTime(int64_t time) {
    now_ = time;
    context_.time(time);
  }

  void tick() {
    setTime(oscillator_.nextEdge());
    oscillator_.toggle();
    dut_.osc_i = oscillator_.isHigh();
    ticks_ += oscillator_.isHigh();
    evaluate();
  }

  void powerOn(const Inputs& first) {
    powered_ = true;
    dut_.temp_i = first.temp;
    dut_.osc_i = (first.pins & kCl) != 0;
    for (uint32_t pins : {first.pins | kRst, first.pins & ~kRst, first.pins}) {
      drive(pins);
      dut_.eval();
    }
    evaluate();
  }

  // One step for each place in the contract's order of simultaneous inputs.
  void apply(const Inputs& next) {
    const uint32_t changed = next.pins ^ pins_;
    const uint32_t rose = changed & next.pins, fell = changed & pins_;
    if (changed & kCl) {
      dut_.osc_i = (rose & kCl) != 0;
      ticks_ += dut_.osc_i;
      toggle(kCl);
    }
    if (dut_.temp_i != next.temp) {
      dut_.temp_i = next.temp;
      evaluate();
    }
    toggle((changed & kRst) | (fell & kScl));
    toggle((rose & (kWr | kRd | (serial_ ? 0u : kCs))) | (fell & kE));
    toggle((changed & (kA0 | kRw | kData | kSda)) | (fell & kCs));
    toggle((fell & (kWr | kRd)) | (rose & (kE | kScl)));
    toggle(serial_ ? rose & kCs : 0);
  }

  void toggle(uint32_t pins) {
    if (pins == 0) return;
    drive(pins_ ^ pins);
    evaluate();
  }

  void drive(uint32_t pins) {
    pins_ = pins;
    dut_.rst_ni = (pins & kRst) != 0;
    dut_.cs_ni = (pins & kCs) != 0;
    dut_.a0_i = (pins & kA0) != 0;
    dut_.scl_i = (pins & kScl) != 0;
    dut_.sda_i = (pins & kSda) != 0;
    dut_.wr_ni = (pins & kWr) != 0;
    dut_.rd_ni = (pins & kRd) != 0;
    dut_.e_i = (pins & kE) != 0;
    dut_.rw_i = (pins & kRw) != 0;
    dut_.d_i = pins >> 16;
  }

  void evaluate() {
    dut_.eval();
    if (VL_UNLIKELY(dut_.osc_hz_o != oscillator_.hertz())) retune();
  }

  void retune() {
    const bool wasHigh = oscillator_.isHigh();
    oscillator_.tune(now_, dut_.osc_hz_o);
    if (wasHigh && !oscillator_.isHigh()) {
      dut_.osc_i = 0;
      dut_.eval();
    }
  }

  // Data counts only while its output is enabled.
  uint64_t signals() const {
    return (dut_.d_oe_o ? uint64_t{dut_.d_o} : 0) | uint64_t{dut_.d_oe_o} << 16 |
           uint64_t(dut_.sda_o & dut_.sda_oe_o) << 17 | uint64_t{dut_.sda_oe_o} << 18 |
           uint64_t{dut_.fr_o} << 19 | uint64_t{dut_.frame_o} << 20 | uint64_t{dut_.gpo_o} << 24 |
           uint64_t{dut_.osc_hz_o} << 32;
  }

  bool sample() {
    const uint64_t now = signals();
    if (VL_LIKELY(now == outputs_.signals &&
                  std::memcmp(outputs_.seg, &dut_.seg_o, sizeof dut_.seg_o) == 0 &&
                  std::memcmp(outputs_.com, &dut_.com_o, sizeof dut_.com_o) == 0)) {
      return false;
    }
    outputs_.time = now_;
    outputs_.signals = now;
    std::memcpy(outputs_.com, &dut_.com_o, sizeof dut_.com_o);
    std::memcpy(outputs_.seg, &dut_.seg_o, sizeof dut_.seg_o);
    return true;
  }

  VerilatedContext& context_;
  Vdut dut_;
  const bool serial_;
  Oscillator oscillator_;
  Outputs outputs_{};
  uint32_t pins_ = 0;
  int64_t now_ = 0;
  int64_t ticks_ = 0;
  bool powered_ = false;
};

}  // namespace lcdsim
