// How a design is wired and run. HarnessSettings.java writes these as lines of text.
#pragma once

#include <cstdint>
#include <map>
#include <set>
#include <sstream>
#include <string>

namespace lcdsim {

struct Settings {
  uint32_t bus = 0, straps = 0;

  // The design's name for a port of the contract, where that differs; "-" leaves the port out.
  std::map<std::string, std::string> names;
  std::set<std::string> inverted;

  // Inputs outside the contract: their levels, or their rates. A clock of rate 0 runs only to settle.
  std::map<std::string, uint64_t> ties;
  std::map<std::string, uint32_t> clocks;

  // The cycles of those clocks that follow each change of an input before the next.
  int settleCycles = 0;

  // The oscillator's rate comes with the inputs, and not from osc_hz_o.
  bool followsInputs = false;

  // Cycles of osc_i that empty the design's output pipeline when the oscillator stops.
  int flushCycles = 0;

  bool hasSlave = false;
  uint32_t slaveStraps = 0;

  bool quiet = false;

  // Where a build with --trace writes its signals between those times.
  std::string tracePath;
  int64_t traceFrom = 0, traceTo = 0;

  static Settings parse(const std::string& text) {
    Settings s;
    std::istringstream in(text);
    for (std::string key, name; in >> key;) {
      if (key == "board") in >> s.bus >> s.straps;
      if (key == "name" && in >> name) in >> s.names[name];
      if (key == "invert" && in >> name) s.inverted.insert(name);
      if (key == "tie" && in >> name) in >> s.ties[name];
      if (key == "clock" && in >> name) in >> s.clocks[name];
      if (key == "settle") in >> s.settleCycles;
      if (key == "follow") s.followsInputs = true;
      if (key == "flush") in >> s.flushCycles;
      if (key == "slave" && in >> s.slaveStraps) s.hasSlave = true;
      if (key == "quiet") s.quiet = true;
      if (key == "trace") std::getline(in >> s.traceFrom >> s.traceTo >> std::ws, s.tracePath);
    }
    return s;
  }
};

}  // namespace lcdsim
