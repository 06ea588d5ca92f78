package lcdsim.chip.st7591;

import static lcdsim.chip.st7591.St7591.BASIC;
import static lcdsim.chip.st7591.St7591.COMS;
import static lcdsim.chip.st7591.St7591.DRIVE;
import static lcdsim.chip.st7591.St7591.FORBIDDEN;
import static lcdsim.chip.st7591.St7591.PROM;
import static lcdsim.chip.st7591.St7591.THERMAL;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.Optional;
import lcdsim.Picture;
import lcdsim.check.Rule;
import lcdsim.chip.Audit;
import lcdsim.chip.Board;
import lcdsim.chip.FrameRateRanges;
import lcdsim.chip.MultiLineController;
import lcdsim.chip.Setting;
import lcdsim.chip.Settings;
import lcdsim.chip.Suggestion;
import lcdsim.chip.TransferSink;
import lcdsim.chip.instruction.Fields;
import lcdsim.chip.instruction.InstructionTable;
import lcdsim.chip.power.Rails;
import lcdsim.chip.power.StagedPower;
import lcdsim.chip.ram.PixelRam;
import lcdsim.chip.scan.FramePlan;
import lcdsim.chip.scan.Inversion;
import lcdsim.chip.scan.Levels;
import lcdsim.chip.scan.MultiLineDrive;

/** The ST7591's modes and scan. */
final class St7591Controller extends MultiLineController {
  private static final Levels LEVELS = Levels.of("VC", "MV3", "MV1", "VC", "V1", "V3");
  private static final int GROUP_ROWS = 3;
  private static final int CL_PER_SLOT = 15;
  private static final int MIN_LINES = 9;
  private static final int[] DIVIDERS = {4, 5, 6, 7, 8, 9, 10, 12, 14, 15, 16, 18, 20, 21, 24, 25};

  private final RamAccess ram;
  private final Power power;
  private final TemperatureCompensation compensation;
  private final int[] rates = new int[4];
  private int page;
  private boolean dummyPeriod;
  private boolean dispersed;
  private boolean fastSensor;
  private int startLine;
  private int firstCom;
  private int lines;
  private int nLine;
  private int leds;

  St7591Controller(Board board) {
    super(
        board,
        new InstructionTable(false, "basic", "thermal", "PROM", "drive mode", "forbidden"),
        new MultiLineDrive(new PixelRam(St7591.SEGS, COMS, 2), LEVELS, GROUP_ROWS),
        0x58,
        0xA3);
    ram = new RamAccess(board, table(), drive().ram());
    declareModes();
    declareScan();
    declarePageChanges();
    power = new Power(board, table());
    compensation = new TemperatureCompensation(board, table());
  }

  private void declareModes() {
    table().onPages(BASIC);
    instruction("Oscillator ON/OFF", "1010101o")
        .shows("{o:off|on}")
        .does(f -> oscillatorOn = f.isSet('o'));
    instruction("All Pixels ON", "1010010a").shows("{a:off|on}").does(f -> allOn = f.isSet('a'));
    instruction("Inverse Display", "1010011i")
        .shows("{i:off|on}")
        .does(f -> inverse = f.isSet('i'));
    instruction("Display ON/OFF", "1010001d").shows("{d:off|on}").does(this::setDisplay);
    instruction("Set Power Save", "0101100p").shows("{p:normal|standby}").does(this::setStandby);
    instruction("LED ON/OFF", "00111lll").shows("{l}").does(f -> leds = f.get('l'));
    instruction("Display ON/OFF (unlisted)", "1010111d")
        .shows("{d:off|on}")
        .does(
            f -> {
              reportRelativesCommand("AEh and AFh are", "A2h and A3h");
              setDisplay(f);
            });
  }

  private void declareScan() {
    instruction("Set Start Line", "11010000")
        .parameters("ssssssss")
        .range('s', 0, COMS - 1, () -> startLine)
        .shows("{s}")
        .does(f -> startLine = f.get('s'));
    instruction("Set COM0", "11010011")
        .parameters("cccccccc")
        .range('c', 0, COMS - 1, () -> firstCom)
        .shows("COM{c}")
        .does(this::setFirstCom);
    instruction("Set Display Line", "11011100")
        .parameters("pppppppp")
        .shows(f -> (f.isSet('p') ? f.get('p') : COMS) + " lines")
        .does(this::setLines);
    instruction("COM Direction", "1100y000").shows("MY={y}").does(f -> mirrorComs = f.isSet('y'));
    instruction("Set Frame Rate 1", "00110000")
        .parameters("bbbbaaaa")
        .shows("FA={a} FB={b}")
        .does(f -> setRates(0, f));
    instruction("Set Frame Rate 2", "00110001")
        .parameters("bbbbaaaa")
        .shows("FC={a} FD={b}")
        .does(f -> setRates(2, f));
    instruction("Set N-Line", "010011--")
        .parameters("~~nnnnnn")
        .shows(f -> f.isSet('n') ? "every " + GROUP_ROWS * (f.get('n') + 1) + " lines" : "off")
        .does(f -> nLine = f.get('n'));

    table().onPages(DRIVE);
    instruction("TC Sensor Speed", "01110000")
        .parameters("0010f001")
        .shows("{f:normal|fast}")
        .does(f -> fastSensor = f.isSet('f'));
    instruction("Dummy Period", "01110001")
        .parameters("011d1001")
        .shows("{d:on|off}")
        .does(f -> dummyPeriod = !f.isSet('d'));
    instruction("Drive Mode", "01110111")
        .parameters("0d100010")
        .shows("{d:dispersion|non-dispersion}")
        .does(f -> dispersed = !f.isSet('d'));
  }

  private void declarePageChanges() {
    table().onPages(BASIC, THERMAL, PROM, DRIVE, FORBIDDEN);
    instruction("SRESET", "11100001").does(f -> softwareReset());
    instruction("SRESET (unlisted)", "11100010")
        .does(
            f -> {
              reportRelativesCommand("E2h is", "E1h");
              softwareReset();
            });
    instruction("NOP", "11100011").does(f -> page = BASIC);
    instruction("Test", "11111tte").shows("{e:leave|enter mode} {t}").does(this::setTestMode);
  }

  @Override
  protected void reset() {
    ram.softwareReset();
    ram.pages.setMirrored(false);
    ram.pages.forgetHeldByte();
    power.reset();
    compensation.reset();
    Arrays.fill(rates, 4);
    page = BASIC;
    resetModes();
    dummyPeriod = false;
    dispersed = true;
    fastSensor = false;
    startLine = 0;
    firstCom = 0;
    lines = COMS;
    nLine = 0;
    leds = 0;
  }

  private void softwareReset() {
    noteSoftwareReset(EnumSet.of(Setting.Kind.VOP, Setting.Kind.START_LINE));
    ram.softwareReset();
    power.resetContrast();

    startLine = 0;
    page = BASIC;
  }

  @Override
  public int page() {
    return page;
  }

  @Override
  protected void writeArrives() {
    ram.pages.forgetHeldByte();
  }

  @Override
  protected boolean writeData(int value) {
    ram.write(value);
    return true;
  }

  @Override
  protected int read(boolean a0) {
    return a0
        ? ram.read()
        : bit(ram.pages.isMirrored(), 6) | bit(!displayOn, 5) | power.statusNibble();
  }

  @Override
  public void draw(Picture picture, TransferSink sink) {
    ram.draw(picture, sink);
  }

  @Override
  public int outputs() {
    return leds | bit(displayOn, 3);
  }

  @Override
  protected StagedPower power() {
    return power;
  }

  @Override
  protected Optional<FrameRateRanges> rateRanges() {
    return Optional.of(compensation.ranges);
  }

  @Override
  protected FramePlan plan() {
    int divider = DIVIDERS[rates[compensation.ranges.range()]];
    return new FramePlan(lines, i -> padAt((firstCom + i) % COMS), i -> (startLine + i) % COMS)
        .clock(St7591.OSCILLATOR_HZ, divider, divider * CL_PER_SLOT)
        .idleSlots(dummyPeriod ? 4 : 0)
        .dispersed(dispersed)
        .inversion(nLine == 0 ? Inversion.FRAME : Inversion.every(nLine + 1, true))
        .monochrome(inverse, allOn);
  }

  @Override
  protected Rails rails() {
    return power.rails(scans(), compensation.addedVolts());
  }

  @Override
  protected boolean takesVopFromOutside() {
    return board.supplies("V3") || !board.isHigh("MS");
  }

  @Override
  protected void listSettings(Settings settings) {
    settings.vop(rails().vop(), "Set Vop");
    settings.bias(power.biasRatio(), "Bias Select");
    settings.duty("Set Display Line");
    settings.number(Setting.Kind.START_LINE, startLine, "Set Start Line");
    settings.number(Setting.Kind.FIRST_COM, firstCom, "Set COM0");
    settings.onOrOff(Setting.Kind.MIRROR_COLUMNS, ram.pages.isMirrored(), "SEG Direction");
    settings.onOrOff(Setting.Kind.MIRROR_ROWS, mirrorComs, "COM Direction");
    settings.onOrOff(Setting.Kind.INVERSE, inverse, "Inverse Display");
    settings.allPixelsOn(allOn, "All Pixels ON");
    settings.inversion("Set N-Line");
    settings.frameRate("Set Frame Rate 1", "Set Frame Rate 2");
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
    if (board.isHigh("MS")) {
      power.audit(audit, rails);
      compensation.curve.audit(audit);
    }
    if (fastSensor && audit.isShown()) {
      audit.report(
          Rule.SEQUENCE,
          "sensor",
          "the temperature sensor is in fast mode with the display on",
          "Send FDh 70h 21h F8h before Display ON.");
    }
  }

  @Override
  protected void auditEnd(Audit audit) {
    auditTestMode(audit, page != BASIC, 0xF8);
  }

  /**
   * The COM pad at that position of the scan. Interlace takes groups from the two halves of the
   * COMs in turn.
   */
  private int padAt(int position) {
    int group = position / GROUP_ROWS;
    int pad =
        board.isHigh("ITR")
            ? (group % 2) * (COMS / 2) + (group / 2) * GROUP_ROWS + position % GROUP_ROWS
            : position;
    return mirrorComs ? COMS - 1 - pad : pad;
  }

  private void setStandby(Fields f) {
    standby = f.isSet('p');
    displayOn &= !standby;
    allOn &= !standby;
  }

  private void setFirstCom(Fields f) {
    firstCom = f.get('c');
    if (displayOn) {
      board.report(
          Rule.SEQUENCE, "com0", "Set COM0 came with the display on", "Send Display OFF first.");
    }
  }

  private void setLines(Fields f) {
    int value = f.get('p');
    if (value == 0 || (value >= MIN_LINES && value < COMS)) {
      lines = value == 0 ? COMS : value;
    } else {
      board.reportIgnored(
          "Set Display Line", value + " is neither 9 to 131 nor 0 for 132", "1/" + lines);
    }
  }

  private void setRates(int firstRange, Fields f) {
    rates[firstRange] = f.get('a');
    rates[firstRange + 1] = f.get('b');
  }

  private void setTestMode(Fields f) {
    page = f.isSet('e') ? THERMAL + f.get('t') : BASIC;
    if (page == FORBIDDEN) {
      board.report(
          Rule.OUT_OF_RANGE,
          "test",
          "FFh enters test mode 3, which the datasheet forbids",
          "Leave it with F8h; until then the chip takes no normal instruction.");
    }
  }

  private void reportRelativesCommand(String sent, String listed) {
    board.report(
        Rule.UNKNOWN_COMMAND,
        sent,
        sent + " not listed for the ST7591, but assumed to act as on its relatives",
        "The datasheet has " + listed + ".");
  }
}
