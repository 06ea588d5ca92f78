package lcdsim.chip.scan;

import static lcdsim.chip.Part.ST7529;
import static lcdsim.chip.Part.ST7591;
import static lcdsim.chip.Part.ST7592;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.function.IntBinaryOperator;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lcdsim.chip.Part;
import lcdsim.chip.Rig;
import lcdsim.chip.Wave;
import lcdsim.chip.Waves;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Which COM shows each row, and in which slots it is selected. */
class ScanTableTest {
  private record Table(Part part, String board, String settings, IntUnaryOperator comOfRow) {
    @Override
    public String toString() {
      return part + " " + board + " " + settings;
    }
  }

  /** The interlaced table: 0 1 2 66 67 68 3 4 5 69 70 71 and so on. */
  static int st7591(int row) {
    return row / 6 * 3 + row % 3 + row / 3 % 2 * 66;
  }

  /** The interlaced table: 0 1 2 3 68 69 70 71 4 5 6 7 72 and so on. */
  static int st7592(int row) {
    return row / 8 * 4 + row % 4 + row / 4 % 2 * 68;
  }

  static Stream<Table> tables() {
    return Stream.of(
        new Table(ST7591, "", "cmd C0", row -> row),
        new Table(ST7591, "", "cmd C8", row -> 131 - row),
        new Table(ST7591, "strap ITR 1", "cmd C0", ScanTableTest::st7591),
        new Table(ST7591, "strap ITR 1", "cmd C8", row -> 131 - st7591(row)),
        new Table(ST7592, "", "cmd C4; data 00", row -> row),
        new Table(ST7592, "", "cmd C4; data 01", row -> 131 - row),
        new Table(ST7592, "", "cmd C4; data 02", ScanTableTest::st7592),
        // 67 66 65 64 131 130 129 128 63 62 61 60 127 and so on.
        new Table(ST7592, "", "cmd C4; data 03", row -> (67 + 132 - st7592(row)) % 132),
        new Table(ST7529, "", "cmd BB; data 00", row -> row),
        new Table(ST7529, "", "cmd BB; data 01", row -> row < 80 ? row : 239 - row),
        new Table(ST7529, "", "cmd BB; data 02", row -> row < 80 ? 79 - row : row),
        new Table(ST7529, "", "cmd BB; data 03", row -> row < 80 ? 79 - row : 239 - row));
  }

  @ParameterizedTest
  @MethodSource("tables")
  void eachRowIsScannedInTurnOnItsCom(Table table) {
    Rig rig = new Rig(table.part, table.board).reset().light(table.settings);
    Waves waves = Waves.ofFrames(rig, 1, false, "frame", "DCLK", "COM*");
    long[] slots = waves.slotStarts(0);
    int[] rowOfCom = new int[table.part.coms];

    for (int row = 0; row < table.part.coms; row++) {
      int com = table.comOfRow.applyAsInt(row);
      rowOfCom[com] = row;
      int firstSlot = table.part == ST7591 ? row / 3 : table.part == ST7592 ? row / 4 * 4 : row;
      assertThat(selected(table.part, waves.of("COM" + com), slots)[0])
          .as("COM%d", com)
          .isEqualTo(firstSlot);
    }
    IntBinaryOperator noise = table.part.noise();
    rig.shows((x, y) -> noise.applyAsInt(x, rowOfCom[y])).isQuiet();
  }

  @ParameterizedTest
  @CsvSource({
    "ST7591, cmd FD 77 22 F8, 176, 2 46 90 134",
    "ST7591, cmd FD 77 62 F8, 176, 8 9 10 11",
    "ST7591, cmd FD 71 69 F8, 180, 2 46 90 134",
    "ST7592, '', 136, 4 5 6 7"
  })
  void row7IsSelectedFourTimesAFrame(Part part, String settings, int slots, String selections) {
    Rig rig = new Rig(part, "").reset().light(settings);
    Waves waves = Waves.ofFrames(rig, 1, false, "frame", "DCLK", "COM7");

    assertThat(waves.slotStarts(0)).hasSize(slots);
    assertThat(selected(part, waves.of("COM7"), waves.slotStarts(0)))
        .isEqualTo(Arrays.stream(selections.split(" ")).mapToInt(Integer::parseInt).toArray());
  }

  /** The slots in which the COM is at the lowest or the highest level. */
  private static int[] selected(Part part, Wave com, long[] slots) {
    int top = part == ST7591 ? 4 : part == ST7592 ? 6 : 5;
    return IntStream.range(0, slots.length).filter(i -> com.at(slots[i]) % top == 0).toArray();
  }
}
