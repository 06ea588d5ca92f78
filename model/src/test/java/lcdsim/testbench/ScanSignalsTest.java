package lcdsim.testbench;

import static lcdsim.kernel.Time.ms;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import lcdsim.Bus;
import lcdsim.Picture;
import lcdsim.kernel.NamedModule;
import lcdsim.kernel.Port;
import lcdsim.kernel.Signal;
import lcdsim.kernel.Simulation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The ST7539 scans 65 lines at 95 Hz, and flips its polarity each frame. */
class ScanSignalsTest {
  private static final long FRAME = 1_000_000_000_000L / 95;
  private static final int XV0 = 0;
  private static final int VSS = 1;
  private static final int VM = 2;
  private static final int VG = 3;
  private static final int V0 = 4;

  private final Lcd lcd = Lcd.create("st7539", Bus.SPI4).reset(ms(1)).advance(ms(1));

  @TempDir Path folder;

  @Test
  void padsTakeTheLevelsOfTheDatasheet() {
    lcd.draw(Picture.of(8, 8, (x, y) -> x == 2 && y == 5 ? 0 : 255));
    Signal fr = lcd.fr();
    Signal com = lcd.com(5);
    Signal on = lcd.seg(2);
    Signal off = lcd.seg(3);
    List<List<Integer>> whileSelected = new ArrayList<>();
    int[] slots = {0};
    lcd.simulation()
        .task(
            () -> {
              slots[0]++;
              if (com.value() != VM) {
                whileSelected.add(List.of(fr.value(), com.value(), on.value(), off.value()));
              }
            })
        .sensitiveTo(lcd.displayClock().fallingEdge());

    lcd.command(0xAF).advance(2 * FRAME);

    assertThat(slots[0]).isEqualTo(2 * 65);
    assertThat(whileSelected)
        .containsExactlyInAnyOrder(List.of(1, XV0, VG, VSS), List.of(0, V0, VSS, VG));
    assertThat(lcd.volts(VG) - lcd.volts(XV0)).isCloseTo(lcd.volts(V0), within(1e-9));
    assertThat(lcd.volts(V0)).isGreaterThan(5);
  }

  @Test
  void framesAreScannedOnlyOnceAPadIsAskedFor() {
    lcd.command(0xAF).advance(FRAME / 2);
    assertThat(instantsIn(10 * FRAME)).isLessThan(15);

    Signal com = lcd.com(0);
    lcd.simulation().settle();
    assertThat(com.unknown()).as("in a frame that began unwatched").isEqualTo(7);
    assertThat(instantsIn(10 * FRAME)).isGreaterThan(8 * 65);
    assertThat(com.unknown()).isZero();
    assertThatIllegalArgumentException()
        .isThrownBy(() -> lcd.seg(192))
        .withMessage("this board has no SEG192, only SEG0 to SEG191");
  }

  @ParameterizedTest
  @ValueSource(strings = {"run.vcd", "run.fst"})
  void aModuleThatFollowsFrIsTracedInStepWithIt(String name) {
    Path file = folder.resolve(name);
    try (Lcd traced = lcd.trace(file)) {
      new FrameCounter(traced.simulation()).fr.bind(traced.fr());
      Signal wide = traced.simulation().resolvedSignal("wide", 32);
      traced.command(0xAF).advance(20 * FRAME - FRAME / 2);
      wide.write(-1);
    }

    List<TracedChange> fr = TracedChange.allOf(file, "st7539.FR");
    assertThat(fr).hasSizeGreaterThanOrEqualTo(20);
    assertThat(TracedChange.allOf(file, "counter.fr")).isEqualTo(fr);
    List<TracedChange> counts = TracedChange.allOf(file, "counter.count");
    assertThat(counts)
        .extracting(TracedChange::time)
        .isSubsetOf(fr.stream().map(TracedChange::time).toList());
    assertThat(counts.get(counts.size() - 1).value()).isEqualTo(10);
    assertThat(TracedChange.allOf(file, "simulation.wide"))
        .extracting(TracedChange::value)
        .containsExactly(0L, 0xFFFF_FFFFL);
  }

  private int instantsIn(long span) {
    long end = lcd.simulation().now() + span;
    int instants = 0;
    while (lcd.simulation().now() < end && lcd.simulation().step()) {
      instants++;
    }
    return instants;
  }

  private static final class FrameCounter extends NamedModule {
    final Port fr = input("fr", 1);

    FrameCounter(Simulation simulation) {
      super(simulation, "counter");
      Signal count = signal("count", 8);
      onRisingEdge(fr, () -> count.write(count.value() + 1));
    }
  }
}
