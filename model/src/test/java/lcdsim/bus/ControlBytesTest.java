package lcdsim.bus;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.stream.Stream;
import lcdsim.Finding;
import lcdsim.Pin;
import lcdsim.input.Pasted;
import lcdsim.session.Session;
import lcdsim.support.Runs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * The ST7567S's I2C, from each kind of input. A slash parts transfers; each begins with its
 * address.
 */
class ControlBytesTest {
  private static final double BIT = 5000;
  private static final String HEAD = "chip st7567s\nbus i2c\nreset 1ms\nwait 1ms\n";

  static Stream<Arguments> transfers() {
    return Stream.of(
        Arguments.of("3F 00 81 20 AF", "C81 C20 CAF"),
        Arguments.of("3F 40 00 40 80", "D00 D40 D80"),
        Arguments.of("3F 80 B1 C0 55 80 B2 40 C0 80", "CB1 D55 CB2 DC0 D80"),
        Arguments.of("3F 00 81/3F 00 20", "C81 C20"),
        Arguments.of("3F C0/3F 00 AF/3F 40/3F 80 A6", "CAF CA6"),
        Arguments.of("3E 00 A7/3F 00 AF", "CAF"));
  }

  @ParameterizedTest
  @MethodSource("transfers")
  void onThePins(String transfers, String expected) {
    Session session = new Session(EdgeByEdge.setup("st7567s", "i2c"));
    List<String> writes = EdgeByEdge.writes(session);
    edgesOf(transfers).play(session);

    assertThat(String.join(" ", writes)).isEqualTo(expected);
    assertThat(Runs.rules(session)).isSubsetOf("no-reset", "no-picture");
  }

  /** The rows are 10 ms apart, so the replay waits within each transfer. */
  @ParameterizedTest
  @MethodSource("transfers")
  void inADecodedExport(String transfers, String expected) {
    StringBuilder export = new StringBuilder("Time [s],Packet ID,Address,Data,Read/Write,ACK/NAK¶");
    int packet = 0;
    int row = 100;
    for (String transfer : transfers.split("/", -1)) {
      String[] bytes = transfer.split(" ", -1);
      for (int i = 1; i < bytes.length; i++) {
        export.append("%de-2,%d,0x%s,0x%s,Write,ACK¶".formatted(row++, packet, bytes[0], bytes[i]));
      }
      packet++;
    }

    assertThat(Pasted.transfers(export.toString(), "st7567s", "")).isEqualTo(expected);
  }

  @ParameterizedTest
  @MethodSource("transfers")
  void inSourceCode(String transfers, String expected) {
    StringBuilder code = new StringBuilder("void init() {¶");
    for (String transfer : transfers.split("/", -1)) {
      code.append("Wire.beginTransmission(0x" + transfer.replace(" ", ");¶Wire.write(0x") + ");¶");
      code.append("Wire.endTransmission();¶");
    }

    assertThat(Pasted.transfers(code + "}¶", "st7567s", "")).isEqualTo(expected);
  }

  @Test
  void aScriptsMasterAddsThemAndDecodeLeavesThemOut() {
    String script = HEAD + "cmd B1\ndata 55 AA\n";
    Session session = new Session(Runs.script(script).setup());
    StringBuilder bits = new StringBuilder();
    session
        .simulation()
        .task(
            () -> {
              int levels = session.pins().host().value();
              bits.append((levels & Pins.SCL) == 0 ? "" : (levels & Pins.SDA) == 0 ? "0" : "1");
            },
            session.pins().slice(session.pins().host(), Pin.SCL));
    session.play(Runs.script(script));

    // The clock of each STOP has SDA low.
    assertThat(bits).endsWith(bitsOf("3F 00 B1") + "0" + bitsOf("3F 40 55 AA") + "0");
    assertThat(Pasted.script(script, "st7567s", "")).endsWith("cmd B1¶data 55 AA");
  }

  @Test
  void aDriverWithoutThemIsToldSo() {
    Session session = edgesOf("3F A2/3F 2F").play(EdgeByEdge.setup("st7567s", "i2c"));

    assertThat(session.report().findings())
        .filteredOn(finding -> finding.rule().equals("out-of-range"))
        .singleElement()
        .satisfies(
            f -> assertThat(f.toString()).contains("A2h", "control byte", "00h for commands"));
  }

  @ParameterizedTest
  @CsvSource({"0, 0, 3C", "0, 1, 3D", "1, 0, 3E"})
  void theStrapsSetItsOneAddress(int sa1, int sa0, String address) {
    String straps = "strap SA1 " + sa1 + "\nstrap SA0 " + sa0 + "\n";
    String traffic = HEAD + "address " + address + "\ncmd 2F AF\ndata 55";

    assertThat(Runs.play(straps + traffic).report().display().on()).isTrue();
    assertThat(EdgeByEdge.faults(Runs.play(traffic)))
        .extracting(Finding::hint)
        .singleElement()
        .asString()
        .contains("3Fh", "--strap SA0=" + sa0 + " --strap SA1=" + sa1);
  }

  @Test
  void theControlByteTakesAPlaceInWiresBuffer() {
    String cutPage = "cmd B0 10 00\ndata 00*31\n";

    assertThat(Runs.play(HEAD + cutPage.repeat(3)).report().advice())
        .extracting(Finding::message)
        .anyMatch(message -> message.contains("32 bytes"));
    assertThat(Runs.play(HEAD + (cutPage + "data 00*31\n").repeat(3)).report().advice()).isEmpty();
  }

  @Test
  void aScriptCannotAskForTheStatus() {
    assertThatThrownBy(() -> Runs.play(HEAD + "status"))
        .hasMessageContainingAll("test.lcd:5", "no status read");
  }

  /** The bytes of one write transfer, each with SDA released for its acknowledge. */
  private static String bitsOf(String transfer) {
    StringBuilder bits = new StringBuilder();
    for (String word : transfer.split(" ", -1)) {
      int value = Integer.parseInt(word, 16) << (bits.isEmpty() ? 1 : 0);
      bits.append(Integer.toBinaryString(0x100 | value).substring(1)).append('1');
    }
    return bits.toString();
  }

  private static EdgeByEdge edgesOf(String transfers) {
    EdgeByEdge waves = new EdgeByEdge();
    double fall = 0;
    for (String transfer : transfers.split("/", -1)) {
      fall += 3 * BIT;
      waves.set(fall - BIT / 2, Pin.SDA, 0).set(fall, Pin.SCL, 0);
      for (char bit : bitsOf(transfer).toCharArray()) {
        waves.set(fall + 300, Pin.SDA, bit - '0').pulse(fall + BIT / 2, Pin.SCL, 1, BIT / 2);
        fall += BIT;
      }
      waves.set(fall + 300, Pin.SDA, 0).set(fall + BIT / 2, Pin.SCL, 1).set(fall + BIT, Pin.SDA, 1);
    }
    return waves;
  }
}
