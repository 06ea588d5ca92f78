#include "lcdsim_systemc.h"

#include <cmath>
#include <vector>

#include "../simulator/lcdsim_peer.h"

using lcdsim_detail::Peer;

namespace {

// The pins of one instant must reach the chip together, so the module waits for the delta cycles to
// end. The wait is bounded, since a second module waits in the same way.
constexpr int kMaxSettlingDeltas = 32;

constexpr int kDataLines = 16;
constexpr uint32_t kDataBits = 0xFFFFu << LCDSIM_D_SHIFT;
constexpr uint32_t kAllBits = ~0u;

// The pins that may stay unbound although the bus has them, and then rest.
constexpr uint32_t kOnlyForReads = LCDSIM_BIT_RD | LCDSIM_BIT_RW;

// SystemC numbers 0, 1, Z and X as the link does: bit 0 is the value, and bit 1 says unknown.
static_assert(sc_dt::Log_1 == 1 && sc_dt::Log_Z == 2 && sc_dt::Log_X == 3, "sc_logic's numbering");

sc_dt::sc_logic_value_t levelOf(uint32_t value, uint32_t unknown, uint32_t bit) {
  return static_cast<sc_dt::sc_logic_value_t>((value & bit ? 1 : 0) | (unknown & bit ? 2 : 0));
}

int resolutionExponent() {
  return static_cast<int>(std::lround(std::log10(sc_core::sc_get_time_resolution().to_seconds())));
}

}  // namespace

struct lcdsim_module::State {
  struct Input {
    sc_core::sc_in<bool>* port;
    uint32_t bit;
  };

  explicit State(Peer& created) : peer(created) {}

  Peer& peer;
  std::vector<Input> inputs;
  lcdsim_detail::Ticks ticks{0};
  sc_core::sc_event wake;
  int deltas = 0;

  // SystemC wants every port bound, so these take the ones that the bench leaves open.
  uint32_t unbound = 0;
  sc_core::sc_signal<bool> openInput{"open_input"};
  sc_core::sc_signal_resolved openSda{"open_sda"};
  sc_core::sc_signal_rv<kDataLines> openD{"open_d"};
};

lcdsim_module::lcdsim_module(const sc_core::sc_module_name& instance, const std::string& options)
    : sc_module(instance), state_(new State(Peer::create(name(), options))) {
  state_->inputs = {
      {&rst_n, LCDSIM_BIT_RST}, {&cs_n, LCDSIM_BIT_CS},
      {&a0, LCDSIM_BIT_A0},     {&scl, LCDSIM_BIT_SCL},
      {&wr_n, LCDSIM_BIT_WR},   {&rd_n, LCDSIM_BIT_RD},
      {&e, LCDSIM_BIT_E},       {&rw, LCDSIM_BIT_RW},
      {&cl, LCDSIM_BIT_CL},     {&cs_slave_n, LCDSIM_BIT_CS_SLAVE},
  };
#if SC_VERSION_MAJOR < 3
  SC_HAS_PROCESS(lcdsim_module);
#endif
  SC_METHOD(step);
  for (const State::Input& input : state_->inputs) sensitive << *input.port;
  sensitive << sda << d << state_->wake;
}

lcdsim_module::~lcdsim_module() { state_->peer.finish(); }

void lcdsim_module::stop_on_error(bool stop) { state_->peer.stopsOnError = stop; }

int lcdsim_module::close() {
  Peer& peer = state_->peer;
  peer.start();
  peer.statusIsTaken = true;
  if (peer.isRunning()) {
    peer.advanceTo(state_->ticks.toPs(sc_core::sc_time_stamp().value()));
    // A resolved signal has a driver for each process, so only step() can let go of the lines.
    if (sc_core::sc_is_running()) state_->wake.notify(sc_core::SC_ZERO_TIME);
  }
  return peer.finish();
}

void lcdsim_module::before_end_of_elaboration() {
  State& state = *state_;
  state.peer.start();
  std::string missing;
  const auto bindIfOpen = [&](auto& port, auto& signal, uint32_t bits) {
    if (port.bind_count() > 0) return;
    port.bind(signal);
    state.unbound |= bits;
    if (bits & state.peer.connected() & ~kOnlyForReads) {
      missing += (missing.empty() ? "" : ", ") + std::string(port.basename());
    }
  };
  for (const State::Input& input : state.inputs) bindIfOpen(*input.port, state.openInput, input.bit);
  bindIfOpen(sda, state.openSda, LCDSIM_BIT_SDA);
  bindIfOpen(d, state.openD, kDataBits);
  if (state.peer.isRunning() && !missing.empty()) {
    state.peer.refuse("this bus needs " + missing +
                      "; bind each to a signal, also if the board ties it high or low");
  }
}

void lcdsim_module::start_of_simulation() {
  state_->ticks = lcdsim_detail::Ticks(resolutionExponent());
}

void lcdsim_module::step() {
  State& state = *state_;
  Peer& peer = state.peer;
  if (!peer.isRunning()) {
    drive(0, kAllBits);
    if (!peer.statusIsTaken) stopSimulation();
    return;
  }
  if (!peer.advanceTo(state.ticks.toPs(sc_core::sc_time_stamp().value()))) return stopSimulation();
  if (sendWires()) state.deltas = 0;
  if (peer.isSampleDue()) {
    if (sc_core::sc_pending_activity_at_current_time() && state.deltas++ < kMaxSettlingDeltas) {
      return state.wake.notify(sc_core::SC_ZERO_TIME);
    }
    state.deltas = 0;
    if (!peer.sample()) return stopSimulation();
    drive(peer.state().chip_value, peer.state().chip_unknown);
  }
  state.wake.cancel();
  if (peer.alarmPs() != LCDSIM_NEVER) {
    state.wake.notify(
        sc_core::sc_time::from_value(state.ticks.atLeast(peer.alarmPs() - peer.nowPs())));
  }
}

bool lcdsim_module::sendWires() {
  uint32_t value = 0, unknown = 0;
  const auto add = [&](int level, uint32_t bit) {
    value |= level & 1 ? bit : 0;
    unknown |= level & 2 ? bit : 0;
  };
  for (const State::Input& input : state_->inputs) add(input.port->read(), input.bit);
  add(sda.read().value(), LCDSIM_BIT_SDA);
  for (int i = 0; i < kDataLines; i++) add(d.read().get_bit(i), 1u << (LCDSIM_D_SHIFT + i));
  const uint32_t unbound = state_->unbound;
  return state_->peer.setWires((value & ~unbound) | (state_->peer.idle() & unbound), unknown);
}

void lcdsim_module::drive(uint32_t value, uint32_t unknown) {
  sda.write(sc_dt::sc_logic(levelOf(value, unknown, LCDSIM_BIT_SDA)));
  sc_dt::sc_lv<kDataLines> lines;
  for (int i = 0; i < kDataLines; i++) {
    lines.set_bit(i, levelOf(value, unknown, 1u << (LCDSIM_D_SHIFT + i)));
  }
  d.write(lines);
}

void lcdsim_module::stopSimulation() {
  state_->peer.finish();
  // SystemC warns of a second call, which several modules would make.
  static bool stopped = false;
  if (!std::exchange(stopped, true)) sc_core::sc_stop();
}
