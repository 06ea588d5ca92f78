// What JavaCPP binds: Bridge.java declares these functions. They reach each build of some RTL
// through dlopen, so the JNI glue is compiled once and builds cannot see each other's symbols.
#pragma once

#include <dlfcn.h>

#include <stdexcept>

#include "instance.h"

namespace lcdsim {

template <class Kind = Instance>
Kind* at(long long handle) {
  return static_cast<Kind*>(reinterpret_cast<Instance*>(handle));
}

// A library stays loaded, since Verilator's runtime leaves destructors with every thread.
inline const Library& load(const char* path) {
  void* loaded = dlopen(path, RTLD_NOW | RTLD_LOCAL);
  void* library = loaded == nullptr ? nullptr : dlsym(loaded, "lcdsim_library");
  if (library == nullptr) throw std::runtime_error(dlerror());
  return *static_cast<const Library*>(library);
}

inline const char* ports(const char* library) { return load(library).ports; }

inline long long create(const char* library, const char* settings) {
  return reinterpret_cast<long long>(load(library).create(settings));
}

inline int run(long long handle, const void* inputs, int count, void* outputs, int capacity) {
  return at<ChipInstance>(handle)->run(inputs, count, outputs, capacity);
}

inline long long ticks(long long handle) { return at<ChipInstance>(handle)->ticks(); }
inline const char* failure(long long handle) { return at(handle)->failure(); }
inline void writeCoverage(long long handle, const char* path) {
  at<ChipInstance>(handle)->writeCoverage(path);
}

inline void share(long long handle, void* words) { at<ModuleInstance>(handle)->share(words); }
inline bool evaluate(long long handle, long long time) {
  return at<ModuleInstance>(handle)->evaluate(time);
}
inline bool finish(long long handle) { return at<ModuleInstance>(handle)->finish(); }

inline void destroy(long long handle) { delete at(handle); }

}  // namespace lcdsim
