package lcdsim.input.analog;

import java.util.ArrayList;
import java.util.List;
import lcdsim.Bus;
import lcdsim.chip.ChipSpec;
import lcdsim.chip.InputRatings;
import lcdsim.session.Options;
import lcdsim.session.Report;
import lcdsim.session.Setup;
import lcdsim.vcd.Channel;
import lcdsim.vcd.Sampling;
import lcdsim.vcd.Waveform;
import org.jspecify.annotations.Nullable;

/**
 * The pins of a capture that were recorded in volts. Call {@link #connect} to say which channel is
 * which pin, then read {@link #waveform}, which shows those channels as logic levels. A file
 * without such channels passes through untouched.
 */
public final class AnalogPins {
  /**
   * Where one pin gets its level.
   *
   * @param pin its bit of the pin word
   * @param channel null for a constant low, which {@code inverted} makes high
   */
  public record Wire(int pin, String name, @Nullable Channel channel, int bit, boolean inverted) {}

  private final Waveform file;
  private final Options options;
  private final @Nullable ThresholdWaveform thresholds;
  private @Nullable AnalogVerdict verdict;

  public AnalogPins(Waveform file, Options options) {
    this.file = file;
    this.options = options;
    List<Channel> analog =
        file.sampling().origin() == Sampling.Origin.EXACT
            ? List.of()
            : AnalogChannels.usable(file.channels(), options.channelMap);
    thresholds = analog.isEmpty() ? null : new ThresholdWaveform(file, analog);
  }

  public Waveform waveform() {
    return thresholds == null ? file : thresholds;
  }

  /** Takes every pin of the bus. Call it before the waveform's channels are selected. */
  public void connect(ChipSpec chip, Bus bus, List<Wire> wires) {
    if (thresholds == null) {
      return;
    }
    double vdd = options.vdd == null ? new Setup(chip).vdd() : options.vdd;
    InputRatings ratings = chip.inputRatings(bus, vdd);
    List<String> probed = new ArrayList<>();
    List<String> others = new ArrayList<>();
    boolean anyInVolts = false;
    for (Wire wire : wires) {
      Channel channel = wire.channel();
      boolean inVolts = channel != null && thresholds.converts(channel.id());
      if (channel != null) {
        (inVolts && !wire.inverted() ? probed : others).add(wire.name());
      }
      if (channel != null && inVolts) {
        thresholds.attach(channel.id(), new ProbedLine(ratings, vdd));
        anyInVolts = true;
      }
    }
    if (anyInVolts) {
      LevelFaults faults = new LevelFaults(ratings, vdd, options.vdd == null);
      String table = chip.title() + ", " + bus.title();
      long samplePs = file.sampling().periodPs();
      verdict = new AnalogVerdict(table, bus, ratings, faults, samplePs, probed, others);
      PinWatcher watcher = new PinWatcher(verdict.checks(), options);
      for (Wire wire : wires) {
        watcher.add(wire, wire.channel() == null ? null : thresholds.line(wire.channel().id()));
      }
      thresholds.observe(watcher);
    }
  }

  /** Adds the findings about voltages and edges to the report. Call it once reading has stopped. */
  public Report review(Report report) {
    return verdict == null ? report : verdict.addTo(report);
  }
}
