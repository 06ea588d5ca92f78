package lcdsim.bus;

import lcdsim.check.Findings;
import lcdsim.check.timing.TimingChecker;
import lcdsim.kernel.Simulation;

/** What the parts of one chip's bus interface share. */
public record BusContext(
    Simulation simulation,
    Pins pins,
    Device device,
    TimingChecker timing,
    Findings findings,
    RunStart runStart) {}
