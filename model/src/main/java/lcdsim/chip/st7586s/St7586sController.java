package lcdsim.chip.st7586s;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.Optional;
import lcdsim.Picture;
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
import lcdsim.chip.scan.SplitRailDrive;

/** The ST7586S's modes, and the parts that hold its other instructions. */
final class St7586sController extends Controller {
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

  private final int steps;
  private final RamAccess ram;
  private final RowMapping rowMapping;
  private final Power power;
  private final FrameTiming timing;
  private boolean awake;
  private boolean displayOn;
  private boolean inverse;
  private boolean monochrome;
  private Pixels pixels = Pixels.FROM_RAM;

  St7586sController(Board board, Revision revision) {
    super(
        board,
        new InstructionTable(true, "only"),
        SplitRailDrive.of(
            new PixelRam(St7586s.SEGS, St7586s.COMS, revision.greys()), revision.darkest()));
    steps = revision.darkest();

    declareModes();
    ram = new RamAccess(board, revision, table(), drive().ram(), this::requireParallelBus);
    rowMapping = new RowMapping(board, table());
    timing = new FrameTiming(board, revision, table());
    power = new Power(board, revision, table(), () -> displayOn);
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

  @Override
  protected void reset() {
    ram.directions.reset();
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
    ram.resetAllButDirections();
    awake = false;
    displayOn = false;
    inverse = false;
    monochrome = false;
    pixels = Pixels.FROM_RAM;
    timing.reset();
    rowMapping.reset();
    power.reset();
  }

  @Override
  protected void commandArrives(int command) {
    ram.close();
  }

  @Override
  protected void writeArrives() {
    ram.writeArrives();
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
        : badRead(
            "a read came without Read Display Data",
            "Send 2Eh first, or B8h for read-modify-write.");
  }

  @Override
  public void draw(Picture picture, TransferSink sink) {
    ram.draw(picture, sink);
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
    return Optional.of(timing.ranges);
  }

  @Override
  protected FramePlan plan() {
    int[] widths = new int[steps + 1];
    Arrays.setAll(widths, this::widthOf);
    return timing.apply(rowMapping.plan(), monochrome).widths(widths);
  }

  /** No frame has sampled the temperature yet, so the plan's rate may be a cold one. */
  @Override
  protected long startHz() {
    return timing.startHz();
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
      return blankBecause(
          "the model assumes that the last Analog Control turned the power circuit off",
          "Send Analog Control, D0h 1Dh.");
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
    ram.listSettings(settings);
    settings.onOrOff(Setting.Kind.INVERSE, inverse, "Inverse Display");
    settings.allPixels(pixels.number, pixels.words, "All Pixel ON/OFF", 0x13);
    settings.number(Setting.Kind.GREYS, monochrome ? 2 : ram.greysWritten(), "Display Mode");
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
    power.auditEnd(audit);
  }

  private int widthOf(int value) {
    int level = monochrome ? (2 * value > steps ? steps : 0) : value;
    return switch (pixels) {
      case ALL_OFF -> 0;
      case ALL_ON -> steps;
      case FROM_RAM -> inverse ? steps - level : level;
    };
  }

  private void setPartialMode(Fields f) {
    rowMapping.partial = !f.isSet('p');
    pixels = Pixels.FROM_RAM;
  }
}
