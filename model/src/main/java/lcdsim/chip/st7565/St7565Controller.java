package lcdsim.chip.st7565;

import static lcdsim.chip.st7565.St7565.ROWS;

import java.util.EnumSet;
import java.util.Optional;
import lcdsim.Picture;
import lcdsim.bus.Pins;
import lcdsim.check.Rule;
import lcdsim.chip.Audit;
import lcdsim.chip.Board;
import lcdsim.chip.Controller;
import lcdsim.chip.Setting;
import lcdsim.chip.Settings;
import lcdsim.chip.Suggestion;
import lcdsim.chip.TransferSink;
import lcdsim.chip.instruction.Fields;
import lcdsim.chip.instruction.InstructionTable;
import lcdsim.chip.power.Rails;
import lcdsim.chip.ram.PixelRam;
import lcdsim.chip.scan.Drive;
import lcdsim.chip.scan.FramePlan;
import lcdsim.chip.scan.SixLevelDrive;
import lcdsim.chip.scan.SplitRailDrive;
import lcdsim.chip.st7565.Member.Feature;

/** The instructions and registers of the ST7565 family. */
final class St7565Controller extends Controller {
  private static final int I2C_BASE = 0b0111100;

  private final Member member;
  private final int dutyCode;
  private final Duty duty;
  private final RamAccess ram;
  private final Power power;
  private final St7567aCommands st7567a;
  private boolean displayOn;
  private boolean inverse;
  private boolean allOn;
  private boolean mirrorComs;
  private int startLine;

  St7565Controller(Board board, Member member) {
    super(board, new InstructionTable(false, "only"), driveOf(member));
    this.member = member;
    dutyCode = Duty.strapCode(member, board);
    duty = Duty.of(dutyCode);
    st7567a = new St7567aCommands(board);
    if (member.has(Feature.POWER_ON_RESET)) {
      noteReset();
    }

    instruction("Display ON/OFF", "1010111d")
        .shows("{d:off|on}")
        .does(f -> displayOn = f.isSet('d'));
    instruction("Set Start Line", "01ssssss")
        .shows(f -> st7567a.shadowsStartLine(f.get('s')) ? "(an ST7567A mode)" : "" + f.get('s'))
        .does(f -> startLine = st7567a.shadowsStartLine(f.get('s')) ? startLine : f.get('s'));
    instruction("Inverse Display", "1010011i")
        .shows("{i:off|on}")
        .does(f -> inverse = f.isSet('i'));
    instruction("All Pixel ON", "1010010a").shows("{a:off|on}").does(f -> allOn = f.isSet('a'));
    instruction("COM Direction", "1100y---").shows("MY={y}").does(f -> mirrorComs = f.isSet('y'));
    ram = new RamAccess(board, member, table(), drive().ram());
    power = new Power(board, member, duty, table());
    instruction("RESET", "11100010").does(f -> softwareReset());
    instruction("NOP", "11100011").does(f -> st7567a.leaveExtensionSet());
    declareOwnInstructions();
  }

  /** Those that not every chip of the family has. */
  private void declareOwnInstructions() {
    if (member.has(Feature.STATIC_INDICATOR)) {
      instruction("Static Indicator OFF", "10101100");
      instruction("Static Indicator ON", "10101101")
          .parameters("------mm")
          .shows("{m:dark|blinks slowly|blinks fast|lit}");
    }
    if (member.has(Feature.SERIAL_READS) && Pins.isSpi(board.bus())) {
      instruction("SPI Read Status", "11111100").does(f -> reply.begin(false, this::serialStatus));
      instruction("SPI Read DDRAM", "11111101")
          .does(f -> reply.beginStream(true, ram::peek, ram::read));
    }
    if (member.has(Feature.ST7567A_COMMANDS)) {
      st7567a.addTo(table());
    } else if (member.has(Feature.PROGRAM_CONTROL)) {
      instruction("Set Adv. Program Control 0", "11111010")
          .parameters("t00100cp")
          .shows("{t:-0.05|-0.11} %/C, column wrap {c:off|on}, page wrap {p:off|on}")
          .does(this::setProgramControl);
      instruction("Set Adv. Program Control 1", "11111011")
          .parameters("--------")
          .does(f -> reportTest("FBh"));
      instruction("Test", "111111--").parameters("--------").does(f -> reportTest("FCh to FFh"));
    } else {
      instruction("Test", "111111--").does(f -> reportTest("FCh to FFh"));
    }
  }

  @Override
  protected void reset() {
    displayOn = false;
    inverse = false;
    allOn = false;
    ram.pages.setMirrored(false);
    ram.pages.forgetHeldByte();
    ram.programWrap(RamAccess.Wrap.NONE);
    power.reset();
    power.setSteepGradient(member.has(Feature.PROGRAM_CONTROL));
    st7567a.reset();
    resetAsSoftwareDoes();
  }

  private void softwareReset() {
    noteSoftwareReset(
        EnumSet.of(Setting.Kind.VOP, Setting.Kind.START_LINE, Setting.Kind.MIRROR_ROWS));
    resetAsSoftwareDoes();
  }

  private void resetAsSoftwareDoes() {
    startLine = 0;
    mirrorComs = false;
    ram.resetAddress();
    power.resetVoltage();
    st7567a.leaveExtensionSet();
  }

  @Override
  protected int i2cAddress() {
    return I2C_BASE | strapBit("SA1", 1) | strapBit("SA0", 0);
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
    return a0 ? ram.read() : status();
  }

  @Override
  public void draw(Picture picture, TransferSink sink) {
    ram.draw(picture, sink);
  }

  @Override
  protected boolean scans() {
    return displayOn;
  }

  @Override
  protected boolean displayOn() {
    return displayOn;
  }

  @Override
  protected FramePlan plan() {
    int iconLine = duty.lines - 1;
    return new FramePlan(
            duty.lines,
            i -> i == iconLine ? ROWS : padOf(mirrorComs ? iconLine - 1 - i : i),
            i -> i == iconLine ? ROWS : (startLine + i) % ROWS)
        .clock(member.oscillatorHz(duty), duty.periodsInLine, duty.periodsInLine)
        .monochrome(inverse, allOn);
  }

  @Override
  protected Rails rails() {
    return power.rails(displayOn || !(allOn || member.has(Feature.SLEEPS_WHILE_OFF)));
  }

  @Override
  protected Optional<Blank> blank() {
    Optional<Blank> unpowered = power.blank();
    if (unpowered.isPresent() || displayOn) {
      return unpowered;
    }
    return allOn
        ? blankBecause("the chip is in power save", "Send A4h, and then Display ON, AFh.")
        : blankBecause("the display is off", "Send Display ON, AFh.");
  }

  @Override
  protected boolean takesVopFromOutside() {
    return board.supplies("V0");
  }

  @Override
  protected boolean assumesResetValue(Setting.Kind kind) {
    return member == Member.ST7565R && kind == Setting.Kind.VOP;
  }

  @Override
  protected void listSettings(Settings settings) {
    settings.vop(rails().vop(), "Set EV", "Regulation Ratio");
    settings.bias(power.biasRatio(), "Bias Select");
    settings.strappedDuty(member.dutyStraps);
    settings.number(Setting.Kind.START_LINE, startLine, "Set Start Line");
    settings.onOrOff(Setting.Kind.MIRROR_COLUMNS, ram.pages.isMirrored(), "SEG Direction");
    settings.onOrOff(Setting.Kind.MIRROR_ROWS, mirrorComs, "COM Direction");
    settings.onOrOff(Setting.Kind.INVERSE, inverse, "Inverse Display");
    settings.allPixelsOn(allOn, "All Pixel ON");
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
    if (!Duty.isDefined(dutyCode)) {
      audit.report(
          Rule.OUT_OF_RANGE,
          "duty straps",
          "SEL3 is high together with SEL2 or SEL1, and the model assumes that this gives 1/53 duty",
          "Tie SEL2 and SEL1 low for 1/53, or SEL3 for the other duties.");
    }
  }

  private static Drive driveOf(Member member) {
    PixelRam pixels = new PixelRam(St7565.SEGS, ROWS + 1, 2);
    return member.has(Feature.SIX_LEVELS)
        ? SixLevelDrive.of(pixels, 1)
        : SplitRailDrive.of(pixels, 1);
  }

  /** The pad of the n-th COM that the duty uses. */
  private int padOf(int n) {
    return member.has(Feature.CONTIGUOUS_COMS) ? n : duty.padAroundGap(n);
  }

  private void setProgramControl(Fields f) {
    power.setSteepGradient(f.isSet('t'));
    RamAccess.Wrap wrap = f.isSet('p') ? RamAccess.Wrap.NEXT_PAGE : RamAccess.Wrap.SAME_PAGE;
    ram.programWrap(f.isSet('c') ? wrap : RamAccess.Wrap.NONE);
  }

  private void reportTest(String codes) {
    board.report(
        Rule.UNKNOWN_COMMAND,
        codes,
        "a test command came ("
            + codes
            + "), which the datasheet forbids; the model assumes that it changes nothing",
        "Check that the driver is for this controller, and that data is sent with A0 high.");
  }

  private int status() {
    return bit(ram.pages.isMirrored(), 6)
        | bit(displayOn == member.has(Feature.STATUS_SHOWS_ON), 5);
  }

  private int serialStatus() {
    return status()
        | strapBit("ID3", 3)
        | strapBit("ID2", 2)
        | strapBit("ID1", 1)
        | strapBit("ID0", 0);
  }
}
