// What the RTL prints, and how it ends a simulation.
#pragma once

#include <cstdarg>
#include <cstdio>
#include <cstring>
#include <stdexcept>
#include <string>

namespace lcdsim {

// Set for the replays of a run whose text has been shown already.
inline thread_local bool quiet = false;

// Verilator prints why an assertion failed, and then calls $stop.
inline thread_local std::string failedAssertion;

}  // namespace lcdsim

// What the RTL displays is no result, so it stays out of standard output.
int lcdsim_printf(const char* format, ...) {
  va_list arguments, again;
  va_start(arguments, format);
  va_copy(again, arguments);
  std::string text(static_cast<size_t>(std::vsnprintf(nullptr, 0, format, arguments)), '\0');
  std::vsnprintf(text.data(), text.size() + 1, format, again);
  va_end(again);
  va_end(arguments);
  if (const char* assertion = std::strstr(text.c_str(), "Assertion failed")) {
    lcdsim::failedAssertion = assertion;
  } else if (!lcdsim::quiet) {
    std::fputs(text.c_str(), stderr);
  }
  return static_cast<int>(text.size());
}

// RtlStop.java reads this text: the file, the line and the cause, one on each line.
void vl_fatal(const char* file, int line, const char*, const char* message) {
  std::string cause;
  cause.swap(lcdsim::failedAssertion);
  throw std::runtime_error(std::string(file) + "\n" + std::to_string(line) + "\n" +
                           (cause.empty() ? message : cause));
}

void vl_finish(const char* file, int line, const char* scope) {
  vl_fatal(file, line, scope, "Verilog $finish");
}
