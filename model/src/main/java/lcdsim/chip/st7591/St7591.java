package lcdsim.chip.st7591;

import static lcdsim.check.timing.Limit.T_ACC6;
import static lcdsim.check.timing.Limit.T_ACC8;
import static lcdsim.check.timing.Limit.T_AH6;
import static lcdsim.check.timing.Limit.T_AH8;
import static lcdsim.check.timing.Limit.T_AW6;
import static lcdsim.check.timing.Limit.T_AW8;
import static lcdsim.check.timing.Limit.T_CCHR;
import static lcdsim.check.timing.Limit.T_CCHW;
import static lcdsim.check.timing.Limit.T_CCLR;
import static lcdsim.check.timing.Limit.T_CCLW;
import static lcdsim.check.timing.Limit.T_CLCY;
import static lcdsim.check.timing.Limit.T_CLWH;
import static lcdsim.check.timing.Limit.T_CLWL;
import static lcdsim.check.timing.Limit.T_CSH;
import static lcdsim.check.timing.Limit.T_CSS;
import static lcdsim.check.timing.Limit.T_CYC6;
import static lcdsim.check.timing.Limit.T_CYC6_READ;
import static lcdsim.check.timing.Limit.T_CYC8;
import static lcdsim.check.timing.Limit.T_CYC8_READ;
import static lcdsim.check.timing.Limit.T_DH6;
import static lcdsim.check.timing.Limit.T_DH8;
import static lcdsim.check.timing.Limit.T_DS6;
import static lcdsim.check.timing.Limit.T_DS8;
import static lcdsim.check.timing.Limit.T_EWHR;
import static lcdsim.check.timing.Limit.T_EWHW;
import static lcdsim.check.timing.Limit.T_EWLR;
import static lcdsim.check.timing.Limit.T_EWLW;
import static lcdsim.check.timing.Limit.T_OH6;
import static lcdsim.check.timing.Limit.T_OH8;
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
import lcdsim.Bus;
import lcdsim.check.timing.AcTables;
import lcdsim.chip.Board;
import lcdsim.chip.ChipSpec;
import lcdsim.chip.Controller;
import lcdsim.chip.InputRatings;

/** The ST7591's datasheet figures. */
public final class St7591 implements ChipSpec {
  public static final St7591 SPEC = new St7591();

  static final int SEGS = 160;
  static final int COMS = 132;
  static final long OSCILLATOR_HZ = 1_630_000;

  // The command pages: one for normal operation, and one for each test mode.
  static final int BASIC = 0;
  static final int THERMAL = 1;
  static final int PROM = 2;
  static final int DRIVE = 3;
  static final int FORBIDDEN = 4;

  private St7591() {}

  @Override
  public String title() {
    return "ST7591";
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
    return "three lines at a time";
  }

  @Override
  public List<Bus> buses() {
    return List.of(Bus.SPI4, Bus.I8080, Bus.M6800);
  }

  @Override
  public List<Strap> straps() {
    return List.of(
        new Strap("CLS", true),
        new Strap("ITR", false),
        new Strap("EXTB", true),
        new Strap("MS", true));
  }

  @Override
  public Ratings ratings() {
    return new Ratings(2.7, 5.5, 6.0, 2.7, -40, 85);
  }

  @Override
  public InputRatings inputRatings(Bus bus, double vdd) {
    return InputRatings.of(vdd, 0.3, 0.3).withEdges(0, ns(15), vdd, 0.2);
  }

  @Override
  public List<String> externalRails() {
    return List.of("V3", "MV3", "V1", "MV1");
  }

  @Override
  public boolean isNegativeRail(String rail) {
    return rail.equals("MV3") || rail.equals("MV1");
  }

  @Override
  public List<String> outputPins() {
    return List.of("LED1", "LED2", "LED3", "DOFB");
  }

  @Override
  public NLineCounting nLineCounting() {
    return NLineCounting.DOUBTFUL;
  }

  @Override
  public int promBits() {
    return 6;
  }

  @Override
  public Controller create(Board board) {
    return new St7591Controller(board);
  }

  @Override
  public AcTables acTables() {
    AcTables tables = new AcTables(title());
    tables.reset(3).atLeast(T_RW, us(3.5)).atLeast(T_R, us(3.5));
    tables
        .bus(Bus.M6800, 3)
        .atLeast(T_AW6, 0)
        .atLeast(T_AH6, 0)
        .atLeast(T_CYC6, ns(300))
        .atLeast(T_EWLW, ns(95))
        .atLeast(T_EWHW, ns(30))
        .atLeast(T_CYC6_READ, ns(300))
        .atLeast(T_EWLR, ns(30))
        .atLeast(T_EWHR, ns(100))
        .atLeast(T_DS6, ns(40))
        .atLeast(T_DH6, ns(15))
        .atMost(T_ACC6, ns(140))
        .between(T_OH6, ns(10), ns(100));
    tables
        .bus(Bus.I8080, 3)
        .atLeast(T_AW8, 0)
        .atLeast(T_AH8, 0)
        .atLeast(T_CYC8, ns(300))
        .atLeast(T_CCLW, ns(45))
        .atLeast(T_CCHW, ns(95))
        .atLeast(T_CYC8_READ, ns(300))
        .atLeast(T_CCLR, ns(95))
        .atLeast(T_CCHR, ns(50))
        .atLeast(T_DS8, ns(40))
        .atLeast(T_DH8, ns(15))
        .atMost(T_ACC8, ns(140))
        .between(T_OH8, ns(10), ns(100));
    tables
        .bus(Bus.SPI4, 3)
        .atLeast(T_SCYC, ns(250))
        .atLeast(T_SHW, ns(100))
        .atLeast(T_SLW, ns(100))
        .atLeast(T_SAS, ns(150))
        .atLeast(T_SAH, ns(150))
        .atLeast(T_SDS, ns(100))
        .atLeast(T_SDH, ns(100))
        .atLeast(T_CSS, ns(150))
        .atLeast(T_CSH, ns(150));
    // The limits on the high and low times imply the table's duty of 40 to 60 %, so it needs no
    // check.
    tables
        .externalClock(3)
        .between(T_CLCY, ns(552.1), ns(674.8))
        .between(T_CLWH, ns(276.1), ns(337.4))
        .between(T_CLWL, ns(276.1), ns(337.4));
    return tables;
  }
}
