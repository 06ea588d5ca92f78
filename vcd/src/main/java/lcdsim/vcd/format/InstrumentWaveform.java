package lcdsim.vcd.format;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import lcdsim.io.Source;
import lcdsim.vcd.Channel;
import lcdsim.vcd.Waveform;

/**
 * What the files of logic analysers and oscilloscopes have in common: channels without scopes or
 * aliases, of at most 64 bits or in volts. A channel in volts reports every sample as a change.
 */
public abstract class InstrumentWaveform implements Waveform {
  protected final Source source;
  protected long time;
  protected int id;
  protected long value;
  protected long unknown;
  protected double volts;

  private final List<Channel> channels;

  protected InstrumentWaveform(Source source, List<Channel> channels) {
    this.source = source;
    this.channels = withDistinctNames(channels);
  }

  /** A second CLK becomes "CLK (2)", so that the user can name either. */
  private static List<Channel> withDistinctNames(List<Channel> channels) {
    Map<String, Integer> seen = new HashMap<>();
    List<Channel> distinct = new ArrayList<>();
    for (Channel channel : channels) {
      String key = channel.kind() + channel.name();
      int occurrence = seen.getOrDefault(key, 0) + 1;
      seen.put(key, occurrence);
      String name = occurrence == 1 ? channel.name() : channel.name() + " (" + occurrence + ")";
      distinct.add(
          new Channel(
              channel.id(), List.of(), name, channel.width(), channel.kind(), channel.ascending()));
    }
    return List.copyOf(distinct);
  }

  /** A channel of one bit for each name. */
  public static List<Channel> pins(List<String> names) {
    List<Channel> pins = new ArrayList<>();
    for (String name : names) {
      pins.add(new Channel(pins.size(), List.of(), name, 1, Channel.Kind.LOGIC));
    }
    return pins;
  }

  public static Channel analog(int id, String name) {
    return new Channel(id, List.of(), name, Double.SIZE, Channel.Kind.REAL);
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
  public long time() {
    return time;
  }

  @Override
  public final int id() {
    return id;
  }

  @Override
  public final long value() {
    return value;
  }

  @Override
  public final long unknown() {
    return unknown;
  }

  @Override
  public final double real() {
    if (channels.get(id).kind() == Channel.Kind.REAL) {
      return volts;
    }
    return unknown == 0 ? (double) value : Double.NaN;
  }

  @Override
  public final String text() {
    Channel channel = channels.get(id);
    if (channel.kind() == Channel.Kind.REAL) {
      return Double.toString(volts);
    }
    StringBuilder bits = new StringBuilder();
    for (int bit = channel.width() - 1; bit >= 0; bit--) {
      bits.append((unknown >>> bit & 1) != 0 ? 'x' : (value >>> bit & 1) != 0 ? '1' : '0');
    }
    return bits.toString();
  }

  @Override
  public final List<String> notes() {
    return source.notes();
  }

  @Override
  public final List<String> warnings() {
    return source.warnings();
  }

  @Override
  public double progress() {
    return source.progress();
  }

  @Override
  public final void close() {
    source.close();
  }
}
