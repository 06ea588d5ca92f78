// The test bench of docs/reference/cycle-contract.md, for any top that Verilator has built as Vdut.
#pragma once

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <memory>
#include <utility>
#include <vector>

#include "chip.h"
#include "inner_trace.h"
#include "messages.h"
#include "oscillator.h"
#include "settings.h"

namespace lcdsim {

// Every input from that time on, as Stimulus.java writes it.
struct Inputs {
  int64_t time;
  uint32_t pins;
  uint32_t temp : 8;
  uint32_t hertz : 24;
};

// Every output from that time on, as SampleLayout.java reads it. One chip's record ends before `slave`.
struct Outputs {
  int64_t time;
  int64_t tunedAt;
  uint32_t hertz;
  uint32_t tunedHigh;
  ChipOutputs master, slave;
};

class Harness {
 public:
  // The context must outlive the harness.
  Harness(VerilatedContext& context, Settings settings)
      : settings_(std::move(settings)),
        context_(prepared(context)),
        master_(context, "TOP", settings_, settings_.straps),
        serial_(settings_.bus >= 2 && settings_.bus <= 4) {
    trace_.add(master_.dut());
    if (settings_.hasSlave) {
      slave_ = std::make_unique<Chip>(context, "SLAVE", settings_, settings_.slaveStraps);
      trace_.add(slave_->dut());
    }
    trace_.open();
    uint32_t slowest = ~0u;
    for (const auto& [name, hertz] : settings_.clocks) {
      if (hertz < slowest) slowestClock_ = clocks_.size();
      slowest = std::min(slowest, hertz);
      clocks_.emplace_back().tune(0, hertz);
    }
    settlesAtOnce_ = slowest == 0;
    findNextClockEdge();
  }

  ~Harness() { trace_.dump(now_, kNever); }

  Vdut& dut() { return master_.dut(); }
  const Settings& settings() const { return settings_; }
  const Outputs& outputs() const { return outputs_; }
  size_t outputBytes() const { return slave_ ? sizeof(Outputs) : offsetof(Outputs, slave); }
  int64_t now() const { return now_; }

  // Rising edges of osc_i so far.
  int64_t ticks() const { return ticks_; }

  // Runs the clocks up to those inputs, and applies them. onChange follows each change of
  // outputs(), and ends the run by returning false. The first inputs are levels and not edges.
  template <class OnChange>
  bool play(const Inputs& next, OnChange&& onChange) {
    while (std::min(oscillator_.nextEdge(), nextClockEdge_) < next.time) {
      VL_LIKELY(oscillator_.nextEdge() <= nextClockEdge_) ? tick() : tickClocks();
      if (sample() && !onChange()) return false;
    }
    if (oscillator_.nextEdge() == next.time) tick();
    setTime(next.time);
    powered_ ? apply(next) : powerOn(next);
    if (settings_.followsInputs && next.hertz != oscillator_.hertz()) retune(next.hertz);
    return !sample() || onChange();
  }

 private:
  static VerilatedContext& prepared(VerilatedContext& context) {
    context.threads(1);
    context.traceEverOn(VM_TRACE);
    return context;
  }

  void setTime(int64_t time) {
    if (time != now_) trace_.dump(now_, time);
    now_ = time;
    context_.time(time);
  }

  void tick() {
    setTime(oscillator_.nextEdge());
    oscillator_.toggle();
    ticks_ += oscillator_.isHigh();
    driveOscillator(oscillator_.isHigh());
    followOscillatorRequest();
  }

  void powerOn(const Inputs& first) {
    powered_ = true;
    // Assertions wait until the flops have left their start values.
    context_.assertOn(false);
    temp_ = first.temp;
    forEachChip([&](Chip& chip) {
      chip.setTemperature(temp_);
      chip.setOscillator((first.pins & kCl) != 0);
    });
    drivePins(first.pins | kRst);
    drivePins(first.pins & ~kRst);
    flush((first.pins & kCl) != 0);
    drivePins(first.pins);
    settle();
    context_.assertOn(true);
    followOscillatorRequest();
  }

  // One step for each place in the contract's order of simultaneous inputs.
  void apply(const Inputs& next) {
    constexpr uint32_t kSelects = kCs | kCsSlave;
    const uint32_t changed = next.pins ^ pins_;
    const uint32_t rose = changed & next.pins, fell = changed & pins_;
    if (changed & kCl) {
      pins_ ^= kCl;
      ticks_ += (rose & kCl) != 0;
      driveOscillator((rose & kCl) != 0);
      followOscillatorRequest();
    }
    if (temp_ != next.temp) {
      temp_ = next.temp;
      changeInputs([&](Chip& chip) { chip.setTemperature(temp_); });
      followOscillatorRequest();
    }
    toggle((changed & kRst) | (fell & kScl));
    toggle((rose & (kWr | kRd | (serial_ ? 0u : kSelects))) | (fell & kE));
    toggle((changed & (kA0 | kRw | kData | kSda)) | (fell & kSelects));
    toggle((fell & (kWr | kRd)) | (rose & (kE | kScl)));
    toggle(serial_ ? rose & kSelects : 0);
  }

  void toggle(uint32_t pins) {
    if (pins == 0) return;
    drivePins(pins_ ^ pins);
    followOscillatorRequest();
  }

  void drivePins(uint32_t pins) {
    pins_ = pins;
    const uint32_t slavePins = (pins & ~kCs) | (pins & kCsSlave ? kCs : 0u);
    changeInputs([&](Chip& chip) { chip.setPins(&chip == &master_ ? pins : slavePins); });
  }

  void driveOscillator(bool high) {
    if (master_.hasOscillatorInput()) changeInputs([&](Chip& chip) { chip.setOscillator(high); });
  }

  template <class Change>
  void changeInputs(Change&& change) {
    settle();
    forEachChip(change);
    evaluate();
    owedCycles_ = settings_.settleCycles;
    if (settlesAtOnce_) settle();
  }

  template <class Action>
  void forEachChip(Action&& action) {
    action(master_);
    if (VL_UNLIKELY(slave_)) action(*slave_);
  }

  void evaluate() {
    master_.eval();
    if (VL_UNLIKELY(slave_)) {
      slave_->follow(master_);
      slave_->eval();
    }
  }

  // Runs, in no time, the cycles of the design's own clocks that the last change has not had yet.
  void settle() {
    for (; VL_UNLIKELY(owedCycles_ > 0); --owedCycles_) {
      for (int edge = 0; edge < 2; ++edge) {
        trace_.dump(now_, now_);
        for (size_t i = 0; i < clocks_.size(); ++i) toggleClock(i);
        evaluate();
      }
    }
  }

  void tickClocks() {
    setTime(nextClockEdge_);
    for (size_t i = 0; i < clocks_.size(); ++i) {
      if (clocks_[i].nextEdge() != now_) continue;
      clocks_[i].toggle();
      toggleClock(i);
      if (i == slowestClock_ && clocks_[i].isHigh() && owedCycles_ > 0) --owedCycles_;
    }
    findNextClockEdge();
    evaluate();
    followOscillatorRequest();
  }

  void toggleClock(size_t index) {
    forEachChip([&](Chip& chip) { chip.toggleClock(index); });
  }

  void findNextClockEdge() {
    nextClockEdge_ = kNever;
    for (const Oscillator& clock : clocks_) {
      nextClockEdge_ = std::min(nextClockEdge_, clock.nextEdge());
    }
  }

  void followOscillatorRequest() {
    if (VL_UNLIKELY(master_.hertz() != oscillator_.hertz()) && !settings_.followsInputs) {
      retune(master_.hertz());
    }
  }

  void retune(uint32_t hertz) {
    const bool wasHigh = oscillator_.isHigh();
    oscillator_.tune(now_, hertz);
    retuned_ = true;
    if (hertz != 0) return;
    if (wasHigh) driveOscillator(false);
    flush(false);
  }

  void flush(bool level) {
    for (int cycle = 0; cycle < settings_.flushCycles; ++cycle) {
      driveOscillator(!level);
      driveOscillator(level);
    }
  }

  bool sample() {
    bool changed = master_.sample(outputs_.master);
    if (VL_UNLIKELY(slave_)) changed |= slave_->sample(outputs_.slave);
    if (VL_UNLIKELY(retuned_)) {
      changed = std::exchange(retuned_, false);
      outputs_.tunedAt = oscillator_.tunedAt();
      outputs_.hertz = oscillator_.hertz();
      outputs_.tunedHigh = oscillator_.wasTunedHigh();
    }
    if (changed) outputs_.time = now_;
    return changed;
  }

  const Settings settings_;
  VerilatedContext& context_;
  Chip master_;
  std::unique_ptr<Chip> slave_;
  InnerTrace trace_{settings_};
  const bool serial_;

  Oscillator oscillator_;
  bool retuned_ = false;
  int64_t ticks_ = 0;

  std::vector<Oscillator> clocks_;  // in the order of Settings::clocks
  size_t slowestClock_ = 0;
  int64_t nextClockEdge_ = kNever;
  bool settlesAtOnce_ = false;
  int owedCycles_ = 0;

  Outputs outputs_{};
  uint32_t pins_ = 0, temp_ = 0;
  int64_t now_ = 0;
  bool powered_ = false;
};

}  // namespace lcdsim
