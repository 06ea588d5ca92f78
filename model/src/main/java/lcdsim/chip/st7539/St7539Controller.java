package lcdsim.chip.st7539;

import static lcdsim.chip.st7539.St7539.ROWS;

import java.util.EnumSet;
import java.util.Optional;
import lcdsim.Bus;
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
import lcdsim.chip.scan.SplitRailDrive;
import lcdsim.io.Units;

/** The instructions and registers of the ST7539 and the ST7525. */
final class St7539Controller extends Controller {
  private static final int I2C_BASE = 0b0111000;
  private static final int BOOSTER = 6;
  private static final int MIN_BIAS_RATIO = 6;
  private static final double GRADIENT_PER_DEGREE = -0.0006;

  // By bias code.
  private static final double[] BASE_VOLTS = {4.80, 5.60, 6.40, 7.20};
  private static final double[] VOLTS_PER_STEP = {0.01224, 0.01428, 0.01632, 0.01836};

  private final St7539.Differences own;
  private final RamAccess ram;
  private boolean secondStatusByte;
  private boolean enabled;
  private boolean partial;
  private boolean allOn;
  private boolean inverse;
  private boolean mirrorComs;
  private int scrollLine;
  private int contrast;
  private int rate;
  private int bias;
  private int comEnd;
  private int partialStart;
  private int partialEnd;

  St7539Controller(Board board, St7539.Differences own) {
    super(
        board,
        new InstructionTable(false, "only"),
        SplitRailDrive.of(new PixelRam(St7539.SEGS, ROWS + 1, 2), 1));
    this.own = own;
    ram = new RamAccess(board, drive().ram());
    if (!board.isHigh("POR")) {
      noteReset();
    }

    instruction("Set Column Address LSB", "0000cccc")
        .shows("{c}")
        .does(f -> ram.setColumnNibble(0, f.get('c')));
    instruction("Set Column Address MSB", "0001cccc")
        .shows("{c}")
        .does(f -> ram.setColumnNibble(4, f.get('c')));
    instruction("Set Scroll Line", "01ssssss").shows("{s}").does(f -> scrollLine = f.get('s'));
    instruction("Set Page Address", "1011pppp")
        .range('p', 0, RamAccess.ICON_PAGE, ram::page)
        .shows("{p}")
        .does(f -> ram.setPage(f.get('p')));
    instruction("Set Contrast", "10000001")
        .parameters("eeeeeeee")
        .shows(f -> Units.volts(voltsAt25(bias, f.get('e'))))
        .does(f -> contrast = f.get('e'));
    instruction("Set Partial Screen Mode", "1000010p")
        .shows("{p:off|on}")
        .does(f -> partial = f.isSet('p'));
    instruction("Set RAM Address Control", "10001aaa")
        .shows("AC={a}")
        .does(f -> ram.setControl(f.get('a')));
    instruction("Set Frame Rate", "101000rr")
        .shows("{r:76|95|132|168} Hz")
        .does(f -> rate = f.get('r'));
    instruction("Set All Pixel ON", "1010010a").shows("{a:off|on}").does(f -> allOn = f.isSet('a'));
    instruction("Set Inverse Display", "1010011i")
        .shows("{i:off|on}")
        .does(f -> inverse = f.isSet('i'));
    instruction("Set Display Enable", "1010111d")
        .shows("{d:off|on}")
        .does(f -> enabled = f.isSet('d'));
    instruction("Scan Direction", "11000yx0").shows("MY={y} MX={x}").does(this::setDirections);
    instruction("Software Reset", "11100010").does(f -> softwareReset());
    instruction("NOP", "11100011");
    instruction("Set Bias", "111010bb").shows("1/{b:6|7|8|9}").does(f -> bias = f.get('b'));
    instruction("Set COM End", "11110001")
        .parameters("~~cccccc")
        .range('c', 8, ROWS - 1, () -> comEnd)
        .shows("{c}")
        .does(f -> comEnd = f.get('c'));
    instruction("Partial Start Address", "11110010")
        .parameters("~~ssssss")
        .shows("{s}")
        .does(f -> partialStart = f.get('s'));
    instruction("Partial End Address", "11110011")
        .parameters("~~eeeeee")
        .shows("{e}")
        .does(f -> partialEnd = f.get('e'));
    instruction("Test Control", own.testControl()).parameters("------hh").shows("table {h}");
    if (board.bus() == Bus.SPI4) {
      instruction("Read Status Byte", "11111110")
          .does(f -> reply.begin(false, this::firstStatus, this::secondStatus));
      if (own.readsRamOnSpi()) {
        instruction("Read Data", "11111111")
            .does(f -> reply.beginStream(false, ram.pages::held, ram::read));
      }
    }
  }

  @Override
  protected void reset() {
    ram.endBurst();
    ram.resetAddress();
    writeArrives();
    ram.pages.setMirrored(false);
    enabled = false;
    partial = false;
    allOn = false;
    inverse = false;
    mirrorComs = false;
    scrollLine = 0;
    contrast = 0x49;
    rate = St7539.USUAL_RATE;
    bias = 3;
    comEnd = ROWS - 1;
    partialStart = 0;
    partialEnd = ROWS - 1;
  }

  private void softwareReset() {
    noteSoftwareReset(EnumSet.of(Setting.Kind.ADDRESS_ORDER));
    ram.resetAddress();
  }

  @Override
  protected int i2cAddress() {
    return I2C_BASE | strapBit("SA1", 2) | strapBit("SA0", 1);
  }

  @Override
  protected void writeArrives() {
    ram.pages.forgetHeldByte();
    secondStatusByte = false;
  }

  @Override
  protected boolean writeData(int value) {
    ram.write(value);
    return true;
  }

  @Override
  protected int read(boolean a0) {
    if (!a0) {
      if (board.bus() == Bus.I2C) {
        board.report(
            Rule.BAD_READ,
            "status",
            "the datasheet has no status read on I2C; the model assumes the parallel buses' reply",
            "Keep a copy of the settings. Only RAM can be read on I2C.");
      }
      secondStatusByte = !secondStatusByte;
      return secondStatusByte ? firstStatus() : secondStatus();
    }
    return ram.read();
  }

  @Override
  public void draw(Picture picture, TransferSink sink) {
    ram.draw(picture, sink);
  }

  @Override
  protected boolean scans() {
    return enabled;
  }

  @Override
  protected boolean displayOn() {
    return enabled;
  }

  @Override
  protected FramePlan plan() {
    int first = partial ? partialStart : 0;
    int count = Math.max(0, (partial ? partialEnd : comEnd) - first + 1);
    return new FramePlan(
            count + 1,
            i -> i == count ? ROWS : mirrorComs ? ROWS - 1 - (first + i) : first + i,
            i -> i == count ? ROWS : (scrollLine + first + i) % ROWS)
        .clock(St7539.oscillatorHz(rate), 1, St7539.LINE_PERIODS)
        .monochrome(inverse, allOn);
  }

  @Override
  protected Rails rails() {
    double v0 = voltsAt25(bias, contrast) * (1 + (board.temperature() - 25) * GRADIENT_PER_DEGREE);
    return SplitRailDrive.rails(v0, biasRatio()).allUpIf(enabled);
  }

  @Override
  protected Optional<Blank> blank() {
    return enabled
        ? Optional.empty()
        : blankBecause("the display is off", "Send Set Display Enable, AFh.");
  }

  @Override
  protected void listSettings(Settings settings) {
    settings.vop(rails().vop(), "Set Contrast");
    settings.bias(biasRatio(), "Set Bias");
    settings.duty("Set COM End", "Set Partial Screen Mode");
    settings.number(Setting.Kind.START_LINE, scrollLine, "Set Scroll Line");
    settings.onOrOff(Setting.Kind.MIRROR_COLUMNS, ram.pages.isMirrored(), "Scan Direction");
    settings.onOrOff(Setting.Kind.MIRROR_ROWS, mirrorComs, "Scan Direction");
    settings.onOrOff(Setting.Kind.INVERSE, inverse, "Set Inverse Display");
    settings.allPixelsOn(allOn, "Set All Pixel ON");
    settings.onOrOff(Setting.Kind.PARTIAL, partial, "Set Partial Screen Mode");
    settings.addressOrder(ram.movesByPages(), "Set RAM Address Control");
    settings.frameRate("Set Frame Rate");
  }

  @Override
  public Suggestion suggestVop(double volts, int biasRatio) {
    int biasCode = biasCodeFor(biasRatio);
    int code = Suggestion.nearestCode(volts, 0, 0xFF, steps -> voltsAt25(biasCode, steps));
    return Suggestion.of("Set Contrast", voltsAt25(biasCode, code), 0x81, code);
  }

  @Override
  public Suggestion suggestBias(int ratio) {
    int code = biasCodeFor(ratio);
    return Suggestion.of("Set Bias", MIN_BIAS_RATIO + code, 0xE8 | code);
  }

  @Override
  protected void audit(Audit audit, Rails rails) {
    String hint = "Change the contrast (81h) or the bias (E8h to EBh).";
    audit.rail("V0", rails.volts(4), new Audit.Range(4.8, 11.5, own.absoluteV0()), hint);
    audit.rail(
        "VG",
        rails.volts(3),
        new Audit.Range(1.8, board.analogVdd() - 0.4, 4),
        hint + board.analogVddRemark());
    audit.booster(rails.vop(), BOOSTER * board.analogVdd(), hint);
    if (audit.isShown() && partial && (comEnd < partialEnd || partialEnd < partialStart + 9)) {
      audit.report(
          Rule.OUT_OF_RANGE,
          "partial",
          "partial lines "
              + partialStart
              + " to "
              + partialEnd
              + " are assumed to have taken effect, with COM end "
              + comEnd,
          "The datasheet asks for CEN >= DEN >= DST + 9.");
    }
  }

  @Override
  protected void auditEnd(Audit audit) {
    ram.fit.auditEnd(audit);
  }

  @Override
  protected void commandArrives(int command) {
    ram.endBurst();
  }

  private int biasRatio() {
    return MIN_BIAS_RATIO + bias;
  }

  private static int biasCodeFor(int ratio) {
    return Math.max(0, Math.min(3, ratio - MIN_BIAS_RATIO));
  }

  private static double voltsAt25(int biasCode, int steps) {
    return BASE_VOLTS[biasCode] + VOLTS_PER_STEP[biasCode] * steps;
  }

  private void setDirections(Fields f) {
    mirrorComs = f.isSet('y');
    ram.pages.setMirrored(f.isSet('x'));
  }

  private int firstStatus() {
    return strapBit("ID0", 7)
        | bit(ram.pages.isMirrored(), 6)
        | bit(mirrorComs, 5)
        | bit(ram.wraps(), 4)
        | bit(enabled, 3);
  }

  private int secondStatus() {
    return strapBit("POR", 6) | strapBit("ID3", 2) | strapBit("ID2", 1) | strapBit("ID1", 0);
  }
}
