package lcdsim.chip.st7529;

import static lcdsim.check.timing.Limit.T_AH8;
import static lcdsim.check.timing.Limit.T_AW8;
import static lcdsim.check.timing.Limit.T_CSH;
import static lcdsim.check.timing.Limit.T_CSS;
import static lcdsim.check.timing.Limit.T_CYC8;
import static lcdsim.check.timing.Limit.T_DS8;
import static lcdsim.check.timing.Limit.T_R;
import static lcdsim.check.timing.Limit.T_RW;
import static lcdsim.check.timing.Limit.T_SAH;
import static lcdsim.check.timing.Limit.T_SAS;
import static lcdsim.check.timing.Limit.T_SCYC;
import static lcdsim.check.timing.Limit.T_SDH;
import static lcdsim.check.timing.Limit.T_SDS;
import static lcdsim.check.timing.Limit.T_SHW;
import static lcdsim.check.timing.Limit.T_SLW;
import static lcdsim.kernel.Time.ns;
import static lcdsim.kernel.Time.us;

import java.util.List;
import java.util.Map;
import lcdsim.Bus;
import lcdsim.check.timing.AcTables;
import lcdsim.chip.Board;
import lcdsim.chip.ChipSpec;
import lcdsim.chip.Controller;
import lcdsim.chip.InputRatings;

/** The ST7529's figures, from the sheet of the CG160160B module. */
public final class St7529 implements ChipSpec {
  public static final St7529 SPEC = new St7529();

  static final int SEGS = 255;
  static final int COMS = 160;

  /** PWM steps in a line, which is also the darkest of the 32 greys. */
  static final int STEPS = 31;

  // The command pages.
  static final int EXT_0 = 0;
  static final int EXT_1 = 1;

  /** By OSF[2:0]. The sheet lists them in rising order, which is the code read backwards. */
  private static final int[] LINE_HZ = {12700, 17300, 14300, 21900, 13200, 19300, 15700, 25400};

  private St7529() {}

  static long oscillatorHz(int code) {
    return (long) STEPS * LINE_HZ[code];
  }

  @Override
  public String title() {
    return "ST7529";
  }

  @Override
  public int segs() {
    return SEGS;
  }

  @Override
  public int coms() {
    return COMS;
  }

  @Override
  public String summary() {
    return "32 greys, one line at a time";
  }

  @Override
  public List<Bus> buses() {
    return List.of(Bus.SPI4, Bus.SPI3, Bus.I8080, Bus.M6800, Bus.I8080_16, Bus.M6800_16);
  }

  @Override
  public List<Strap> straps() {
    return List.of(new Strap("CLS", true));
  }

  /** The supplies are those of the AC tables, which span the module's 2.75 to 3.25 V. */
  @Override
  public Ratings ratings() {
    return new Ratings(2.7, 3.3, 4.0, 2.7, -30, 85);
  }

  @Override
  public InputRatings inputRatings(Bus bus, double vdd) {
    InputRatings levels = InputRatings.of(vdd, 0.3, 0.5);
    return bus.dataLines() == 0 ? levels.withEdges(0, ns(15), vdd, 0.2) : levels;
  }

  @Override
  public List<String> externalRails() {
    return List.of("V0", "VLCD");
  }

  @Override
  public Map<String, BuiltInPanel> panels() {
    String glass = "seg=48..207 com=79..0,80..159 vop=13.0 bias=14 duty=160";
    return Map.of("cg160160b", new BuiltInPanel(glass, Map.of(), Map.of("VLCD", 15.0)));
  }

  @Override
  public NLineCounting nLineCounting() {
    return NLineCounting.ASSUMED;
  }

  @Override
  public int promBits() {
    return 6;
  }

  @Override
  public Controller create(Board board) {
    return new St7529Controller(board);
  }

  @Override
  public AcTables acTables() {
    AcTables tables = new AcTables(title());
    tables.reset(3.3).atLeast(T_RW, us(1)).atLeast(T_R, us(1));
    tables.reset(2.7).atLeast(T_RW, us(1.5)).atLeast(T_R, us(1.5));
    serial(tables.bus(Bus.SPI4, 3.3)).atLeast(T_SAS, ns(40)).atLeast(T_SAH, ns(30));
    serial(tables.bus(Bus.SPI3, 3.3));
    for (Bus bus : List.of(Bus.I8080, Bus.I8080_16)) {
      tables
          .bus(bus, 3.3)
          .secondHand("Crystalfontz's CFA10052 driver")
          .atLeast(T_CYC8, ns(200))
          .atLeast(T_DS8, ns(150))
          .atLeast(T_AW8, ns(20))
          .atLeast(T_AH8, ns(20))
          .notChecked("other " + bus.title() + " timing", "the datasheet has no limits");
    }
    return tables;
  }

  private static AcTables.Table serial(AcTables.Table table) {
    return table
        .atLeast(T_SCYC, ns(100))
        .atLeast(T_SHW, ns(50))
        .atLeast(T_SLW, ns(50))
        .atLeast(T_SDS, ns(30))
        .atLeast(T_SDH, ns(30))
        .atLeast(T_CSS, ns(20))
        .atLeast(T_CSH, ns(50));
  }
}
