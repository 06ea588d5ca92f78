package lcdsim.chip.st7529;

import static lcdsim.chip.st7529.St7529.EXT_0;
import static lcdsim.chip.st7529.St7529.EXT_1;
import static lcdsim.chip.st7529.St7529.STEPS;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import lcdsim.Picture;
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
import lcdsim.chip.scan.FramePlan;
import lcdsim.chip.scan.Inversion;
import lcdsim.chip.scan.SixLevelDrive;

/** The ST7529's modes, greys and frame timing. */
final class St7529Controller extends Controller {
  private static final int TABLE_ENTRIES = 16;
  private static final int FRC_FRAMES = 4;

  private static final int NOP = 0x25;

  /** What a status read gives. */
  private enum Status {
    FLAGS,
    ELECTRONIC_CONTROL,
    RESISTANCE_RATIO
  }

  private final RamAccess ram;
  private final LineMapping lineMapping;
  private final Power power;
  private final int[][] greyTables = new int[2][TABLE_ENTRIES];
  private Status status = Status.FLAGS;
  private Inversion inversion = Inversion.FRAME;
  private int page;
  private boolean registerWasRead;
  private boolean awake;
  private boolean oscillatorOn;
  private boolean displayOn;
  private boolean inverse;
  private int oscillatorCode;
  private int divider;
  private int duty;

  St7529Controller(Board board) {
    super(
        board,
        new InstructionTable(true, "Ext=0", "Ext=1"),
        SixLevelDrive.of(new PixelRam(St7529.SEGS, St7529.COMS, STEPS + 1), STEPS));
    table().onPages(EXT_0, EXT_1);
    instruction("Ext In", "00110000").does(f -> page = EXT_0);
    instruction("Ext Out", "00110001").does(f -> page = EXT_1);
    table().onPages(EXT_0);
    declareModes();
    ram = new RamAccess(board, table(), drive().ram(), this::requireParallelBus);
    lineMapping = new LineMapping(board, table());
    power = new Power(board, table());
    table().onPages(EXT_1);
    declareExtension();
  }

  private void declareModes() {
    instruction("DISON", "10101111").does(f -> turnDisplayOn());
    instruction("DISOFF", "10101110").does(f -> displayOn = false);
    instruction("DISNOR", "10100110").does(f -> inverse = false);
    instruction("DISINV", "10100111").does(f -> inverse = true);
    instruction("DISCTRL", "11001010")
        .parameters("---00c00", "~~dddddd", "---iffff")
        .range('d', 0, LineMapping.LAST_BLOCK, () -> duty)
        .shows(
            f ->
                LineMapping.BLOCK * (f.get('d') + 1)
                    + " lines, CLD="
                    + f.get('c')
                    + " LF="
                    + f.get('f'))
        .does(this::setDisplayControl);
    instruction("SLPIN", "10010101").does(f -> awake = false);
    instruction("SLPOUT", "10010100").does(f -> awake = true);
    instruction("OSCON", "11010001").does(f -> oscillatorOn = true);
    instruction("OSCOFF", "11010010").does(f -> oscillatorOn = false);
    instruction("EPSRRD1", "01111100").does(f -> selectRegister(Status.ELECTRONIC_CONTROL));
    instruction("EPSRRD2", "01111101").does(f -> selectRegister(Status.RESISTANCE_RATIO));
    instruction("NOP", "00100101").does(f -> status = Status.FLAGS);
    instruction("RESERVED", "10000010")
        .does(f -> board.report(Rule.UNKNOWN_COMMAND, "82h", "82h is reserved", "Do not use it."));
  }

  private void declareExtension() {
    instruction("Gray 1 Set", "00100000")
        .parameters(TABLE_ENTRIES, "~~~ggggg")
        .does(f -> Arrays.setAll(greyTables[0], f::parameter));
    instruction("Gray 2 Set", "00100001")
        .parameters(TABLE_ENTRIES, "~~~ggggg")
        .does(f -> Arrays.setAll(greyTables[1], f::parameter));
    instruction("ANASET", "00110010")
        .parameters("-----ooo", "------ee", "-----bbb")
        .shows("{o:12.7|17.3|14.3|21.9|13.2|19.3|15.7|25.4} kHz, bias 1/{b:14|13|12|11|10|9|7|5}")
        .does(this::setAnalog);
    instruction("SWINT", "00110100");
  }

  @Override
  protected void reset() {
    ram.reset();
    lineMapping.reset();
    power.reset();
    for (int[] greys : greyTables) {
      Arrays.setAll(greys, entry -> 2 * entry);
    }
    status = Status.FLAGS;
    inversion = Inversion.every(11, false);
    page = EXT_0;
    awake = false;
    oscillatorOn = false;
    displayOn = false;
    inverse = false;
    oscillatorCode = 0;
    divider = 1;
    duty = 0;
  }

  @Override
  public int page() {
    return page;
  }

  @Override
  protected void commandArrives(int command) {
    ram.close();
    if (status != Status.FLAGS && !(registerWasRead && command == NOP)) {
      board.report(
          Rule.SEQUENCE,
          "register read",
          "EPSRRD was not followed by a status read and then NOP",
          "Read the status right after 7Ch or 7Dh, then send 25h.");
    }
    registerWasRead = false;
  }

  @Override
  protected void writeArrives() {
    ram.forgetHeldTransfer();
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
    if (a0) {
      return ram.allows(RamAccess.Mode.READ)
          ? ram.read()
          : badRead("a read came without RAMRD or RMWIN", "Send 5Dh first.");
    }
    registerWasRead = true;
    return switch (status) {
      case ELECTRONIC_CONTROL -> power.electronicControl();
      case RESISTANCE_RATIO -> power.resistanceRatio();
      case FLAGS ->
          (lineMapping.scrollMode() << 6)
              | bit(ram.allows(RamAccess.Mode.READ_MODIFY_WRITE), 5)
              | bit(ram.movesByLines(), 4)
              | bit(displayOn, 3)
              | bit(power.eeprom.isOpen(), 2)
              | bit(!inverse, 1)
              | bit(lineMapping.isPartial(), 0);
    };
  }

  @Override
  public boolean readsProm() {
    return status == Status.ELECTRONIC_CONTROL;
  }

  @Override
  public void draw(Picture picture, TransferSink sink) {
    ram.draw(picture, sink, grey -> darkness(((255 - grey) * STEPS + 127) / 255));
  }

  /** Includes the duty, since its reset value of four lines suits no glass. */
  @Override
  protected List<Setting.Kind> settingsToBeWritten() {
    List<Setting.Kind> kinds = new ArrayList<>(super.settingsToBeWritten());
    kinds.add(Setting.Kind.DUTY);
    return kinds;
  }

  @Override
  protected boolean assumesResetValue(Setting.Kind kind) {
    return kind == Setting.Kind.VOP;
  }

  @Override
  protected boolean scans() {
    return awake && (oscillatorOn || board.hasExternalClock());
  }

  @Override
  protected boolean displayOn() {
    return displayOn;
  }

  @Override
  protected FramePlan plan() {
    int[][] widths = new int[FRC_FRAMES][STEPS + 1];
    for (int frame = 0; frame < FRC_FRAMES; frame++) {
      for (int value = 0; value <= STEPS; value++) {
        widths[frame][value] = widthOf(darkness(value), frame);
      }
    }
    return lineMapping
        .plan(LineMapping.BLOCK * (duty + 1))
        .clock(St7529.oscillatorHz(oscillatorCode), STEPS * divider, divider)
        .idleSlots(1)
        .inversion(inversion)
        .widths(widths);
  }

  @Override
  protected Rails rails() {
    return power.rails(scans());
  }

  @Override
  protected Optional<Blank> blank() {
    return firstMissingStep()
        .map(
            step ->
                new Blank(
                    step.cause(),
                    step.hint()
                        + " The sheet gives no reset state; the model assumes that all is off."));
  }

  private Optional<Blank> firstMissingStep() {
    if (!awake) {
      return blankBecause("the chip is asleep", "Send SLPOUT, 94h.");
    } else if (!scans()) {
      return blankBecause("the oscillator is off", "Send OSCON, D1h.");
    }
    Optional<Blank> unpowered = power.blank();
    return unpowered.isPresent() || displayOn
        ? unpowered
        : blankBecause("the display is off", "Send DISON, AFh, with Ext=0.");
  }

  @Override
  protected boolean takesVopFromOutside() {
    return board.supplies("V0");
  }

  @Override
  protected void listSettings(Settings settings) {
    settings.vop(rails().vop(), "VOLCTRL");
    settings.bias(power.biasRatio(), "ANASET");
    settings.duty("DISCTRL");
    lineMapping.listSettings(settings);
    ram.listSettings(settings);
    settings.onOrOff(Setting.Kind.INVERSE, inverse, "DISINV", "DISNOR");
    settings.inversion("DISCTRL");
    settings.frameRate("ANASET");
  }

  @Override
  public Suggestion suggestVop(double volts, int biasRatio) {
    return power.suggestVop(volts);
  }

  @Override
  public Suggestion suggestBias(int ratio) {
    return power.suggestBias(ratio, oscillatorCode);
  }

  @Override
  protected void audit(Audit audit, Rails rails) {
    power.audit(audit, rails);
    lineMapping.audit(audit, duty);
  }

  @Override
  protected void auditEnd(Audit audit) {
    ram.fit.auditEnd(audit);
  }

  /** Converts a RAM value to its darkness. The mapping is its own inverse. */
  private int darkness(int value) {
    return inverse ? value : STEPS - value;
  }

  /**
   * An odd darkness lies between two table entries. It uses the higher in one frame of each
   * polarity, so no DC is left.
   */
  private int widthOf(int darkness, int frame) {
    boolean roundsUp = frame == 1 || frame == 2;
    int entry = (darkness + (roundsUp ? 1 : 0)) / 2;
    return entry == TABLE_ENTRIES ? STEPS : greyTables[frame % 2][entry];
  }

  private void selectRegister(Status register) {
    status = register;
    if (board.bus().dataLines() == 0) {
      board.report(
          Rule.BAD_READ,
          "register",
          "registers cannot be read on a serial bus",
          "Keep a copy of the settings, or use a parallel bus.");
      status = Status.FLAGS;
    }
  }

  private void turnDisplayOn() {
    displayOn |= awake;
    if (!awake) {
      board.report(
          Rule.SEQUENCE,
          "sleep",
          "DISON came in sleep, and the model assumes that it is ignored",
          "Send SLPOUT (94h) first.");
    }
  }

  private void setDisplayControl(Fields f) {
    divider = f.get('c') + 1;
    duty = f.get('d');
    inversion = f.isSet('f') ? Inversion.every(f.get('f') + 1, f.isSet('i')) : Inversion.FRAME;
    if (displayOn) {
      board.report(
          Rule.SEQUENCE, "timing", "DISCTRL came with the display on", "Send it before DISON.");
    }
  }

  private void setAnalog(Fields f) {
    oscillatorCode = f.get('o');
    power.setAnalog(f.get('e'), f.get('b'));
  }
}
