// An LCD controller for a SystemC bench. See docs/guides/systemc.md.
//
//   $ c++ bench.cpp $(lcdsim link systemc) -lsystemc
#ifndef LCDSIM_SYSTEMC_H
#define LCDSIM_SYSTEMC_H

#include <cstdint>
#include <memory>
#include <string>
#include <systemc>

class lcdsim_module : public sc_core::sc_module {
 public:
  // Ports that the bus does not have stay unbound. So may rd_n and rw, if the host never reads.
  sc_core::sc_in<bool> rst_n{"rst_n"}, cs_n{"cs_n"}, a0{"a0"}, scl{"scl"};
  sc_core::sc_in<bool> wr_n{"wr_n"}, rd_n{"rd_n"}, e{"e"}, rw{"rw"};
  sc_core::sc_in<bool> cl{"cl"}, cs_slave_n{"cs_slave_n"};
  sc_core::sc_inout_resolved sda{"sda"};
  sc_core::sc_inout_rv<16> d{"d"};  // an 8-bit bus uses bits 7 to 0

  // The options are those of `lcdsim run`, without INPUT. The chip is powered from time 0.
  lcdsim_module(const sc_core::sc_module_name& name, const std::string& options);
  ~lcdsim_module() override;

  // Makes the first finding that fails the run stop the simulation.
  void stop_on_error(bool stop = true);

  // Prints the report, writes the outputs, and returns the exit status of `lcdsim run`. It may be
  // called during the simulation or after it, and again. Else the destructor does it.
  int close();

 private:
  struct State;

  void before_end_of_elaboration() override;
  void start_of_simulation() override;
  void step();
  bool sendWires();
  void drive(uint32_t value, uint32_t unknown);
  void stopSimulation();

  const std::unique_ptr<State> state_;
};

#endif
