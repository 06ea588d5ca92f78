package lcdsim.vcd;

import static java.nio.charset.StandardCharsets.UTF_8;
import static lcdsim.vcd.Fixtures.batched;
import static lcdsim.vcd.Fixtures.gathered;
import static lcdsim.vcd.Fixtures.open;
import static lcdsim.vcd.Fixtures.zip;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import lcdsim.io.InputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Batches hold what was recorded, and what the single changes hold. */
class SampleReaderTest {
  @ParameterizedTest
  @ValueSource(strings = {"sigrok", "saleae", "dsview"})
  void aSessionGivesEveryInstantOfTheSelectedChannels(String tool) {
    for (int seed = 0; seed < 12; seed++) {
      Random random = new Random(seed * 7919L);
      Recording recording = new Recording(seed, 1 + random.nextInt(seed < 4 ? 200 : 150_000));
      byte[] file =
          switch (tool) {
            case "sigrok" -> recording.sigrok();
            case "saleae" -> recording.saleae();
            default -> recording.dsview();
          };
      long channels = 1L + random.nextInt((1 << Recording.CHANNELS) - 1);
      Waveform waveform = open(file);

      assertThat(waveform.channels()).map(Channel::name).containsExactly("a", "b", "c", "d", "e");
      assertThat(waveform.sampling()).isEqualTo(new Sampling(40_000, Sampling.Origin.STATED));
      assertThat(batched(waveform, channels, SampleReader.MIN_BATCH << random.nextInt(4)))
          .as("seed " + seed)
          .isEqualTo(recording.instants(channels))
          .isEqualTo(gathered(open(file), channels));
      assertThat(waveform.time()).isEqualTo(recording.samples.length * Recording.SAMPLE_PS);
      assertThat(waveform.progress()).isEqualTo(1);
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4, 8})
  void sigroksProbesGetTheirIdsWhateverLiesBetweenThem(int unitsize) {
    Random random = new Random(unitsize);
    int[] bits = {1, 2, 5, 8 * unitsize - 1};
    StringBuilder metadata = new StringBuilder("samplerate=1 GHz\nunitsize=" + unitsize);
    for (int bit : bits) {
      metadata.append("\nprobe").append(bit + 1).append("=p").append(bit);
    }
    byte[] samples = new byte[1000 * unitsize];
    random.nextBytes(samples);
    BitSet all = BitSet.valueOf(samples);
    List<String> expected = new ArrayList<>();
    for (int n = 0, last = -1; n < 1000; n++) {
      int levels = 0;
      for (int id = 1; id < bits.length; id++) {
        levels |= all.get(8 * unitsize * n + bits[id]) ? 1 << id : 0;
      }
      if (levels != last) {
        expected.add(1000 * n + " " + levels);
      }
      last = levels;
    }
    Waveform session = open(zip("metadata", metadata.toString(), "logic-1", samples));
    assertThat(batched(session, 0b1110, 100)).isEqualTo(expected);
  }

  /** Now and then a row is odd, repeats its time, or is faulty. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "Time [s]|9|','|5",
        "Time[s]|15|', '|16",
        "Time [us]|2|;|70",
        "Sample|0|','|1",
        "''|0|','|3"
      })
  void csvGivesTheSameInstantsAndErrorsEitherWay(
      String timeHeading, int decimals, String separator, int columns) {
    for (int seed = 0; seed < 12; seed++) {
      Random random = new Random(seed * 7919L);
      byte[] csv = csv(random, timeHeading, decimals, separator, columns).getBytes(UTF_8);
      long channels = (random.nextLong() | 1) & (columns >= 64 ? -1 : (1L << columns) - 1);

      assertThat(orError(() -> batched(open(csv, 1000), channels, 64)))
          .as("seed " + seed)
          .isEqualTo(orError(() -> gathered(open(csv, 1000), channels)));
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"0.123456789012,1,0,1,0,1,0,1,0,1,0", "123456789012345.678,1,0,1,0,1,0,1,0,1,1"})
  void csvNoticesAnyWrongByteOfARowEitherWay(String row) {
    String head = "Time [ns],a,b,c,d,e,f,g,h,i,j\n" + ("0.0" + ",1".repeat(10) + "\n").repeat(10);
    for (int at = 0; at <= row.length(); at++) {
      for (char wrong : "/:-.,9X".toCharArray()) {
        String changed =
            row.substring(0, at) + wrong + row.substring(Math.min(at + 1, row.length()));
        byte[] csv = (head + changed + "\n".repeat(80)).getBytes(UTF_8);

        assertThat(orError(() -> batched(open(csv, 1), 0x3FF, 64)))
            .as(changed)
            .isEqualTo(orError(() -> gathered(open(csv, 1), 0x3FF)));
      }
    }
  }

  @Test
  void csvGivesAllThatPrecedesAFaultyRow() {
    try (Waveform csv = open("Time [ns],A\n0,0\n1,1\n2,0\n1,1\n".getBytes(UTF_8), 1000)) {
      SampleReader reader = csv.samples().orElseThrow();
      long[] times = new long[64];
      assertThat(reader.read(times, new long[64])).isEqualTo(3);
      assertThatThrownBy(() -> reader.read(times, times)).hasMessageContaining("in:5: time runs");
    }
  }

  @Test
  void thereAreNoBatchesOfVolts() {
    try (Waveform csv = open("Time [ns],A,B [V]\n0,0,0.1\n")) {
      assertThat(csv.samples()).isEmpty();
      assertThat(batched(csv, 1, 64)).containsExactly("0 0");
    }
  }

  private static String csv(
      Random random, String timeHeading, int decimals, String separator, int columns) {
    String newline = List.of("\n", "\r\n", "\r").get(random.nextInt(3));
    List<String> cells = new ArrayList<>(timeHeading.isEmpty() ? List.of() : List.of(timeHeading));
    int first = cells.size();
    for (int column = 0; column < columns; column++) {
      cells.add("c" + column);
    }
    StringBuilder text = new StringBuilder(String.join(separator, cells));
    long ticks = -random.nextInt(1 << 20);
    int faultyRow = random.nextInt(8000);
    for (int row = 0; row < 4000; row++) {
      ticks += row == faultyRow ? -1 : random.nextInt(1 << random.nextInt(24));
      boolean odd = row > 0 && random.nextInt(50) == 0;
      BigDecimal time = BigDecimal.valueOf(ticks, decimals);
      if (first == 1) {
        String printed = odd && decimals > 0 ? time.toString() : time.toPlainString();
        cells.set(0, separator.equals(";") ? printed.replace('.', ',') : printed);
      }
      for (int cell = first; cell < cells.size(); cell++) {
        boolean keeps = List.of("0", "1").contains(cells.get(cell)) && random.nextInt(4) > 0;
        cells.set(cell, keeps ? cells.get(cell) : "" + random.nextInt(2));
      }
      if (odd || row == faultyRow + 1) {
        String cell = odd ? List.of("X", "1.0", " 0", "\"1\"").get(random.nextInt(4)) : "3";
        cells.set(first + random.nextInt(columns), cell);
      }
      text.append(odd ? newline : "").append(newline).append(String.join(separator, cells));
    }
    return text.toString();
  }

  private static List<String> orError(Supplier<List<String>> reading) {
    try {
      return reading.get();
    } catch (InputException e) {
      return List.of(e.getMessage());
    }
  }
}
