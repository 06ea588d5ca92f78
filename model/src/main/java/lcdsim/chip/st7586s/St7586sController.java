package lcdsim.chip.st7586s;

import static lcdsim.chip.st7586s.RamAccess.LAST_COLUMN;
import static lcdsim.chip.st7586s.RamAccess.LAST_ROW;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import lcdsim.Picture;
import lcdsim.check.Rule;
import lcdsim.chip.Audit;
import lcdsim.chip.Board;
import lcdsim.chip.Controller;
import lcdsim.chip.FrameRateRanges;
import lcdsim.chip.Setting;
import lcdsim.chip.Settings;
import lcdsim.chip.Suggestion;
import lcdsim.chip.TransferSink;
import lcdsim.chip.instruction.Fields;
import lcdsim.chip.instruction.InstructionTable;
import lcdsim.chip.power.Rails;
import lcdsim.chip.ram.PixelRam;
import lcdsim.chip.scan.FramePlan;
import lcdsim.chip.scan.Inversion;
import lcdsim.chip.scan.SplitRailDrive;
import lcdsim.io.Units;

/** The ST7586S's modes, RAM instructions and frame timing. */
final class St7586sController extends Controller {
  private static final int STEPS = 3;
  private static final int RATE_HYSTERESIS = 5;
  private static final int FOUR_BIT_PACKING = 0x03;

  private enum Pixels {
    FROM_RAM(0, "off"),
    ALL_OFF(-1, "all off"),
    ALL_ON(1, "all on");

    final int number;
    final String words;

    Pixels(int number, String words) {
      this.number = number;
      this.words = words;
    }
  }

  private final RamAccess ram;
  private final RowMapping rowMapping;
  private final Power power;
  private final FrameRateRanges ranges;
  private final int[] greyRates = new int[4];
  private final int[] monochromeRates = new int[4];
  private boolean awake;
  private boolean displayOn;
  private boolean inverse;
  private boolean monochrome;
  private Pixels pixels = Pixels.FROM_RAM;
  private int dividerCode;
  private Inversion inversion = Inversion.FRAME;

  St7586sController(Board board) {
    super(
        board,
        new InstructionTable(true, "only"),
        SplitRailDrive.of(new PixelRam(St7586s.SEGS, St7586s.COMS, STEPS + 1), STEPS));
    ram = new RamAccess(board, drive().ram());
    ranges = new FrameRateRanges(board);
    declareModes();
    declareRamAccess();
    rowMapping = new RowMapping(board, table());
    declareTiming();
    power = new Power(board, table(), () -> displayOn);
  }

  private void declareModes() {
    instruction("NOP", "00000000");
    instruction("RESET", "00000001").does(f -> softwareReset());
    instruction("Power Save", "0001000s")
        .shows("{s:sleep in|sleep out}")
        .does(f -> awake = f.isSet('s'));
    instruction("Partial Mode", "0001001p").shows("{p:on|off}").does(this::setPartialMode);
    instruction("Inverse Display", "0010000i")
        .shows("{i:off|on}")
        .does(f -> inverse = f.isSet('i'));
    instruction("All Pixel ON/OFF", "0010001a")
        .shows("{a:all off|all on}")
        .does(f -> pixels = f.isSet('a') ? Pixels.ALL_ON : Pixels.ALL_OFF);
    instruction("Display ON/OFF", "0010100d")
        .shows("{d:off|on}")
        .does(f -> displayOn = f.isSet('d'));
    instruction("Display Mode", "0011100m")
        .shows("{m:grey|monochrome}")
        .does(f -> monochrome = f.isSet('m'));
  }

  private void declareRamAccess() {
    instruction("Set Column Address", "00101010")
        .parameters("ssssssss", "ssssssss", "eeeeeeee", "eeeeeeee")
        .shows("{s} to {e}")
        .does(this::setColumns);
    instruction("Set Row Address", "00101011")
        .parameters("ssssssss", "ssssssss", "eeeeeeee", "eeeeeeee")
        .shows("{s} to {e}")
        .does(this::setRows);
    instruction("Write Display Data", "00101100").does(f -> ram.open(RamAccess.Mode.WRITE));
    instruction("Read Display Data", "00101110")
        .does(
            f -> {
              requireParallelBus();
              ram.open(RamAccess.Mode.READ);
            });
    instruction("Display Control", "00110110")
        .parameters("yx00r000")
        .shows("MY={y} MX={x}{r:|, pixels reversed}")
        .does(this::setDirections);
    instruction("Enable DDRAM Interface", "00111010").parameters("pppppppp").does(this::setPacking);
    instruction("Read Modify Write", "1011100r")
        .shows("{r:on|off}")
        .does(f -> ram.readModifyWrite = !f.isSet('r'));
  }

  private void declareTiming() {
    instruction("FOSC Divider", "10110011")
        .parameters("000000dd")
        .shows("1/{d:1|2|4|8}")
        .does(f -> dividerCode = f.get('d'));
    instruction("N-Line Inversion", "10110101")
        .parameters("m00nnnnn")
        .shows(f -> f.isSet('n') ? "every " + (f.get('n') + 1) + " lines" : "off")
        .does(this::setInversion);
    instruction("Frame Rate (Gray Scale Mode)", "11110000")
        .parameters(4, "~~~rrrrr")
        .shows(St7586sController::describeRates)
        .does(f -> Arrays.setAll(greyRates, f::parameter));
    instruction("Frame Rate (Monochrome Mode)", "11110001")
        .parameters(4, "~~~rrrrr")
        .shows(St7586sController::describeRates)
        .does(f -> Arrays.setAll(monochromeRates, f::parameter));
    instruction("Temperature Range", "11110010")
        .parameters("~aaaaaaa", "~bbbbbbb", "~ccccccc")
        .shows(f -> FrameRateRanges.describe(f.get('a'), f.get('b'), f.get('c')))
        .does(f -> ranges.setThresholds(f.get('a'), f.get('b'), f.get('c')));
  }

  @Override
  protected void reset() {
    ram.mirrorRows = false;
    ram.mirrorColumns = false;
    ram.reversePixels = false;
    resetAllButDirections();
  }

  private void softwareReset() {
    noteSoftwareReset(
        EnumSet.complementOf(
            EnumSet.of(
                Setting.Kind.MIRROR_COLUMNS,
                Setting.Kind.MIRROR_ROWS,
                Setting.Kind.REVERSE_PIXELS)));
    resetAllButDirections();
  }

  private void resetAllButDirections() {
    ram.close();
    ram.window.setColumns(0, LAST_COLUMN);
    ram.window.setRows(0, LAST_ROW);
    ram.fourBitPixels = false;
    ram.interfaceEnabled = false;
    ram.readModifyWrite = false;
    awake = false;
    displayOn = false;
    inverse = false;
    monochrome = false;
    pixels = Pixels.FROM_RAM;
    dividerCode = 0;
    inversion = Inversion.every(13, true);
    Arrays.fill(greyRates, St7586s.USUAL_RATE);
    Arrays.fill(monochromeRates, St7586s.USUAL_RATE);
    ranges.assumeThresholds();
    ranges.setHysteresis(RATE_HYSTERESIS);
    ranges.setSensing(true);
    rowMapping.reset();
    power.reset();
  }

  @Override
  protected void commandArrives(int command) {
    ram.close();
  }

  @Override
  protected boolean writeData(int value) {
    boolean expected = ram.allows(RamAccess.Mode.WRITE);
    if (expected) {
      ram.write(value);
    }
    return expected;
  }

  @Override
  protected int read(boolean a0) {
    if (!a0) {
      return badRead("this chip has no status to read", "Read with A0 high, after 2Eh.");
    }
    return ram.allows(RamAccess.Mode.READ)
        ? ram.read()
        : badRead("a read came without Read Display Data", "Send 2Eh first.");
  }

  @Override
  public void draw(Picture picture, TransferSink sink) {
    ram.draw(picture, sink);
  }

  @Override
  protected int showRamCode() {
    return 0x13;
  }

  @Override
  protected boolean scans() {
    return awake;
  }

  @Override
  protected boolean displayOn() {
    return displayOn;
  }

  @Override
  protected Optional<FrameRateRanges> rateRanges() {
    return Optional.of(ranges);
  }

  @Override
  protected FramePlan plan() {
    int rate = (monochrome ? monochromeRates : greyRates)[ranges.range()];
    int divider = 1 << dividerCode;
    int[] widths = new int[STEPS + 1];
    Arrays.setAll(widths, this::widthOf);
    return rowMapping
        .plan()
        .clock(St7586s.oscillatorHz(rate), divider, divider * St7586s.LINE_PERIODS / STEPS)
        .inversion(inversion)
        .widths(widths);
  }

  @Override
  protected Rails rails() {
    return power.rails().allUpIf(awake);
  }

  @Override
  protected Optional<Blank> blank() {
    if (!awake) {
      return blankBecause("the chip is asleep", "Send Sleep Out, 11h.");
    } else if (!power.isEnabled()) {
      return blankBecause("the analog power circuit is off", "Send Analog Control, D0h 1Dh.");
    } else if (!displayOn) {
      return blankBecause("the display is off", "Send Display ON, 29h.");
    } else if (pixels == Pixels.ALL_OFF) {
      return blankBecause("22h has turned all pixels off", "Send 13h to show the RAM again.");
    }
    return Optional.empty();
  }

  @Override
  protected void listSettings(Settings settings) {
    settings.vop(rails().vop(), "Set Vop");
    settings.bias(power.biasRatio(), "BIAS System");
    rowMapping.listSettings(settings);
    settings.onOrOff(Setting.Kind.MIRROR_COLUMNS, ram.mirrorColumns, "Display Control");
    settings.onOrOff(Setting.Kind.MIRROR_ROWS, ram.mirrorRows, "Display Control");
    settings.onOrOff(Setting.Kind.REVERSE_PIXELS, ram.reversePixels, "Display Control");
    settings.onOrOff(Setting.Kind.INVERSE, inverse, "Inverse Display");
    settings.add(Setting.Kind.ALL_PIXELS, pixels.number, pixels.words, "All Pixel ON/OFF");
    settings.window(ram.window, "Set Column Address", "Set Row Address");
    int perByte = ram.fourBitPixels ? 2 : 3;
    settings.add(
        Setting.Kind.PIXEL_FORMAT, perByte, perByte + " pixels a byte", "Enable DDRAM Interface");
    settings.number(Setting.Kind.GREYS, monochrome ? 2 : STEPS + 1, "Display Mode");
    settings.inversion("N-Line Inversion");
    settings.frameRate(
        monochrome ? "Frame Rate (Monochrome Mode)" : "Frame Rate (Gray Scale Mode)",
        "FOSC Divider");
  }

  @Override
  public Suggestion suggestVop(double volts, int biasRatio) {
    return power.suggestVop(volts);
  }

  @Override
  public Suggestion suggestBias(int ratio) {
    return power.suggestBias(ratio);
  }

  @Override
  protected void audit(Audit audit, Rails rails) {
    rowMapping.audit(audit);
    power.audit(audit, rails);
  }

  @Override
  protected void auditEnd(Audit audit) {
    ram.fit.auditEnd(audit);
  }

  private int widthOf(int value) {
    int level = monochrome ? STEPS * (value >> 1) : value;
    return switch (pixels) {
      case ALL_OFF -> 0;
      case ALL_ON -> STEPS;
      case FROM_RAM -> inverse ? STEPS - level : level;
    };
  }

  private void setPartialMode(Fields f) {
    rowMapping.partial = !f.isSet('p');
    pixels = Pixels.FROM_RAM;
  }

  private void setColumns(Fields f) {
    if (acceptsSpan("Set Column Address", f, LAST_COLUMN, ram.window.columns())) {
      ram.window.setColumns(f.get('s'), f.get('e'));
    }
  }

  private void setRows(Fields f) {
    if (acceptsSpan("Set Row Address", f, LAST_ROW, ram.window.rows())) {
      ram.window.setRows(f.get('s'), f.get('e'));
    }
  }

  private boolean acceptsSpan(String name, Fields f, int last, String inEffect) {
    if (f.get('s') > f.get('e')) {
      ignore(name, "start " + f.get('s') + " is after end " + f.get('e'), inEffect);
      return false;
    }
    if (f.get('e') > last) {
      board.report(
          Rule.OUT_OF_RANGE,
          name,
          name + ": end " + f.get('e') + " is past the RAM; data takes effect up to " + last,
          "Keep the window within 0 to " + last + ".");
    }
    return true;
  }

  private void setDirections(Fields f) {
    ram.mirrorRows = f.isSet('y');
    ram.mirrorColumns = f.isSet('x');
    ram.reversePixels = f.isSet('r');
    if (ram.reversePixels) {
      board.report(
          Rule.OUT_OF_RANGE,
          "directions",
          "Display Control sets D3, which the datasheet fixes at 0; it took effect as reversing the pixels of a column",
          "Working drivers do this to mirror the picture, but the datasheet does not promise it.");
    }
  }

  private void setPacking(Fields f) {
    ram.interfaceEnabled = true;
    ram.fourBitPixels = f.get('p') == FOUR_BIT_PACKING;
    if (f.get('p') != 0x02) {
      board.report(
          Rule.OUT_OF_RANGE,
          "packing",
          "Enable DDRAM Interface has the parameter "
              + Units.hex(f.get('p'))
              + (ram.fourBitPixels
                  ? ", taken as two 4-bit pixels a byte on the word of one driver"
                  : ", assumed to act as 02h"),
          "The datasheet lists only 02h.");
    }
  }

  private void setInversion(Fields f) {
    inversion = f.isSet('n') ? Inversion.every(f.get('n') + 1, f.isSet('m')) : Inversion.FRAME;
    if (f.get('n') == 1) {
      board.report(
          Rule.OUT_OF_RANGE,
          "n-line",
          "N-Line Inversion has the unlisted value 1; it took effect as every 2 lines",
          "Use 0, or 2 to 31.");
    }
  }

  private static String describeRates(Fields f) {
    List<String> rates = new ArrayList<>();
    for (int range = 0; range < 4; range++) {
      rates.add(Units.trimmed(St7586s.frameHz(f.parameter(range)), 1));
    }
    return String.join(", ", rates) + " Hz";
  }
}
