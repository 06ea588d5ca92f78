package lcdsim.chip;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.LongStream;
import lcdsim.output.trace.Trace;
import lcdsim.output.trace.TraceOptions;
import lcdsim.vcd.Channel;
import lcdsim.vcd.Waveform;
import lcdsim.vcd.Waveforms;

/** A trace that was written as VCD and read back. Names leave out the root scope. */
public final class Waves {
  private final Map<String, Wave> waves = new HashMap<>();

  private Waves(byte[] vcd) {
    try (Waveform file = Waveforms.open(new ByteArrayInputStream(vcd), "trace.vcd")) {
      Wave[] byId = new Wave[file.channels().size()];
      boolean[] real = new boolean[byId.length];
      for (Channel channel : file.channels()) {
        byId[channel.id()] = new Wave();
        real[channel.id()] = channel.kind() == Channel.Kind.REAL;
        waves.put(channel.path().substring(channel.path().indexOf('.') + 1), byId[channel.id()]);
      }
      while (file.next()) {
        byId[file.id()].add(file.time(), real[file.id()] ? file.real() : (double) file.value());
      }
    }
  }

  /** Traces until that many whole frames have passed. Pads are valid from the first of them. */
  public static Waves ofFrames(Rig rig, int frames, boolean volts, String... globs) {
    return record(rig, volts, () -> rig.session().finish(frames), globs);
  }

  /** Traces the signals, or all but the clocks if none is named, while the action runs. */
  public static Waves record(Rig rig, boolean volts, Runnable action, String... globs) {
    List<String> names = List.of(globs);
    TraceOptions options =
        new TraceOptions(
            volts, Long.MIN_VALUE, Long.MAX_VALUE, names, names.contains("fOSC"), List.of());
    ByteArrayOutputStream vcd = new ByteArrayOutputStream();
    Trace trace = new Trace(rig.session(), options, vcd, false);
    action.run();
    trace.finish();
    return new Waves(vcd.toByteArray());
  }

  public Set<String> names() {
    return waves.keySet();
  }

  public Wave of(String name) {
    return Objects.requireNonNull(waves.get(name), name);
  }

  public long[] frameStarts() {
    long[] times = of("frame").times();
    return Arrays.copyOfRange(times, 1, times.length);
  }

  /** When each slot of that whole frame begins. */
  public long[] slotStarts(int frame) {
    long[] starts = frameStarts();
    return LongStream.concat(
            LongStream.of(starts[frame]),
            LongStream.of(of("DCLK").rises())
                .filter(t -> t > starts[frame] && t < starts[frame + 1]))
        .toArray();
  }

  /** FR in each whole frame, as one + or - a slot. */
  public List<String> polarities() {
    List<String> frames = new ArrayList<>();
    for (int frame = 0; frame < frameStarts().length - 1; frame++) {
      StringBuilder signs = new StringBuilder();
      for (long time : slotStarts(frame)) {
        signs.append(of("FR").at(time) == 1 ? '+' : '-');
      }
      frames.add(signs.toString());
    }
    return frames;
  }
}
