package lcdsim.rtl.random;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import lcdsim.chip.ChipSpec;
import lcdsim.io.Units;

/** For the four chips of the ST7565 family. */
final class St7565Recipe implements Recipe {
  private static final int COLUMNS = 132;
  private static final int ICON_PAGE = 8;
  private static final int MODIFY = 0xE0;
  private static final int END = 0xEE;
  private static final int RESET = 0xE2;
  private static final int NOP = 0xE3;
  private static final int PROGRAM_CONTROL = 0xFA;
  private static final int SPI_READ_STATUS = 0xFC;
  private static final int SPI_READ_RAM = 0xFD;
  private static final int LEAVE_EXTENSION = 0xFE;
  private static final int ENTER_EXTENSION = 0xFF;

  private final ChipSpec chip;

  St7565Recipe(ChipSpec chip) {
    this.chip = chip;
  }

  @Override
  public List<Integer> pages() {
    return List.of(NOP);
  }

  @Override
  public List<Integer> show() {
    return List.of(0x2F, 0xA4, 0xAF);
  }

  @Override
  public List<Integer> queries() {
    return readsOnSpi() ? List.of(SPI_READ_STATUS, SPI_READ_RAM) : List.of();
  }

  @Override
  public void fill(ScriptBuilder script, IntFunction<int[]> noise) {
    for (int page = 0; page <= ICON_PAGE; page++) {
      script.command(0xB0 | page, 0x10, 0x00);
      script.data(noise.apply(COLUMNS));
    }
  }

  @Override
  public List<Corner> corners() {
    List<Corner> corners = new ArrayList<>();
    if (chip.id().equals("uc1701")) {
      for (int wrap = 0; wrap < 4; wrap++) {
        addLastColumns(corners, ", with WA = " + wrap, Encoded.of(PROGRAM_CONTROL, 0x90 | wrap));
      }
      corners.add(
          Corner.of("F9h, which has no parameter", random -> Encoded.each(0xA6, 0xF9, 0xA7)));
    } else {
      addLastColumns(corners, "", Encoded.of(NOP));
    }
    corners.add(
        Corner.of("one column past the RAM", random -> access(random, random.nextInt(8), COLUMNS)));
    corners.add(
        Corner.of(
            "the address stands still past the RAM",
            random ->
                List.of(
                    Encoded.of(0x18),
                    Encoded.of(0x04).withData(List.of(random.nextInt(0x100))),
                    Encoded.of(0x10))));
    for (int between : List.of(NOP, MODIFY, RESET)) {
      corners.add(
          Corner.of(
              "END after read-modify-write and " + Units.hex(between),
              random -> modifyAndEnd(random, between)));
    }
    if (readsOnSpi() || chip.id().equals("st7567")) {
      for (int leave : List.of(LEAVE_EXTENSION, RESET, NOP)) {
        corners.add(
            Corner.of(
                "start lines in the extension set, and after " + Units.hex(leave),
                random -> startLinesAround(random, leave)));
      }
      corners.add(
          Corner.of(
              "a low and a high start line in the extension set",
              random ->
                  Encoded.each(
                      ENTER_EXTENSION, random.nextInt(0x41, 0x60), random.nextInt(0x60, 0x80))));
    }
    return corners;
  }

  private boolean readsOnSpi() {
    return chip.id().equals("st7567s");
  }

  private void addLastColumns(List<Corner> corners, String condition, Encoded setUp) {
    for (int page : List.of(6, 7, ICON_PAGE)) {
      corners.add(
          Corner.of(
              "the last columns of page " + page + condition,
              random -> Encoded.join(List.of(setUp), access(random, page, nearTheEnd(random)))));
    }
    corners.add(
        Corner.of(
            "the last columns in read-modify-write" + condition,
            random ->
                Encoded.join(
                    List.of(setUp, Encoded.of(MODIFY)),
                    access(random, random.nextInt(8), nearTheEnd(random)))));
  }

  /** Reads from that address, and then writes and reads from it again. */
  private List<Encoded> access(Random random, int page, int column) {
    Encoded read = Encoded.of(readsOnSpi() ? SPI_READ_RAM : NOP).withReads(4);
    Encoded write = Encoded.of(NOP).withData(random.ints(4, 0, 0x100).boxed().toList());
    List<Encoded> address = Encoded.each(0xB0 | page, 0x10 | column >> 4, column & 0xF);
    return Encoded.join(
        Encoded.join(address, List.of(read)), Encoded.join(address, List.of(write, read)));
  }

  private List<Encoded> modifyAndEnd(Random random, int between) {
    List<Encoded> steps = new ArrayList<>(Encoded.each(0x10 | random.nextInt(1, 8), MODIFY));
    steps.addAll(access(random, random.nextInt(8), random.nextInt(100)));
    steps.add(Encoded.of(between));
    steps.add(Encoded.of(END).withData(random.ints(3, 0, 0x100).boxed().toList()));
    steps.add(Encoded.of(END));
    return steps;
  }

  private static List<Encoded> startLinesAround(Random random, int leave) {
    return Encoded.each(
        ENTER_EXTENSION, random.nextInt(0x60, 0x70), leave, random.nextInt(0x70, 0x80));
  }

  private static int nearTheEnd(Random random) {
    return random.nextInt(COLUMNS - 2, COLUMNS);
  }
}
