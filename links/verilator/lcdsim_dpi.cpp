// The C++ side of lcdsim_device.sv: sends the pins, and asks for the chip's outputs when due.
#include <algorithm>
#include <deque>
#include <string>
#include <utility>
#include <vector>

#include "../simulator/lcdsim_peer.h"
#include "verilated.h"

namespace {

using lcdsim_detail::Peer;

// What lcdsim_device.sv does after a step.
enum Step { kNothing, kAgain, kUpdate };

// The pins of one instant must reach the chip together, also those behind a derived clock.
constexpr int kSettlingRounds = 3;

// Verilator 5.006 cuts a real delay to 32 bits.
constexpr uint64_t kMaxDelayTicks = 1 << 30;

class Device {
 public:
  Device(Peer& peer, bool hasAllPins) : peer_(peer), hasAllPins_(hasAllPins) {}

  Step step(uint32_t wires) {
    if (!std::exchange(started_, true)) start();
    if (!peer_.isRunning()) return kNothing;
    if (!advance()) return finishSimulation();
    if (peer_.setWires(wires, 0)) rounds_ = 0;
    if (!peer_.isSampleDue()) return needsAlarm() ? kUpdate : kNothing;
    if (rounds_++ < kSettlingRounds) return kAgain;
    rounds_ = 0;
    return peer_.sample() ? kUpdate : finishSimulation();
  }

  // The outputs that are x stay undriven: Verilator has no x, and a stale level is no valid data.
  uint32_t driven() const { return ~peer_.state().chip_unknown; }
  uint32_t levels() const { return peer_.state().chip_value; }

  // The time until the next step is due, in whole ticks; 0 if it is arranged or none is due.
  uint64_t newAlarmPs() {
    if (!needsAlarm()) return 0;
    const uint64_t waitPs = std::min(peer_.alarmPs() - peer_.nowPs(), ticks_.toPs(kMaxDelayTicks));
    armedPs_.push_back(peer_.nowPs() + waitPs);
    return ticks_.toPs(ticks_.atLeast(waitPs));
  }

  int close() {
    peer_.start();
    if (peer_.isRunning()) advance();
    return peer_.finish();
  }

 private:
  void start() {
    peer_.start();
    const uint32_t furtherPins = LCDSIM_BIT_CL | LCDSIM_BIT_CS_SLAVE;
    if (peer_.isRunning() && !hasAllPins_ && (peer_.connected() & furtherPins)) {
      peer_.refuse("for the pin cl or cs_slave_n, use lcdsim_device_full");
    }
    if (!peer_.isRunning()) context_->gotFinish(true);
  }

  bool advance() { return peer_.advanceTo(ticks_.toPs(context_->time())); }

  // A delay cannot be cancelled, so an earlier one that is under way serves, and is renewed.
  bool needsAlarm() {
    while (!armedPs_.empty() && armedPs_.back() <= peer_.nowPs()) armedPs_.pop_back();
    return peer_.alarmPs() < (armedPs_.empty() ? LCDSIM_NEVER : armedPs_.back());
  }

  Step finishSimulation() {
    peer_.finish();
    context_->gotFinish(true);
    return kNothing;
  }

  Peer& peer_;
  const bool hasAllPins_;
  VerilatedContext* const context_ = Verilated::threadContextp();
  const lcdsim_detail::Ticks ticks_{context_->timeprecision()};
  bool started_ = false;
  int rounds_ = 0;
  std::vector<uint64_t> armedPs_;  // the earliest last
};

std::deque<Device> devices;

// The instance that the user wrote: lcdsim_device has the full device inside.
std::string instanceName(std::string path, bool hasAllPins) {
  if (!hasAllPins) path = path.substr(0, path.rfind('.'));
  return path.rfind("TOP.", 0) == 0 ? path.substr(4) : path;
}

Device& from(void* handle) { return *static_cast<Device*>(handle); }

}  // namespace

extern "C" {

void* lcdsim_dpi_open(const char* options, int stopOnError, int batch, int hasAllPins,
                      const char* path) {
  // For a bench that ends by $fatal or $stop.
  if (devices.empty()) Verilated::addExitCb([](void*) { Peer::finishAll(); }, nullptr);
  Peer& peer = Peer::create(instanceName(path, hasAllPins != 0), options);
  peer.stopsOnError = stopOnError != 0;
  peer.batch = static_cast<uint64_t>(std::max(batch, 1));
  devices.emplace_back(peer, hasAllPins != 0);
  return &devices.back();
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
