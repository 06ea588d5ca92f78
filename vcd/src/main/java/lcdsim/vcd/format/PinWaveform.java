package lcdsim.vcd.format;

import java.util.ArrayList;
import java.util.List;
import lcdsim.io.Source;
import lcdsim.vcd.Channel;
import lcdsim.vcd.Waveform;

/** What logic analysers' files have in common: channels of one bit, without scopes. */
public abstract class PinWaveform implements Waveform {
  public static final int UNKNOWN_LEVEL = 3;

  public final Source source;
  public long time;
  public int id;

  /** Bit 0 is the value and bit 1 the unknown flag. */
  public int level;

  private final List<Channel> channels;

  public PinWaveform(Source source, List<String> names) {
    this.source = source;
    List<Channel> pins = new ArrayList<>();
    for (String name : names) {
      pins.add(new Channel(pins.size(), List.of(), name, 1, Channel.Kind.LOGIC));
    }
    channels = List.copyOf(pins);
  }

  @Override
  public final String source() {
    return source.name();
  }

  @Override
  public final List<Channel> channels() {
    return channels;
  }

  @Override
  public final long time() {
    return time;
  }

  @Override
  public final int id() {
    return id;
  }

  @Override
  public final long value() {
    return level & 1;
  }

  @Override
  public final long unknown() {
    return level >> 1;
  }

  @Override
  public final double real() {
    return unknown() == 0 ? level : Double.NaN;
  }

  @Override
  public final String text() {
    return "01zx".substring(level, level + 1);
  }

  @Override
  public final List<String> warnings() {
    return source.warnings();
  }

  @Override
  public final double progress() {
    return source.progress();
  }

  @Override
  public final void close() {
    source.close();
  }
}
