package lcdsim.bus;

import lcdsim.finding.Findings;
import lcdsim.kernel.Simulation;
import lcdsim.timing.TimingChecker;

/** What the parts of one chip's bus interface share. */
public record Port(
    Simulation simulation, Pins pins, Device device, TimingChecker timing, Findings findings) {}
