// What the devices for Verilator and SystemC share: the link to lcdsim, and when to ask it for the
// chip's outputs. See docs/reference/link-protocol.md.
#ifndef LCDSIM_PEER_H
#define LCDSIM_PEER_H

#include <algorithm>
#include <cstdint>
#include <cstdio>
#include <cstdlib>
#include <memory>
#include <string>
#include <utility>
#include <vector>

#include "../c/lcdsim_child.h"

namespace lcdsim_detail {

// Converts a simulator's time, whose tick is a power of ten seconds.
class Ticks {
 public:
  explicit Ticks(int exponent) {
    for (int i = kPicosecondExponent; i < exponent; i++) psPerTick_ *= 10;
    for (int i = exponent; i < kPicosecondExponent; i++) ticksPerPs_ *= 10;
  }

  uint64_t toPs(uint64_t ticks) const { return ticks / ticksPerPs_ * psPerTick_; }
  uint64_t atLeast(uint64_t ps) const { return (ps + psPerTick_ - 1) / psPerTick_ * ticksPerPs_; }

 private:
  static constexpr int kPicosecondExponent = -12;

  uint64_t psPerTick_ = 1, ticksPerPs_ = 1;
};

class Peer {
 public:
  // A peer lives until the program exits, when it is finished if the bench has not done that.
  static Peer& create(std::string name, std::string options) {
    if (all().empty()) std::atexit(exitWithStatus);
    all().emplace_back(new Peer(std::move(name), std::move(options)));
    return *all().back();
  }

  static void finishAll() {
    for (const auto& peer : all()) peer->finish();
  }

  bool stopsOnError = false;

  // A finding shows within this many pin changes.
  uint64_t batch = 256;

  // The bench has taken the status, and answers for the program's.
  bool statusIsTaken = false;

  // Call it once all peers exist, since only one among several has a name in its findings.
  void start() {
    if (std::exchange(started_, true)) return;
    const uint32_t flags = LCDSIM_SENDS_WIRES | LCDSIM_WANTS_FINDINGS | kWiresShowChip;
    std::replace(name_.begin(), name_.end(), '\'', '_');
    const std::string naming = all().size() > 1 ? "--name '" + name_ + "' " : "";
    running_ = lcdsim_child_start(&child_, (naming + options_).c_str(), flags) == 0;
  }

  // Ends a run that cannot be used, without a report.
  void refuse(const std::string& reason) {
    std::fprintf(stderr, "lcdsim: %s: %s\n", name_.c_str(), reason.c_str());
    finish(true);
  }

  bool isRunning() const { return running_; }
  uint32_t connected() const { return link_.connected; }
  uint32_t idle() const { return link_.idle; }
  const lcdsim_state& state() const { return link_.state; }
  uint64_t nowPs() const { return nowPs_; }

  // False if the run is over, by --until or a lost lcdsim.
  bool advanceTo(uint64_t ps) {
    nowPs_ = std::max(nowPs_, ps);
    return nowPs_ < link_.until_ps && !link_.broken;
  }

  // Sends the wires if they have changed, and tells whether they have.
  bool setWires(uint32_t value, uint32_t unknown) {
    const std::pair<uint32_t, uint32_t> wires(value & link_.connected, unknown & link_.connected);
    if (wires == wires_ && changes_ > 0) return false;
    wires_ = wires;
    asks_ |= lcdsim_link_pins(&link_, nowPs_, wires.first, wires.second, 0) != 0;
    asks_ |= ++changes_ <= kChangesCheckedAtOnce || changes_ - changesChecked_ >= batch;
    if (checkAtPs_ == LCDSIM_NEVER) checkAtPs_ = nowPs_ + kMaxUncheckedPs;
    return true;
  }

  bool isSampleDue() const { return asks_ || nowPs_ >= alarmPs(); }

  // When a sample will be due if no pin changes, or LCDSIM_NEVER.
  uint64_t alarmPs() const {
    return std::min({link_.state.next_change_ps, checkAtPs_, link_.until_ps});
  }

  // Updates state() and prints new findings. False if the simulation must end.
  bool sample() {
    asks_ = false;
    changesChecked_ = changes_;
    checkAtPs_ = LCDSIM_NEVER;
    return lcdsim_link_sample(&link_, nowPs_) == 0 && !(stopsOnError && link_.state.failures > 0);
  }

  // Prints the report, writes the outputs, and returns the exit status of `lcdsim run`.
  int finish(bool calledOff = false) {
    if (std::exchange(running_, false)) status_ = lcdsim_child_finish(&child_, nowPs_, calledOff);
    return status_;
  }

 private:
  // The flag of HELLO that makes it an error if the wires lack what the chip drives.
  static constexpr uint32_t kWiresShowChip = 8;

  // Most faults lie in the init, so findings are fetched after each of the first changes.
  static constexpr uint64_t kChangesCheckedAtOnce = 4096;
  static constexpr uint64_t kMaxUncheckedPs = 100000000;

  Peer(std::string name, std::string options)
      : name_(std::move(name)), options_(std::move(options)) {}

  // Never destroyed, so that a bench's static objects can use their peers to the very end.
  static std::vector<std::unique_ptr<Peer>>& all() {
    static auto* peers = new std::vector<std::unique_ptr<Peer>>;
    return *peers;
  }

  // Verilator's own main() returns 0 whatever happened, and so do many benches.
  static void exitWithStatus() {
    int worst = 0;
    for (const auto& peer : all()) {
      const int status = peer->finish();
      const bool counts = peer->stopsOnError || status == LCDSIM_UNUSABLE;
      if (counts && peer->started_ && !peer->statusIsTaken) worst = std::max(worst, status);
    }
    if (worst != 0) {
      std::fflush(nullptr);
      std::_Exit(worst);
    }
  }

  std::string name_;
  const std::string options_;
  lcdsim_child child_{};
  lcdsim_link& link_ = child_.link;
  bool started_ = false, running_ = false, asks_ = false;
  int status_ = LCDSIM_UNUSABLE;
  std::pair<uint32_t, uint32_t> wires_;  // value and unknown
  uint64_t nowPs_ = 0, changes_ = 0, changesChecked_ = 0, checkAtPs_ = LCDSIM_NEVER;
};

}  // namespace lcdsim_detail

#endif
