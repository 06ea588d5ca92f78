package lcdsim.vcd;

import static lcdsim.vcd.Fixtures.changes;
import static lcdsim.vcd.Fixtures.open;
import static lcdsim.vcd.Fixtures.zip;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import lcdsim.vcd.Sampling.Origin;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SigrokReadingTest {
  private static final String METADATA =
      "[device 1]\nsamplerate = 2.4 MHz\nunitsize = 1\nprobe1 = LCD CS\nprobe3 = SCK\n";

  @Test
  void timesSamplesFromTheRateAndIgnoresUnnamedBits() {
    Waveform session = open(zip("logic-1", new byte[] {1, 3, 1, 4, 4, 4}, "metadata", METADATA));
    assertThat(changes(session))
        .containsExactly("0 LCD CS=1", "0 SCK=0", "1250000 LCD CS=0", "1250000 SCK=1");
    assertThat(session.sampling()).isEqualTo(new Sampling(416_667, Origin.STATED));
    assertThat(session.time()).isEqualTo(2_500_000);
    assertThat(session.progress()).isEqualTo(1);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4, 5, 8})
  void findsEveryChangeAcrossChunksInNumericOrder(int unitsize) {
    Random random = new Random(unitsize);
    int top = 8 * unitsize - 1;
    byte[] samples = new byte[240_001 * unitsize];
    List<String> expected = new ArrayList<>(List.of("0 high=0"));
    long sample = 0;
    for (int n = 1; n < samples.length / unitsize; n++) {
      if (random.nextInt(20) == 0) {
        int bit = random.nextInt(top + 1);
        sample ^= 1L << bit;
        if (bit == top) {
          expected.add(1000L * n + " high=" + (sample >>> top));
        }
      }
      for (int i = 0; i < unitsize; i++) {
        samples[n * unitsize + i] = (byte) (sample >> (8 * i));
      }
    }
    List<Object> entries = new ArrayList<>();
    entries.add("metadata");
    entries.add("samplerate=1 GHz\nprobe1=low\nprobe" + (top + 1) + "=high\nunitsize=" + unitsize);
    for (int chunk = 11; chunk >= 1; chunk--) {
      entries.add("logic-1-" + chunk);
      entries.add(
          Arrays.copyOfRange(
              samples, samples.length * (chunk - 1) / 11, samples.length * chunk / 11));
    }
    Waveform session = open(zip(entries.toArray()));
    session.select(BitSet.valueOf(new long[] {2}));
    assertThat(changes(session)).isEqualTo(expected);
  }

  @Test
  void givesAnalogSamplesInTimeOrderWithTheLogic() {
    String metadata = "samplerate=1 MHz\nunitsize=1\nprobe1=D0\nanalog9=A0\n";
    byte[] first = Recording.littleEndian(8).putFloat(0.5f).putFloat(0.5f).array();
    byte[] second = Recording.littleEndian(4).putFloat(-3.25f).array();
    byte[] logic = {0, 0, 1};
    byte[] session =
        zip("metadata", metadata, "analog-1-9-2", second, "analog-1-9-1", first, "logic-1", logic);
    Waveform all = open(session);

    assertThat(all.samples()).isEmpty();
    assertThat(changes(all))
        .containsExactly(
            "0 D0=0", "0 A0=0.5", "1000000 A0=0.5", "2000000 D0=1", "2000000 A0=-3.25");
    assertThat(all.time()).isEqualTo(3_000_000);
    assertThat(all.warnings()).isEmpty();
    Waveform digital = open(session);
    assertThat(Fixtures.batched(digital, 1, 64)).containsExactly("0 0", "2000000 1");
    assertThat(digital.time()).isEqualTo(3_000_000);
    assertThat(changes(open(zip("metadata", "samplerate=1 MHz\nanalog1=V", "analog-1-1-1", first))))
        .containsExactly("0 V=0.5", "1000000 V=0.5");
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 4})
  void warnsOfAnAnalogChannelWithAnotherNumberOfSamples(int samples) {
    String metadata = "samplerate=1 MHz\nprobe1=D0\nanalog2=A0\n";
    Waveform session =
        open(zip("metadata", metadata, "logic-1", "ab", "analog-1-2-1", new byte[4 * samples]));
    changes(session);
    assertThat(session.warnings()).singleElement().asString().contains("may not agree");
  }

  @Test
  void aSessionWithoutARateNeedsTheResolution() {
    byte[] session = zip("metadata", "probe1=A\n", "logic-1", new byte[] {0, 0, 1});
    assertThatThrownBy(() -> open(session)).hasMessageContaining("--resolution");
    assertThat(changes(open(session, 40))).containsExactly("0 A=0", "80 A=1");
  }

  @Test
  void readsASessionCutShortAsFarAsItGoes() {
    byte[] noise = new byte[20_000];
    new Random(1).nextBytes(noise);
    byte[] whole = zip("metadata", METADATA, "logic-1-1", noise, "logic-1-2", noise);
    Waveform cut = open(Arrays.copyOf(whole, whole.length * 3 / 4));
    List<String> some = changes(cut);
    assertThat(some).hasSizeGreaterThan(25_000);
    assertThat(some).isEqualTo(changes(open(whole)).subList(0, some.size()));
    assertThat(cut.warnings()).singleElement().asString().contains("cut short");

    whole[whole.length / 4] ^= 1;
    assertThatThrownBy(() -> changes(open(whole))).hasMessageContaining("is damaged");
  }

  @Test
  void refusesWithTheCause() {
    assertThatThrownBy(() -> open(zip("a.csv", "{}"))).hasMessageContaining("no session of");
    assertThatThrownBy(() -> open(zip("metadata", "a=A"))).hasMessageContaining("no channels");
    assertThatThrownBy(() -> open(zip("metadata", "unitsize=0"))).hasMessageContaining("unitsize");
    assertThatThrownBy(() -> changes(open(zip("metadata", METADATA))))
        .hasMessageContaining("no samples");
    assertThatThrownBy(() -> open(zip("metadata", METADATA, "logic-1-1", "a", "logic-1-3", "b")))
        .hasMessageContaining("logic-1-2 is missing");
  }
}
