package lcdsim.testbench;

import static lcdsim.kernel.Time.ms;
import static lcdsim.kernel.Time.ns;
import static lcdsim.kernel.Time.us;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import lcdsim.Bus;
import lcdsim.Finding;
import lcdsim.Pin;
import lcdsim.kernel.Signal;
import org.junit.jupiter.api.Test;

/** What a host that runs beside the chip needs: findings as they come, and output times. */
class LiveDeviceTest {
  private static Lcd ready(Bus bus) {
    return Lcd.create("st7539", bus).reset(ms(1)).advance(ms(1));
  }

  @Test
  void theCallbackHearsOfEachFindingOnceWithinAWord() {
    Lcd lcd = ready(Bus.SPI4).temperature(120);
    List<String> heard = new ArrayList<>();
    lcd.onFinding(
        finding -> {
          assertThat(lcd.simulation().now() - finding.firstPs()).isBetween(0L, 8 * ns(20));
          heard.add(finding.rule());
        });
    assertThat(heard).containsExactly("out-of-range");

    lcd.temperature(25).clock(50_000_000).data(new byte[500]).command(0xA5, 0xAF);

    assertThat(heard).containsExactly("out-of-range", "tSHW", "tSCYC", "tSLW");
  }

  @Test
  void aCallbackThatThrowsStopsTheTestAndLeavesTheBusUsable() {
    Lcd lcd = ready(Bus.I8080);
    lcd.onFinding(
        finding -> {
          throw new AssertionError(finding.rule());
        });

    assertThatThrownBy(() -> lcd.reset(ns(100)).advance(ms(2)).data(0))
        .isInstanceOf(AssertionError.class)
        .hasMessage("tRW");

    assertThat(lcd.advance(ms(2)).command(0xAF).readStatus(1)).containsExactly(0x18);
  }

  @Test
  void noiseThatAResetExcusesNeverReachesTheCallback() {
    Lcd lcd = Lcd.create("st7539", Bus.SPI4);
    List<String> heard = new ArrayList<>();
    lcd.onFinding(finding -> heard.add(finding.rule()));
    lcd.advance(us(1)).pin(Pin.CS).write(0);
    for (int edge = 1; edge <= 6; edge++) {
      lcd.advance(ns(2)).pin(Pin.SCL).write(edge);
    }
    lcd.advance(ns(2)).pin(Pin.CS).write(1);
    assertThat(lcd.findings()).extracting(Finding::rule).contains("tSCYC");
    lcd.onFinding(finding -> heard.add(finding.rule()));

    lcd.advance(us(1)).reset(ms(1)).advance(ms(1)).command(0xA5, 0xAF);

    assertThat(heard).isEmpty();
  }

  @Test
  void aFaultThatNoWordFollowsReachesTheCallbackAtTheEnd() {
    List<String> heard = new ArrayList<>();
    try (Lcd lcd = ready(Bus.SPI4).onFinding(finding -> heard.add(finding.rule()))) {
      lcd.reset(ns(100));
    }

    assertThat(heard).containsExactly("tRW");
  }

  @Test
  void theNextOutputChangeIsWhenAReadsDataComesAndGoes() {
    Lcd lcd = Lcd.create("st7591", Bus.I8080).reset(ms(1)).advance(ms(200)).command(0xAB);
    Signal data = lcd.output(Pin.D);
    lcd.advance(us(1)).pin(Pin.D).release();
    lcd.pin(Pin.CS).write(0);
    assertThat(lcd.advance(us(1)).nextOutputChange()).as("while the scan runs").isEmpty();

    for (int level = 0; level <= 1; level++) {
      lcd.pin(Pin.RD).write(level);
      long change = lcd.nextOutputChange().orElseThrow();
      lcd.simulation().runUntil(change - 1);
      assertThat(data.unknown()).isEqualTo(level == 0 ? 0xFF : 0);
      lcd.simulation().runUntil(change);
      assertThat(data.unknown()).isEqualTo(level == 0 ? 0 : 0xFF);
      assertThat(lcd.advance(us(1)).nextOutputChange()).isEmpty();
    }
  }

  @Test
  void aTaskThatThrowsInATransferLeavesTheBusUsable() {
    Lcd lcd = ready(Bus.I8080).clock(100_000);
    lcd.simulation().task(() -> List.of().get(0)).wakeAfter(us(12));

    assertThatThrownBy(() -> lcd.data(1, 2, 3)).isInstanceOf(IndexOutOfBoundsException.class);

    lcd.advance(ms(1)).reset(ms(1)).advance(ms(1));
    assertThat(lcd.command(0xAF).readStatus(1)).containsExactly(0x18);
  }

  @Test
  void aTimeThatOverflowsIsRefused() {
    Lcd lcd = ready(Bus.SPI4);

    assertThatIllegalArgumentException().isThrownBy(() -> lcd.advance(Long.MAX_VALUE));
    assertThatIllegalArgumentException().isThrownBy(() -> lcd.reset(Long.MAX_VALUE));
    assertThat(lcd.simulation().now()).isLessThan(ms(3));
  }
}
