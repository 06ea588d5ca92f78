// The C++ side of lcdsim_device.sv: sends the pins, and asks for the chip's outputs when due.
#include <algorithm>
#include <cstdio>
#include <cstdlib>
#include <memory>
#include <vector>

#include "../c/lcdsim_child.h"
#include "verilated.h"

namespace {

// What lcdsim_device.sv does after a step.
enum Step { kNothing, kAgain, kUpdate };

// Most faults lie in the init, so findings are fetched after each of the first changes.
constexpr uint64_t kChangesCheckedAtOnce = 4096;
constexpr uint64_t kLongestUncheckedPs = 100000000;

// The pins of one instant must reach the chip together, also those behind a derived clock.
constexpr int kSettlingRounds = 3;

// Verilator 5.006 cuts a real delay to 32 bits.
constexpr uint64_t kLongestDelayTicks = 1 << 30;

constexpr int kPicosecondPrecision = -12;

class Device {
 public:
  Device(const char* options, bool stopOnError, int batch, bool hasAllPins)
      : context_(Verilated::threadContextp()),
        stopOnError_(stopOnError),
        batch_(static_cast<uint64_t>(std::max(batch, 1))) {
    for (int i = kPicosecondPrecision; i < context_->timeprecision(); i++) psPerTick_ *= 10;
    for (int i = context_->timeprecision(); i < kPicosecondPrecision; i++) ticksPerPs_ *= 10;
    const uint32_t flags = LCDSIM_SENDS_WIRES | LCDSIM_WANTS_FINDINGS;
    running_ = lcdsim_child_start(&child_, options, flags) == 0;
    if (running_ && !hasAllPins && (link_.connected & (LCDSIM_BIT_CL | LCDSIM_BIT_CS_SLAVE))) {
      std::fputs("lcdsim: for the pin cl or cs_slave_n, use lcdsim_device_full\n", stderr);
      finish(true);
    }
    if (!running_) context_->gotFinish(true);
  }

  Step step(uint32_t wires) {
    if (!running_) return kNothing;
    readTime();
    if (nowPs_ >= link_.until_ps || link_.broken) return finishSimulation();
    const uint32_t pins = wires & link_.connected;
    if (pins != pins_ || changes_ == 0) send(pins);
    if (!asks_ && nowPs_ < alarmPs()) return needsAlarm() ? kUpdate : kNothing;
    if (rounds_++ < kSettlingRounds) return kAgain;
    return sample() ? kUpdate : finishSimulation();
  }

  // The outputs that are x stay undriven: Verilator has no x, and a stale level is no valid data.
  uint32_t driven() const { return ~link_.state.chip_unknown; }
  uint32_t levels() const { return link_.state.chip_value; }

  // The time until the next step is due, in whole ticks; 0 if it is arranged or none is due.
  uint64_t newAlarmPs() {
    if (!needsAlarm()) return 0;
    const uint64_t longestPs = kLongestDelayTicks / ticksPerPs_;
    const uint64_t at = std::min(alarmPs(), nowPs_ + longestPs);
    armedPs_.push_back(at);
    return (at - nowPs_ + psPerTick_ - 1) / psPerTick_ * psPerTick_;
  }

  int close() {
    if (running_) readTime();
    return finish(false);
  }

  int finish(bool calledOff) {
    if (running_) status_ = lcdsim_child_finish(&child_, nowPs_, calledOff);
    running_ = false;
    return status_;
  }

  // The status that the simulation must exit with, or 0 to leave that to the bench.
  int exitStatus() const { return stopOnError_ || status_ == LCDSIM_UNUSABLE ? status_ : 0; }

 private:
  void readTime() { nowPs_ = context_->time() / ticksPerPs_ * psPerTick_; }

  uint64_t alarmPs() const {
    return std::min({link_.state.next_change_ps, checkAtPs_, link_.until_ps});
  }

  // A delay cannot be cancelled, so an earlier one that is under way serves, and is renewed.
  bool needsAlarm() {
    while (!armedPs_.empty() && armedPs_.back() <= nowPs_) armedPs_.pop_back();
    return alarmPs() < (armedPs_.empty() ? LCDSIM_NEVER : armedPs_.back());
  }

  void send(uint32_t pins) {
    pins_ = pins;
    rounds_ = 0;
    asks_ |= lcdsim_link_pins(&link_, nowPs_, pins, 0, 0) != 0;
    asks_ |= ++changes_ <= kChangesCheckedAtOnce || changes_ - changesChecked_ >= batch_;
    if (checkAtPs_ == LCDSIM_NEVER) checkAtPs_ = nowPs_ + kLongestUncheckedPs;
  }

  // False if the simulation must end.
  bool sample() {
    asks_ = false;
    rounds_ = 0;
    changesChecked_ = changes_;
    checkAtPs_ = LCDSIM_NEVER;
    return lcdsim_link_sample(&link_, nowPs_) == 0 && !(stopOnError_ && link_.state.failures > 0);
  }

  Step finishSimulation() {
    finish(false);
    context_->gotFinish(true);
    return kNothing;
  }

  VerilatedContext* const context_;
  const bool stopOnError_;
  const uint64_t batch_;
  lcdsim_child child_{};
  lcdsim_link& link_ = child_.link;
  bool running_ = false;
  int status_ = LCDSIM_UNUSABLE;
  uint64_t psPerTick_ = 1, ticksPerPs_ = 1, nowPs_ = 0;
  uint32_t pins_ = 0;
  uint64_t changes_ = 0, changesChecked_ = 0, checkAtPs_ = LCDSIM_NEVER;
  bool asks_ = false;
  int rounds_ = 0;
  std::vector<uint64_t> armedPs_;  // the earliest last
};

std::vector<std::unique_ptr<Device>> devices;

// For a bench that ends by $fatal or $stop, or without calling final().
void finishAll(void*) {
  for (const auto& device : devices) device->finish(false);
}

// Verilator's own main() returns 0 whatever happened.
void exitWithStatus() {
  finishAll(nullptr);
  int status = 0;
  for (const auto& device : devices) status = std::max(status, device->exitStatus());
  if (status != 0) {
    std::fflush(nullptr);
    std::_Exit(status);
  }
}

Device& from(void* handle) { return *static_cast<Device*>(handle); }

}  // namespace

extern "C" {

void* lcdsim_dpi_open(const char* options, int stopOnError, int batch, int hasAllPins) {
  if (devices.empty()) {
    Verilated::addExitCb(finishAll, nullptr);
    std::atexit(exitWithStatus);
  }
  devices.emplace_back(new Device(options, stopOnError != 0, batch, hasAllPins != 0));
  return devices.back().get();
}

int lcdsim_dpi_step(void* device, int pins) {
  return from(device).step(static_cast<uint32_t>(pins));
}

int lcdsim_dpi_driven(void* device) { return static_cast<int>(from(device).driven()); }

int lcdsim_dpi_levels(void* device) { return static_cast<int>(from(device).levels()); }

long long lcdsim_dpi_new_alarm_ps(void* device) {
  return static_cast<long long>(from(device).newAlarmPs());
}

int lcdsim_dpi_close(void* device) { return from(device).close(); }
}
