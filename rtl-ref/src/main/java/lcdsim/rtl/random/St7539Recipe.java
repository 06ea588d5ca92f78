package lcdsim.rtl.random;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;

/** For the ST7539 and the ST7525. */
final class St7539Recipe implements Recipe {
  private static final int COM_END = 0xF1;
  private static final int PARTIAL_START = 0xF2;
  private static final int PARTIAL_END = 0xF3;

  private final List<Integer> spiReads;

  St7539Recipe(List<Integer> spiReads) {
    this.spiReads = spiReads;
  }

  @Override
  public List<Integer> pages() {
    return List.of(0xE3);
  }

  @Override
  public List<Integer> show() {
    return List.of(0xA4, 0xAF);
  }

  @Override
  public List<Integer> queries() {
    return spiReads;
  }

  @Override
  public void fill(ScriptBuilder script, IntFunction<int[]> noise) {
    script.data(noise.apply(192 * 8));
    script.command(0xB8);
    script.data(noise.apply(192));
  }

  @Override
  public List<Encoded> enabling(Encoded instruction, Random random) {
    return switch (instruction.opcode()) {
      case COM_END -> Encoded.each(0x84);
      case PARTIAL_START, PARTIAL_END -> Encoded.each(0x85);
      default -> List.of();
    };
  }

  @Override
  public List<Corner> corners() {
    List<Corner> corners = new ArrayList<>();
    for (int lines = 0; lines <= 2; lines++) {
      int length = lines;
      corners.add(
          Corner.of(
              "a partial screen of " + lines + " lines",
              random -> {
                int start = random.nextInt(1, 63);
                return List.of(
                    Encoded.of(PARTIAL_START, start), Encoded.of(PARTIAL_END, start + length - 1));
              }));
    }
    for (int control = 0; control < 8; control++) {
      for (int page : List.of(0, 7, 8)) {
        int addressControl = 0x88 | control;
        corners.add(
            Corner.of(
                "the last columns of page " + page + ", with AC = " + control,
                random -> addressing(addressControl, page, random.nextInt(190, 192))));
      }
    }
    corners.add(
        Corner.of("one column past the RAM", random -> addressing(0x89, random.nextInt(8), 192)));
    return corners;
  }

  private static List<Encoded> addressing(int control, int page, int column) {
    return Encoded.each(control, 0xB0 | page, 0x10 | column >> 4, column & 0xF);
  }
}
