package lcdsim.input.analog;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import lcdsim.input.analog.VoltageBand.Side;
import lcdsim.io.InputException;
import lcdsim.io.Text;
import lcdsim.io.Units;
import lcdsim.vcd.Channel;
import lcdsim.vcd.SampleReader;
import lcdsim.vcd.Sampling;
import lcdsim.vcd.Waveform;
import org.jspecify.annotations.Nullable;

/**
 * Shows some channels in volts as logic. A channel goes high at the first sample that reaches VIH,
 * and low at the first that reaches VIL. It is x until it has reached either.
 */
final class ThresholdWaveform implements Waveform {
  /** No probe on a logic board reads this much; a file that says so is not in volts. */
  private static final double IMPLAUSIBLE_VOLTS = 1000;

  /** Sees every change in the file before this waveform handles it. */
  interface Observer {
    /**
     * The file is at a new change. If that is in volts, its {@link ProbedLine} has not taken it
     * yet.
     */
    void before(Waveform file);

    void ended();
  }

  private final Waveform file;
  private final List<Channel> channels;
  private final BitSet converted = new BitSet();
  private final BitSet reported = new BitSet();
  private final @Nullable ProbedLine[] lines;
  private @Nullable Observer observer;
  private @Nullable ProbedLine current;
  private boolean anySelected = true;

  ThresholdWaveform(Waveform file, List<Channel> analog) {
    this.file = file;
    for (Channel channel : analog) {
      converted.set(channel.id());
    }
    List<Channel> shown = new ArrayList<>();
    for (Channel each : file.channels()) {
      shown.add(
          converted.get(each.id())
              ? new Channel(each.id(), each.scope(), each.name(), 1, Channel.Kind.LOGIC)
              : each);
    }
    channels = List.copyOf(shown);
    lines = new ProbedLine[channels.size()];
  }

  boolean converts(int id) {
    return converted.get(id);
  }

  /** Gives a channel in volts its thresholds. Without them it reports no changes. */
  void attach(int id, ProbedLine line) {
    lines[id] = line;
  }

  @Nullable ProbedLine line(int id) {
    return lines[id];
  }

  void observe(Observer observer) {
    this.observer = observer;
  }

  @Override
  public void select(BitSet ids) {
    BitSet read = (BitSet) ids.clone();
    anySelected = false;
    for (int id = converted.nextSetBit(0); id >= 0; id = converted.nextSetBit(id + 1)) {
      read.set(id, ids.get(id) && lines[id] != null);
      anySelected |= read.get(id);
    }
    file.select(read);
  }

  @Override
  public void tolerate(BitSet ids) {
    file.tolerate(ids);
  }

  @Override
  public Optional<SampleReader> samples() {
    return anySelected ? Optional.empty() : file.samples();
  }

  @Override
  public boolean next() {
    while (file.next()) {
      if (observer != null) {
        observer.before(file);
      }
      current = lines[file.id()];
      if (current == null ? !converts(file.id()) : takeSample(current)) {
        return true;
      }
    }
    if (observer != null) {
      observer.ended();
    }
    return false;
  }

  /** Whether the level changes with the file's current sample. */
  private boolean takeSample(ProbedLine line) {
    if (!(Math.abs(file.real()) < IMPLAUSIBLE_VOLTS)) {
      throw InputException.in(
          source(),
          Text.quoted(channels.get(id()).name())
              + " is "
              + file.text()
              + " V at "
              + Units.time(time())
              + ". Check its unit, and that the signal stayed on the oscilloscope's screen");
    }
    Side before = line.level();
    line.take(file.time(), file.real());
    boolean first = !reported.get(id());
    reported.set(id());
    return first || line.level() != before;
  }

  @Override
  public String source() {
    return file.source();
  }

  @Override
  public List<Channel> channels() {
    return channels;
  }

  @Override
  public Sampling sampling() {
    return file.sampling();
  }

  @Override
  public long time() {
    return file.time();
  }

  @Override
  public int id() {
    return file.id();
  }

  @Override
  public long value() {
    return current == null ? file.value() : current.level() == Side.BELOW ? 0 : 1;
  }

  @Override
  public long unknown() {
    return current == null ? file.unknown() : current.level() == Side.INSIDE ? 1 : 0;
  }

  @Override
  public double real() {
    return file.real();
  }

  @Override
  public String text() {
    return current == null ? file.text() : unknown() != 0 ? "x" : Long.toString(value());
  }

  @Override
  public double progress() {
    return file.progress();
  }

  @Override
  public List<String> notes() {
    return file.notes();
  }

  @Override
  public List<String> warnings() {
    return file.warnings();
  }

  @Override
  public void close() {
    file.close();
  }
}
