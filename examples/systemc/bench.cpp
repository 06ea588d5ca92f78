// A host on an 8080 bus draws a frame on an ST7539, and reads a column back.
// With --faulty the host forgets to let go of the data lines before it reads.
#include <lcdsim_systemc.h>

#include <iostream>
#include <string>

using namespace sc_core;

class Host : public sc_module {
 public:
  sc_out<bool> rst_n{"rst_n"}, cs_n{"cs_n"}, a0{"a0"}, wr_n{"wr_n"}, rd_n{"rd_n"};
  sc_inout_rv<16> d{"d"};
  bool faulty = false;

  SC_CTOR(Host) { SC_THREAD(run); }

 private:
  static constexpr bool kCommand = false, kData = true;
  static constexpr int kWidth = 128, kPages = 8;

  const sc_time phase_{200, SC_NS};

  void run() {
    reset();
    for (int command : {0xEB, 0x81, 0x99}) write(kCommand, command);  // bias 1/9, contrast 10 V
    for (int page = 0; page < kPages; page++) {
      goToPage(page);
      const int rim = page == 0 ? 0x01 : page == kPages - 1 ? 0x80 : 0x00;
      for (int x = 0; x < kWidth; x++) write(kData, x == 0 || x == kWidth - 1 ? 0xFF : rim);
    }
    write(kCommand, 0xAF);  // display on

    goToPage(0);
    read(kData);  // the dummy read
    const auto first = read(kData), second = read(kData);
    std::cout << "columns 0 and 1 read " << first << " " << second << std::endl;
    sc_stop();
  }

  void reset() {
    rst_n = false;
    cs_n = true;
    wr_n = true;
    rd_n = true;
    wait(1, SC_MS);
    rst_n = true;
    wait(1, SC_MS);
    cs_n = false;
  }

  void goToPage(int page) {
    for (int command : {0xB0 | page, 0x10, 0x00}) write(kCommand, command);
  }

  void write(bool isData, int value) {
    a0 = isData;
    d = sc_dt::sc_lv<16>(value);
    strobe(wr_n);
  }

  sc_dt::sc_lv<8> read(bool isData) {
    a0 = isData;
    if (!faulty) d = sc_dt::sc_lv<16>(sc_dt::SC_LOGIC_Z);
    return strobe(rd_n);
  }

  // Returns the data lines as the strobe ends.
  sc_dt::sc_lv<8> strobe(sc_out<bool>& pin) {
    wait(phase_);
    pin = false;
    wait(phase_);
    const sc_dt::sc_lv<8> data = d.read().range(7, 0);
    pin = true;
    wait(phase_);
    return data;
  }
};

int sc_main(int argc, char* argv[]) {
  sc_signal<bool> rst_n, cs_n, a0, wr_n, rd_n;
  sc_signal_rv<16> d;

  Host host("host");
  host.faulty = argc > 1 && std::string(argv[1]) == "--faulty";
  host.rst_n(rst_n);
  host.cs_n(cs_n);
  host.a0(a0);
  host.wr_n(wr_n);
  host.rd_n(rd_n);
  host.d(d);

  lcdsim_module lcd("lcd", "--chip st7539 --bus i8080 --panel 128x64");
  lcd.stop_on_error();
  lcd.rst_n(rst_n);
  lcd.cs_n(cs_n);
  lcd.a0(a0);
  lcd.wr_n(wr_n);
  lcd.rd_n(rd_n);
  lcd.d(d);

  sc_start();
  return lcd.close();
}
