// A clock whose edges lie where docs/reference/cycle-contract.md puts those of the built-in oscillator.
#pragma once

#include <cstdint>
#include <limits>

namespace lcdsim {

constexpr int64_t kNever = std::numeric_limits<int64_t>::max();

// Half period h ends floor(h * 10^12 / 2f) ps after the last change of frequency. The quotient
// and the remainder are carried along, which is exact and takes no division.
class Oscillator {
 public:
  uint32_t hertz() const { return hertz_; }
  bool isHigh() const { return high_; }
  int64_t nextEdge() const { return nextEdge_; }

  // The last change of frequency. If the level was low then, half period 1 ends without an edge.
  int64_t tunedAt() const { return tunedAt_; }
  bool wasTunedHigh() const { return tunedHigh_; }

  void tune(int64_t now, uint32_t hertz) {
    hertz_ = hertz;
    tunedAt_ = now;
    tunedHigh_ = high_;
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

  void addHalfPeriod() {
    carry_ += remainder_;
    const bool overflow = carry_ >= divisor_;
    carry_ -= overflow ? divisor_ : 0;
    nextEdge_ += quotient_ + overflow;
  }

  uint32_t hertz_ = 0;
  bool high_ = false, tunedHigh_ = false;
  int64_t tunedAt_ = 0;
  int64_t nextEdge_ = kNever;
  int64_t divisor_ = 1, quotient_ = 0, remainder_ = 0, carry_ = 0;
};

}  // namespace lcdsim
