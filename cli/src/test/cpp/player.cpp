// Plays the host's side of the file "stimulus", as player.sv does, and checks the wires 1 ps before
// and after each line. Usage: player [MODE], with the board in $LCDSIM_OPTIONS.
//
//   twins      a second chip listens on the same wires
//   push-pull  the host never lets go of SDA
//   unbound    a0 and wr_n are left open
//   forgets    the bench returns 0 without closing the module
#include <lcdsim_systemc.h>

#include <array>
#include <fstream>
#include <iostream>
#include <memory>
#include <string>

using namespace sc_core;

namespace {

constexpr unsigned kSda = 4, kD = 16;

class Player : public sc_module {
 public:
  std::array<sc_signal<bool>, 11> pins;  // by their bits in the pin word
  sc_signal_resolved sda;
  sc_signal_rv<16> d;
  bool pushPull = false;

  SC_CTOR(Player) { SC_THREAD(play); }

  void connect(lcdsim_module& lcd, bool all) {
    const std::array<sc_in<bool>*, 11> ports = {&lcd.rst_n, &lcd.cs_n, &lcd.a0,        &lcd.scl,
                                                nullptr,    &lcd.wr_n, &lcd.rd_n,      &lcd.e,
                                                &lcd.rw,    &lcd.cl,   &lcd.cs_slave_n};
    for (size_t bit = 0; bit < ports.size(); bit++) {
      const bool open = !all && (ports[bit] == &lcd.a0 || ports[bit] == &lcd.wr_n);
      if (ports[bit] && !open) ports[bit]->bind(pins[bit]);
    }
    lcd.sda(sda);
    lcd.d(d);
  }

 private:
  uint32_t checked_ = 0, expected_ = 0;
  int mismatches_ = 0;

  void play() {
    std::ifstream file("stimulus");
    file >> std::hex >> checked_;
    const sc_time ps(1, SC_PS);
    uint64_t at;
    for (uint32_t levels, driven, expected; file >> at >> levels >> driven >> expected;) {
      const sc_time time = ps * static_cast<double>(at);
      if (time > sc_time_stamp() + ps) checkAfter(time - ps - sc_time_stamp());
      if (time > sc_time_stamp()) wait(ps);
      for (size_t bit = 0; bit < pins.size(); bit++) pins[bit] = (levels >> bit & 1) != 0;
      if (pushPull) driven |= 1u << kSda;
      sda = driven >> kSda & 1 ? sc_dt::sc_logic((levels >> kSda & 1) != 0) : sc_dt::SC_LOGIC_Z;
      d = driven >> kD & 1 ? sc_dt::sc_lv<16>(levels >> kD) : sc_dt::sc_lv<16>(sc_dt::SC_LOGIC_Z);
      expected_ = expected;
      checkAfter(ps);
    }
    std::cout << mismatches_ << " mismatches" << std::endl;
    sc_stop();
  }

  // The stimulus has a 1 for z and x.
  void checkAfter(const sc_time& delay) {
    wait(delay);
    uint32_t wires = uint32_t{sda.read() != sc_dt::SC_LOGIC_0} << kSda;
    for (int i = 0; i < 16; i++) wires |= uint32_t{d.read().get_bit(i) != sc_dt::Log_0} << kD << i;
    mismatches_ += ((wires ^ expected_) & checked_) != 0;
  }
};

}  // namespace

int sc_main(int argc, char* argv[]) {
  const std::string mode = argc > 1 ? argv[1] : "";
  // Finer than the link's picoseconds, which the module must convert to.
  sc_set_time_resolution(100, SC_FS);
  Player player("player");
  player.pushPull = mode == "push-pull";
  lcdsim_module lcd("lcd", "");
  player.connect(lcd, mode != "unbound");
  std::unique_ptr<lcdsim_module> twin;
  if (mode == "twins") {
    twin = std::make_unique<lcdsim_module>("twin", "");
    player.connect(*twin, true);
  }
  sc_start();
  return mode == "forgets" ? 0 : lcd.close();
}
