package lcdsim.input.script;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import lcdsim.io.InputException;
import lcdsim.session.Session;
import lcdsim.support.Runs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PinSequenceTest {
  private static final String DISPLAY_ON = "10101111";

  @Test
  void aWordCountsOnlyWhileTheChipIsSelected() {
    assertThat(scans("pins CS=0 A0=0 1us" + clocked(DISPLAY_ON))).isTrue();
    assertThat(scans("pins A0=0 1us" + clocked(DISPLAY_ON))).isFalse();
  }

  @Test
  void theBusIsLeftAtRestForTheNextStatement() {
    Session session = Runs.play("chip st7539\npins CS=0 1us" + clocked("101") + "\ncmd AF");
    assertThat(session.chip().scan().isRunning()).isTrue();
    assertThat(Runs.rules(session)).contains("partial-byte");
  }

  @Test
  void drivesAParallelBus() {
    assertThat(scans("bus i8080\npins cs=0, D = 0xAF, WR=0; 0,5us WR=1 1us")).isTrue();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "SCL=1 1us|\"SCL\" is not a pin of this bus; choose from RST, CS",
        "CS=2 1us|CS takes 0 or 1",
        "D=100 1us|D takes up to 2 hex digits",
        "CS=0 CS=1 1us|CS gets two levels at one instant",
        "CS=0 0 CS=1 1us|a length above 0",
        "CS=0 soon|is not a time",
        "CS=0|must end with a time",
        "80000s 80000s|24 hours"
      })
  void refuses(String steps, String cause) {
    assertThatThrownBy(() -> scans("bus i8080\npins " + steps))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll(":3: ", cause);
  }

  private static String clocked(String bits) {
    return bits.replaceAll("[^ ]", " SCL=0 SDA=$0 1us SCL=1 1us");
  }

  private static boolean scans(String statements) {
    return Runs.play("chip st7539\n" + statements).chip().scan().isRunning();
  }
}
