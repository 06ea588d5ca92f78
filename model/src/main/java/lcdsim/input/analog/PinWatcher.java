package lcdsim.input.analog;

import java.util.ArrayList;
import java.util.List;
import lcdsim.input.analog.SignalChecks.Probe;
import lcdsim.input.analog.VoltageBand.Side;
import lcdsim.session.Options;
import lcdsim.vcd.Waveform;
import org.jspecify.annotations.Nullable;

/** Gathers each instant of a waveform into the state of all pins, for {@link SignalChecks}. */
final class PinWatcher implements ThresholdWaveform.Observer {
  private final List<Tap> taps = new ArrayList<>();
  private final List<Probe> sampled = new ArrayList<>();
  private final SignalChecks checks;
  private final long sincePs;
  private final long untilPs;
  private int tiedHigh;
  private int tiedLow;
  private long timePs;
  private boolean pending;

  PinWatcher(SignalChecks checks, Options options) {
    this.checks = checks;
    sincePs = options.sincePs;
    untilPs = options.untilPs;
  }

  /** Follows a pin; {@code line} is null unless its channel is in volts. */
  void add(AnalogPins.Wire wire, @Nullable ProbedLine line) {
    if (wire.channel() != null) {
      taps.add(new Tap(wire, wire.channel().id(), line));
    } else if (wire.inverted()) {
      tiedHigh |= wire.pin();
    } else {
      tiedLow |= wire.pin();
    }
  }

  @Override
  public void before(Waveform file) {
    if (file.time() != timePs) {
      ended();
    }
    timePs = file.time();
    pending = true;
    for (int i = 0; i < taps.size(); i++) {
      if (taps.get(i).id == file.id()) {
        taps.get(i).take(file);
      }
    }
  }

  @Override
  public void ended() {
    if (!pending) {
      return;
    }
    int high = tiedHigh;
    int low = tiedLow;
    int between = 0;
    for (int i = 0; i < taps.size(); i++) {
      Tap tap = taps.get(i);
      Side level = tap.line == null ? tap.logicLevel : tap.line.level();
      int pin = level == Side.INSIDE ? 0 : tap.wire.pin();
      boolean isHigh = (level == Side.ABOVE) != tap.wire.inverted();
      high |= isHigh ? pin : 0;
      low |= isHigh ? 0 : pin;
      between |= tap.line != null && tap.line.side() == Side.INSIDE ? pin : 0;
    }
    checks.take(timePs, sampled, high, low, between, timePs >= sincePs && timePs <= untilPs);
    sampled.clear();
    pending = false;
  }

  private final class Tap {
    final AnalogPins.Wire wire;
    final int id;
    final @Nullable ProbedLine line;

    /**
     * Null for a logic channel, and for an inverted one, whose volts are not those at the chip's
     * pin.
     */
    final @Nullable Probe probe;

    Side logicLevel = Side.INSIDE;

    Tap(AnalogPins.Wire wire, int id, @Nullable ProbedLine line) {
      this.wire = wire;
      this.id = id;
      this.line = line;
      probe = line == null || wire.inverted() ? null : new Probe(wire.pin(), wire.name(), line);
    }

    void take(Waveform file) {
      if (line == null) {
        Side known = (file.value() >>> wire.bit() & 1) == 0 ? Side.BELOW : Side.ABOVE;
        logicLevel = (file.unknown() >>> wire.bit() & 1) == 0 ? known : Side.INSIDE;
      } else if (probe != null && !sampled.contains(probe)) {
        sampled.add(probe);
      }
    }
  }
}
