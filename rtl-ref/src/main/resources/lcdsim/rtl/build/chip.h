// One copy of a design, seen through the ports of the cycle contract.
#pragma once

#include <algorithm>
#include <cstdint>
#include <cstring>
#include <map>
#include <string>
#include <vector>

#include "Vdut.h"
#include "dut_ports.h"
#include "settings.h"

namespace lcdsim {

constexpr size_t kComs = LCDSIM_COMS, kSegs = LCDSIM_SEGS;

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
  kCsSlave = 1 << 10,
  kData = 0xFFFF0000,
};

// Three words hold the level codes of 64 pads.
constexpr size_t padWords(size_t pads) { return (pads + 63) / 64 * 3; }

// Verilator keeps a wide port in 32-bit words.
constexpr size_t padBytes(size_t pads) { return (3 * pads + 31) / 32 * 4; }

// As SampleLayout.java reads them.
struct ChipOutputs {
  uint64_t signals;
  uint64_t com[padWords(kComs)];
  uint64_t seg[padWords(kSegs)];
};

class Chip {
 public:
  Chip(VerilatedContext& context, const char* name, const Settings& settings, uint32_t straps)
      : dut_(&context, name), settings_(settings) {
    for (const char* pin :
         {"rst_ni", "cs_ni", "a0_i", "scl_i", "sda_i", "wr_ni", "rd_ni", "e_i", "rw_i"}) {
      busPins_.push_back(input(pin));
    }
    input("bus_i").set(settings.bus);
    input("straps_i").set(straps);
    for (const auto& [port, level] : settings.ties) {
      const Storage& tied = ports_.at(port);
      std::memcpy(tied.at, &level, std::min(tied.bytes, sizeof level));
    }
    for (const auto& clock : settings.clocks) {
      clocks_.push_back(static_cast<uint8_t*>(ports_.at(clock.first).at));
    }
    for (const Input* port : {&osc_, &clOn_, &sync_, &frIn_, &dofb_}) port->set(0);
    bindOutputs();
  }

  Vdut& dut() { return dut_; }
  bool hasOscillatorInput() const { return osc_.at != &unconnected_; }

  void eval() { dut_.eval(); }
  void setOscillator(bool high) { *static_cast<uint8_t*>(osc_.at) = high ^ osc_.inverted; }
  void setTemperature(uint32_t code) { temp_.set(code); }
  void toggleClock(size_t index) { *clocks_[index] ^= 1; }

  void setPins(uint32_t pins) {
    for (size_t bit = 0; bit < busPins_.size(); ++bit) busPins_[bit].set(pins >> bit & 1);
    data_.set(pins >> 16);
  }

  void follow(const Chip& master) {
    const uint64_t its = master.signals();
    clOn_.set(master.hertz() != 0);
    sync_.set(its >> kFrameBit & 1);
    frIn_.set(its >> kFrBit & 1);
    dofb_.set(its >> (kGpoBit + 3) & 1);
  }

  uint32_t hertz() const { return *hertz_; }

  // Brings `last` up to date, and tells whether that changed it.
  bool sample(ChipOutputs& last) const {
    const uint64_t now = signals();
    if (VL_LIKELY(now == last.signals && std::memcmp(last.seg, seg_, padBytes(kSegs)) == 0 &&
                  std::memcmp(last.com, com_, padBytes(kComs)) == 0)) {
      return false;
    }
    last.signals = now;
    std::memcpy(last.com, com_, padBytes(kComs));
    std::memcpy(last.seg, seg_, padBytes(kSegs));
    return true;
  }

 private:
  enum SignalBit { kDataOnBit = 16, kSdaBit, kSdaOnBit, kFrBit, kFrameBit, kGpoBit = 24 };

  struct Storage {
    void* at;
    size_t bytes;
    int bits;

    uint32_t mask() const { return bits >= 32 ? ~0u : (1u << bits) - 1; }
  };

  // Of up to 16 bits. Verilator expects the bits above a port's width to be 0.
  struct Input {
    void* at;
    uint32_t mask, inverted;

    void set(uint32_t value) const {
      if (mask > 0xFF) {
        *static_cast<uint16_t*>(at) = (value ^ inverted) & mask;
      } else {
        *static_cast<uint8_t*>(at) = (value ^ inverted) & mask;
      }
    }
  };

  std::map<std::string, Storage> listPorts() {
#define LCDSIM_PORT(name, member, bits, isInput) {name, {&dut_.member, sizeof dut_.member, bits}},
    return {LCDSIM_PORTS};
#undef LCDSIM_PORT
  }

  const Storage* find(const std::string& role) const {
    const auto renamed = settings_.names.find(role);
    const auto port = ports_.find(renamed == settings_.names.end() ? role : renamed->second);
    return port == ports_.end() ? nullptr : &port->second;
  }

  Input input(const std::string& role) {
    const Storage* port = find(role);
    if (port == nullptr) return {&unconnected_, 1, 0};
    return {port->at, port->mask(), settings_.inverted.count(role) ? port->mask() : 0};
  }

  template <class T>
  void bind(const T*& output, const std::string& role, int signalBit, const void* otherwise) {
    const Storage* port = find(role);
    output = static_cast<const T*>(port == nullptr ? otherwise : port->at);
    if (port != nullptr && settings_.inverted.count(role)) {
      invertedSignals_ |= uint64_t{port->mask()} << signalBit;
    }
  }

  void bindOutputs() {
    static const ChipOutputs zeros{};
    // Data without an enable is always shown, and the comparison goes by the model's enable.
    static const uint8_t one = 1;
    bind(dataOut_, "d_o", 0, &zeros);
    bind(dataOn_, "d_oe_o", kDataOnBit, &one);
    bind(sda_, "sda_o", kSdaBit, &zeros);
    bind(sdaOn_, "sda_oe_o", kSdaOnBit, &one);
    bind(fr_, "fr_o", kFrBit, &zeros);
    bind(frame_, "frame_o", kFrameBit, &zeros);
    bind(gpo_, "gpo_o", kGpoBit, &zeros);
    bind(hertz_, "osc_hz_o", 0, &zeros);
    bind(com_, "com_o", 0, zeros.com);
    bind(seg_, "seg_o", 0, zeros.seg);
    wideDataOut_ = find("d_o") != nullptr && find("d_o")->bytes > 1;
  }

  // Data counts only while its output is enabled.
  uint64_t signals() const {
    uint64_t all = (uint64_t{*dataOn_} << kDataOnBit | uint64_t{*sda_} << kSdaBit |
                    uint64_t{*sdaOn_} << kSdaOnBit | uint64_t{*fr_} << kFrBit |
                    uint64_t{*frame_} << kFrameBit | uint64_t{*gpo_} << kGpoBit |
                    uint64_t{*hertz_} << 32) ^
                   invertedSignals_;
    if (all >> kDataOnBit & 1) {
      all ^= wideDataOut_ ? *static_cast<const uint16_t*>(dataOut_)
                          : *static_cast<const uint8_t*>(dataOut_);
    } else {
      all &= ~uint64_t{0xFFFF};
    }
    return all >> kSdaOnBit & 1 ? all : all & ~(uint64_t{1} << kSdaBit);
  }

  Vdut dut_;
  const Settings& settings_;
  std::map<std::string, Storage> ports_ = listPorts();
  uint8_t unconnected_ = 0;

  const Input osc_ = input("osc_i"), temp_ = input("temp_i"), data_ = input("d_i");
  const Input clOn_ = input("cl_on_i"), sync_ = input("sync_i");
  const Input frIn_ = input("fr_i"), dofb_ = input("dofb_i");
  std::vector<Input> busPins_;  // in the order of Pin
  std::vector<uint8_t*> clocks_;

  const uint8_t *dataOn_, *sda_, *sdaOn_, *fr_, *frame_, *gpo_;
  const uint32_t* hertz_;
  const void *dataOut_, *com_, *seg_;
  bool wideDataOut_;
  uint64_t invertedSignals_ = 0;
};

}  // namespace lcdsim
