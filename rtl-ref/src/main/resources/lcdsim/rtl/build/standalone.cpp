// The harness as a program, which plays a stimulus file with no JVM and no model beside it.
#include <cinttypes>
#include <cstdio>
#include <vector>

#include "harness.h"
#if VM_TRACE
#include "verilated_vcd_c.h"
#endif

namespace lcdsim {
namespace {

// A stimulus file is this, and then Inputs.
struct Header {
  char magic[8];
  uint32_t bus;
  uint32_t straps;
};

#if VM_TRACE
// Dumps when a pin or an output has changed, and not on the oscillator's other edges.
class Trace {
 public:
  Trace(Vdut& dut, const char* path) {
    if (path == nullptr) return;
    dut.trace(&file_, 99);
    file_.open(path);
    if (!file_.isOpen()) throw std::runtime_error(std::string(path) + ": cannot write");
  }

  void dump(int64_t time) {
    if (time != dumpedAt_ && file_.isOpen()) file_.dump(static_cast<uint64_t>(time));
    dumpedAt_ = time;
  }

 private:
  VerilatedVcdC file_;
  int64_t dumpedAt_ = -1;
};
#else
class Trace {
 public:
  Trace(Vdut&, const char* path) {
    if (path != nullptr) throw std::runtime_error("this program was built without --trace");
  }

  void dump(int64_t) {}
};
#endif

void run(const char* stimulusPath, const char* tracePath) {
  FILE* stimulus = std::fopen(stimulusPath, "rb");
  Header header;
  if (stimulus == nullptr || std::fread(&header, sizeof header, 1, stimulus) != 1 ||
      std::memcmp(header.magic, "lcdstim1", sizeof header.magic) != 0) {
    throw std::runtime_error(std::string(stimulusPath) + ": not a readable stimulus file");
  }
  VerilatedContext context;
  Settings settings;
  settings.bus = header.bus;
  settings.straps = header.straps;
  Harness harness(context, settings);
  Trace trace(harness.dut(), tracePath);

  int64_t changes = 0, changedAt = 0;
  const auto onChange = [&] {
    changes += harness.outputs().time != changedAt;
    changedAt = harness.outputs().time;
    trace.dump(changedAt);
    return true;
  };
  std::vector<Inputs> block(4096);
  while (const size_t count = std::fread(block.data(), sizeof(Inputs), block.size(), stimulus)) {
    for (size_t i = 0; i < count; ++i) {
      harness.play(block[i], onChange);
      trace.dump(block[i].time);
    }
  }
  std::fclose(stimulus);
  std::printf("%" PRId64 " oscillator edges, %" PRId64 " output changes\n", harness.ticks(),
              changes);
}

}  // namespace
}  // namespace lcdsim

int main(int argc, char** argv) {
  if (argc < 2 || argc > 3) {
    std::fprintf(stderr, "usage: %s STIMULUS [VCD]\n", argv[0]);
    return 2;
  }
  try {
    lcdsim::run(argv[1], argc == 3 ? argv[2] : nullptr);
    return 0;
  } catch (const std::exception& e) {
    std::fprintf(stderr, "%s\n", e.what());
    return 2;
  }
}
