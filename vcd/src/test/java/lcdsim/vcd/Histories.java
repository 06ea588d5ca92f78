package lcdsim.vcd;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;

/**
 * Spells out a waveform signal by signal, since formats order one instant's changes differently.
 */
public final class Histories {
  private Histories() {}

  /** Reads to the end and closes. By each channel's path, width and kind: its changes. */
  public static Map<String, List<String>> of(Waveform waveform) {
    try (waveform) {
      Map<Integer, List<String>> byId = new HashMap<>();
      BitSet reals = new BitSet();
      Map<String, List<String>> byPath = new TreeMap<>();
      for (Channel channel : waveform.channels()) {
        reals.set(channel.id(), channel.kind() == Channel.Kind.REAL);
        String size =
            channel.kind() == Channel.Kind.LOGIC ? "" + channel.width() : "" + channel.kind();
        byPath.put(
            channel.path() + " " + size,
            byId.computeIfAbsent(channel.id(), id -> new ArrayList<>()));
      }
      while (waveform.next()) {
        String value =
            reals.get(waveform.id())
                ? String.format(Locale.ROOT, "%.12g", waveform.real())
                : waveform.text() + " " + waveform.value() + " " + waveform.unknown();
        byId.get(waveform.id()).add(waveform.time() + " " + value);
      }
      byPath.put("end and sampling", List.of(waveform.time() + " " + waveform.sampling()));
      return byPath;
    }
  }

  public static Map<String, List<String>> of(Path file) {
    return of(Waveforms.open(file));
  }

  /** What GTKWave's own converter makes of an FST, with its comments. */
  public static Map<String, List<String>> byFst2vcd(Path fst)
      throws IOException, InterruptedException {
    return of(Fixtures.run(fst.resolveSibling("converted.vcd"), "fst2vcd", "-e", fst.toString()));
  }

  /** Fails with the first difference alone, as whole histories are too long to read. */
  public static void assertSame(
      Map<String, List<String>> actual, Map<String, List<String>> expected) {
    assertThat(actual.keySet()).isEqualTo(expected.keySet());
    expected.forEach(
        (signal, changes) -> {
          List<String> others = actual.get(signal);
          int at = Arrays.mismatch(others.toArray(), changes.toArray());
          if (at >= 0) {
            assertThat(others.stream().skip(at).findFirst())
                .as("change %d of %s", at, signal)
                .isEqualTo(changes.stream().skip(at).findFirst());
          }
        });
  }
}
