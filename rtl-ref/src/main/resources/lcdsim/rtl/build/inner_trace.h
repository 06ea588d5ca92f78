// Writes all signals of a build with --trace, within the span that the settings give.
#pragma once

#include <algorithm>
#include <stdexcept>

#include "Vdut.h"
#include "settings.h"
#if VM_TRACE
#include "verilated_vcd_c.h"
#endif

namespace lcdsim {

#if VM_TRACE
class InnerTrace {
 public:
  explicit InnerTrace(const Settings& settings) : settings_(settings) {}

  void add(Vdut& dut) {
    if (!settings_.tracePath.empty()) dut.trace(&file_, 99);
  }

  void open() {
    if (settings_.tracePath.empty()) return;
    file_.open(settings_.tracePath.c_str());
    if (!file_.isOpen()) throw std::runtime_error(settings_.tracePath + ": cannot write");
  }

  // The state that holds from `time` until `until`. States that last no time come 1 ps apart.
  void dump(int64_t time, int64_t until) {
    if (!file_.isOpen() || until < settings_.traceFrom || time > settings_.traceTo) return;
    dumpedAt_ = std::max({time, settings_.traceFrom, dumpedAt_ + 1});
    file_.dump(static_cast<uint64_t>(dumpedAt_));
  }

 private:
  const Settings& settings_;
  VerilatedVcdC file_;
  int64_t dumpedAt_ = -1;
};
#else
class InnerTrace {
 public:
  explicit InnerTrace(const Settings&) {}
  void add(Vdut&) {}
  void open() {}
  void dump(int64_t, int64_t) {}
};
#endif

}  // namespace lcdsim
