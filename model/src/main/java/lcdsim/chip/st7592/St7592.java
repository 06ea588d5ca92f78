package lcdsim.chip.st7592;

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
import static lcdsim.check.timing.Limit.T_CSH;
import static lcdsim.check.timing.Limit.T_CSH6;
import static lcdsim.check.timing.Limit.T_CSH8;
import static lcdsim.check.timing.Limit.T_CSS;
import static lcdsim.check.timing.Limit.T_CSS6;
import static lcdsim.check.timing.Limit.T_CSS8;
import static lcdsim.check.timing.Limit.T_CSW;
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
import static lcdsim.check.timing.Limit.T_RJ;
import static lcdsim.check.timing.Limit.T_RJS;
import static lcdsim.check.timing.Limit.T_RW;
import static lcdsim.check.timing.Limit.T_SAH;
import static lcdsim.check.timing.Limit.T_SAS;
import static lcdsim.check.timing.Limit.T_SCC;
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

/** The ST7592's datasheet figures. */
public final class St7592 implements ChipSpec {
  public static final St7592 SPEC = new St7592();

  static final int SEGS = 396;
  static final int COMS = 132;
  static final long OSCILLATOR_HZ = 1_630_000;

  // The command pages. The PROM page has the normal instructions too.
  static final int NORMAL = 0;
  static final int PROM = 1;

  private St7592() {}

  @Override
  public String title() {
    return "ST7592";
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
    return "four lines at a time";
  }

  @Override
  public List<Bus> buses() {
    return List.of(Bus.SPI4, Bus.SPI3, Bus.I8080, Bus.M6800);
  }

  @Override
  public List<Strap> straps() {
    return List.of(new Strap("CLS", true), new Strap("EXTB", true));
  }

  @Override
  public Ratings ratings() {
    return new Ratings(3.0, 5.5, 6.0, 3.0, -40, 85);
  }

  @Override
  public InputRatings inputRatings(Bus bus, double vdd) {
    return InputRatings.of(vdd, 0.2, 0.3).withEdges(0, ns(15), vdd, 0.2);
  }

  @Override
  public List<String> externalRails() {
    return List.of("AVDD", "V3", "V2", "V1");
  }

  @Override
  public int promBits() {
    return 8;
  }

  @Override
  public Controller create(Board board) {
    return new St7592Controller(board);
  }

  @Override
  public AcTables acTables() {
    AcTables tables = new AcTables(title());
    tables
        .reset(3.3)
        .atLeast(T_RW, us(15))
        .atLeast(T_R, us(5))
        .atMost(T_RJ, us(5))
        .atMost(T_RJS, ns(10));
    tables
        .bus(Bus.I8080, 3.3)
        .atLeast(T_AW8, ns(10))
        .atLeast(T_AH8, 0)
        .atLeast(T_CYC8, ns(1100))
        .atLeast(T_CCLW, ns(500))
        .atLeast(T_CCHW, ns(500))
        .atLeast(T_CYC8_READ, ns(1100))
        .atLeast(T_CCLR, ns(950))
        .atLeast(T_CCHR, ns(500))
        .atLeast(T_CSS8, ns(100))
        .atLeast(T_CSH8, ns(100))
        .atLeast(T_DS8, ns(200))
        .atLeast(T_DH8, ns(50))
        .atMost(T_ACC8, ns(950))
        .between(T_OH8, ns(5), ns(200));
    tables
        .bus(Bus.M6800, 3.3)
        .atLeast(T_AW6, ns(10))
        .atLeast(T_AH6, 0)
        .atLeast(T_CYC6, ns(1100))
        .atLeast(T_EWLW, ns(500))
        .atLeast(T_EWHW, ns(500))
        .atLeast(T_CYC6_READ, ns(1100))
        .atLeast(T_EWLR, ns(500))
        .atLeast(T_EWHR, ns(500))
        .atLeast(T_CSS6, ns(100))
        .atLeast(T_CSH6, ns(100))
        .atLeast(T_DS6, ns(200))
        .atLeast(T_DH6, ns(60))
        .atMost(T_ACC6, ns(950))
        .between(T_OH6, ns(5), ns(200));
    serial(tables.bus(Bus.SPI4, 3.3))
        .atLeast(T_SAS, ns(150))
        .atLeast(T_SAH, ns(150))
        .atLeast(T_CSW, ns(25));
    serial(tables.bus(Bus.SPI3, 3.3)).atLeast(T_CSW, ns(10)).atLeast(T_SCC, ns(100));
    return tables;
  }

  private static AcTables.Table serial(AcTables.Table table) {
    return table
        .atLeast(T_SCYC, ns(250))
        .atLeast(T_SHW, ns(100))
        .atLeast(T_SLW, ns(100))
        .atLeast(T_SDS, ns(100))
        .atLeast(T_SDH, ns(100))
        .atLeast(T_CSS, ns(150))
        .atLeast(T_CSH, ns(150));
  }
}
