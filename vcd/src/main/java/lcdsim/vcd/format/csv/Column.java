package lcdsim.vcd.format.csv;

import java.util.List;
import lcdsim.vcd.Channel;
import lcdsim.vcd.format.InstrumentWaveform;

/**
 * A CSV column that is a channel.
 *
 * @param index where it is in a row
 * @param radix of a vector; 0 if it is not known
 * @param ascending as in {@link Channel}
 * @param voltsPerUnit 0 for logic
 */
record Column(
    int index, String name, int width, int radix, boolean ascending, double voltsPerUnit) {
  static Column level(int index, String name) {
    return new Column(index, name, 1, 2, false, 0);
  }

  static Column volts(int index, String name, double voltsPerUnit) {
    return new Column(index, name, 0, 0, false, voltsPerUnit);
  }

  boolean isVolts() {
    return voltsPerUnit > 0;
  }

  Channel channel(int id) {
    return isVolts()
        ? InstrumentWaveform.analog(id, name)
        : new Channel(id, List.of(), name, width, Channel.Kind.LOGIC, ascending);
  }
}
