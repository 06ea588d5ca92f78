package lcdsim.chip.st7592;

import static lcdsim.chip.st7592.St7592.COMS;
import static lcdsim.chip.st7592.St7592.NORMAL;
import static lcdsim.chip.st7592.St7592.PROM;

import java.util.Arrays;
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
import lcdsim.io.Units;

/** The ST7592's modes, scan and replies. */
final class St7592Controller extends MultiLineController {
  private static final Levels LEVELS = Levels.of("VC", "MV3", "MV2", "MV1", "VC", "V1", "V2", "V3");
  private static final int GROUP_ROWS = 4;
  private static final int GROUPS = COMS / GROUP_ROWS;
  private static final int CL_PER_SLOT = 15;
  private static final int MIN_SCAN_DUTY = 64;
  private static final int DUMMY_SLOTS = 4;

  /** Interlace splits the COMs here. */
  private static final int SECOND_BANK = 68;

  private static final int[] DIVIDERS = {5, 6, 7, 8, 9, 10, 12, 14, 15, 16, 18, 20, 21, 24, 25, 28};

  private final RamAccess ram;
  private final TemperatureCompensation compensation;
  private final Power power;
  private final int[] rates = new int[4];
  private int page;
  private boolean interlace;
  private boolean nLineOn;
  private boolean nLineRunsFree;
  private boolean repliesFromProm;
  private int nLine;
  private int startLine;
  private int duty;
  private int startPoint;

  St7592Controller(Board board) {
    super(
        board,
        new InstructionTable(true, "normal", "PROM"),
        new MultiLineDrive(new PixelRam(St7592.SEGS, COMS, 2), LEVELS, GROUP_ROWS),
        0xA8,
        0xAF);
    table().onPages(NORMAL, PROM);
    declareModes();
    declareScan();
    ram = new RamAccess(board, table(), drive().ram());
    instruction("Display Data Read", "00011100")
        .does(
            f -> {
              requireParallelBus();
              ram.open(RamAccess.Mode.READ);
            });
    compensation = new TemperatureCompensation(board, table());
    power = new Power(board, table());
    table().onProgrammingPage(PROM);
    instruction("PROM Byte Read", "00110101").does(f -> replyWithOffset());
  }

  private void declareModes() {
    instruction("Display ON/OFF", "1010111d").shows("{d:off|on}").does(this::setDisplay);
    instruction("Display Inverse", "1010011i")
        .shows("{i:off|on}")
        .does(f -> inverse = f.isSet('i'));
    instruction("Display All Pixel ON", "1010010a")
        .shows("{a:off|on}")
        .does(f -> allOn = f.isSet('a'));
    instruction("Built-in Oscillator Circuit ON/OFF", "1010101o")
        .shows("{o:off|on}")
        .does(f -> oscillatorOn = f.isSet('o'));
    instruction("Power Control", "00100101")
        .parameters("--pppppp")
        .shows(f -> "flags " + Units.hex(f.get('p')))
        .does(f -> power.setFlags(f.get('p')));
    instruction("Power Save", "1010100p").shows("{p:normal|standby}").does(this::setStandby);
    instruction("Read Status", "10001110")
        .does(f -> reply.begin(true, this::firstStatus, this::secondStatus));
    instruction("Current Temperature", "11101111").does(f -> replyWithTemperature());
    instruction("NOP", "11100011");
    instruction("Test", "111111et").shows("TE={e} T={t}").does(this::setTestMode);
  }

  private void declareScan() {
    instruction("COM Output Status", "11000100")
        .parameters("------sy")
        .shows("{s:normal|interlace}, MY={y}")
        .does(this::setComOrder);
    instruction("Display Start Line", "10001010")
        .parameters("~~ssssss")
        .range('s', 0, GROUPS - 1, () -> startLine)
        .shows(f -> "row " + GROUP_ROWS * f.get('s'))
        .does(f -> startLine = f.get('s'));
    instruction("N-Line Inversion", "00110110")
        .parameters("~~~nnnnn")
        .shows(f -> "every " + GROUP_ROWS * groupsFor(f.get('n')) + " lines")
        .does(f -> nLine = f.get('n'));
    instruction("N-Line Inversion ON/OFF", "1110010n")
        .shows("{n:off|on}")
        .does(f -> nLineOn = f.isSet('n'));
    instruction("Display Area", "01101101")
        .parameters("~~dddddd", "~~ssssss")
        .range('d', 0, GROUPS - 1, () -> duty)
        .range('s', 0, GROUPS - 1, () -> startPoint)
        .shows(f -> GROUP_ROWS * groupsFor(f.get('d')) + " lines from group " + f.get('s'))
        .does(this::setDisplayArea);
    instruction("Operation Clock Frequency", "01011111")
        .parameters("bbbbaaaa", "ddddcccc")
        .shows("FRA={a} FRB={b} FRC={c} FRD={d}")
        .does(f -> Arrays.setAll(rates, range -> f.get((char) ('a' + range))));
    instruction("LCD Driving Method", "11100111")
        .parameters("---n1--1")
        .shows("NLFR={n}")
        .does(f -> nLineRunsFree = f.isSet('n'));
  }

  @Override
  protected void reset() {
    ram.reset();
    compensation.reset();
    power.reset();
    Arrays.fill(rates, 5);
    page = NORMAL;
    interlace = false;
    resetModes();
    nLineOn = false;
    nLineRunsFree = true;
    repliesFromProm = false;
    nLine = 0;
    startLine = 0;
    duty = GROUPS - 1;
    startPoint = 0;
  }

  @Override
  public int page() {
    return page;
  }

  @Override
  protected void commandArrives(int command) {
    ram.close();
    repliesFromProm = false;
  }

  @Override
  protected void writeArrives() {
    ram.pages.forgetHeldByte();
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
      return badRead("this chip has no read with A0 low", "Send 8Eh, then read with A0 high.");
    }
    return ram.allows(RamAccess.Mode.READ)
        ? ram.read()
        : badRead("a read came with nothing to read", "Send 1Ch, 8Eh or EFh first.");
  }

  @Override
  public boolean readsProm() {
    return repliesFromProm;
  }

  @Override
  public void draw(Picture picture, TransferSink sink) {
    ram.draw(picture, sink);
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
    int lines = GROUP_ROWS * groupsFor(duty);
    int divider = board.hasExternalClock() ? 1 : DIVIDERS[rates[compensation.ranges.range()]];
    return new FramePlan(
            lines,
            i -> padAt((GROUP_ROWS * startPoint + i) % COMS),
            i -> (GROUP_ROWS * startLine + i) % COMS)
        .clock(St7592.OSCILLATOR_HZ, divider, divider * CL_PER_SLOT)
        .idleSlots(Math.max(0, MIN_SCAN_DUTY - lines) + DUMMY_SLOTS)
        .inversion(nLineOn ? Inversion.every(groupsFor(nLine), nLineRunsFree) : Inversion.FRAME)
        .monochrome(inverse, allOn);
  }

  @Override
  protected Rails rails() {
    return power.rails(scans(), compensation.addedVolts());
  }

  @Override
  protected boolean takesVopFromOutside() {
    return board.supplies("V3");
  }

  @Override
  protected void listSettings(Settings settings) {
    settings.vop(rails().vop(), "Electronic Volume");
    settings.bias(power.biasRatio(), "BIAS");
    settings.duty("Display Area");
    settings.number(Setting.Kind.START_LINE, GROUP_ROWS * startLine, "Display Start Line");
    settings.number(Setting.Kind.FIRST_COM, GROUP_ROWS * startPoint, "Display Area");
    settings.add(
        Setting.Kind.COM_ORDER,
        interlace ? 1 : 0,
        interlace ? "interlace" : "normal",
        "COM Output Status");
    settings.onOrOff(
        Setting.Kind.MIRROR_COLUMNS, ram.pages.isMirrored(), "Column Address Direction");
    settings.onOrOff(Setting.Kind.MIRROR_ROWS, mirrorComs, "COM Output Status");
    settings.onOrOff(Setting.Kind.INVERSE, inverse, "Display Inverse");
    settings.allPixelsOn(allOn, "Display All Pixel ON");
    settings.addressOrder(ram.movesByPages(), "Display Data Input/Output Direction");
    settings.inversion("N-Line Inversion", "N-Line Inversion ON/OFF");
    settings.frameRate("Operation Clock Frequency");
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
    power.audit(audit, rails);
    compensation.audit(audit);
  }

  @Override
  protected void auditEnd(Audit audit) {
    auditTestMode(audit, page == PROM, 0xFC);
    ram.fit.auditEnd(audit);
  }

  /** The duty and the N-line count both take 0 as 1. */
  private static int groupsFor(int code) {
    return Math.max(code, 1) + 1;
  }

  /** The COM pad at that position of the scan. With interlace, MY reverses each bank on its own. */
  private int padAt(int position) {
    if (!interlace) {
      return mirrorComs ? COMS - 1 - position : position;
    }
    int group = position / GROUP_ROWS;
    int inBank = (group / 2) * GROUP_ROWS + position % GROUP_ROWS;
    if (group % 2 == 0) {
      return mirrorComs ? SECOND_BANK - 1 - inBank : inBank;
    }
    return mirrorComs ? COMS - 1 - inBank : SECOND_BANK + inBank;
  }

  private void setTestMode(Fields f) {
    page = f.isSet('e') && f.isSet('t') ? PROM : NORMAL;
    if (f.isSet('e') && !f.isSet('t')) {
      board.report(
          Rule.SEQUENCE,
          "reserved test",
          "FEh enters a test mode that is reserved for the vendor",
          "Leave it with FCh. The model assumes that normal instructions go on working.");
    }
  }

  private void setStandby(Fields f) {
    if (standby && !f.isSet('p')) {
      power.standbyEnds();
    }
    standby = f.isSet('p');
    displayOn &= !standby;
  }

  private void setComOrder(Fields f) {
    interlace = f.isSet('s');
    mirrorComs = f.isSet('y');
  }

  private void setDisplayArea(Fields f) {
    duty = f.get('d');
    startPoint = f.get('s');
  }

  private void replyWithTemperature() {
    int sensed =
        compensation.isDetecting()
            ? board.temperatureCode()
            : badRead("the temperature is asked for with detection off", "Send 69h first.");
    reply.begin(false, () -> sensed);
  }

  private void replyWithOffset() {
    repliesFromProm = true;
    reply.begin(false, power::offsetByte);
  }

  private int firstStatus() {
    return bit(displayOn, 7) | bit(oscillatorOn, 6) | power.flags();
  }

  private int secondStatus() {
    return bit(power.isDischarging(), 7)
        | bit(interlace, 6)
        | bit(mirrorComs, 5)
        | bit(standby, 4)
        | bit(compensation.isDetecting(), 3)
        | bit(nLineRunsFree, 2);
  }
}
