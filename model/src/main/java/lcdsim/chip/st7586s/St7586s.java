package lcdsim.chip.st7586s;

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
import static lcdsim.check.timing.Limit.T_CHW;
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
import static lcdsim.kernel.Time.ms;
import static lcdsim.kernel.Time.ns;
import static lcdsim.kernel.Time.us;

import java.util.List;
import lcdsim.Bus;
import lcdsim.check.timing.AcTables;
import lcdsim.chip.Board;
import lcdsim.chip.ChipSpec;
import lcdsim.chip.Controller;
import lcdsim.chip.InputRatings;

/** The ST7586S's datasheet figures. */
public final class St7586s implements ChipSpec {
  static final int SEGS = 384;
  static final int COMS = 160;

  /** Frames a second at 1/160 duty, by rate code. Both display modes have this table. */
  private static final double[] FRAME_HZ = {
    38.5, 38.5, 38.5, 40, 41.5, 46, 46, 49, 51, 53, 55, 55, 69, 73, 76.5, 76.5, 77, 77, 77, 80, 83,
    92, 92, 98, 102, 106, 110, 110, 138, 146, 153, 153
  };

  public static final ChipSpec DEFAULT = new St7586s(Revision.V1_1A);
  private static final List<ChipSpec> REVISIONS = List.of(DEFAULT, new St7586s(Revision.V1_6));

  private final Revision revision;

  private St7586s(Revision revision) {
    this.revision = revision;
  }

  static double frameHz(int rateCode) {
    return FRAME_HZ[rateCode];
  }

  static long oscillatorHz(Revision revision, int rateCode) {
    return Math.round(frameHz(rateCode) * COMS * revision.linePeriods());
  }

  @Override
  public String title() {
    return "ST7586S";
  }

  @Override
  public String revision() {
    return revision.name();
  }

  @Override
  public List<ChipSpec> revisions() {
    return REVISIONS;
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
    return revision.greys() + " greys, one line at a time";
  }

  @Override
  public List<Bus> buses() {
    return List.of(Bus.SPI4, Bus.SPI3, Bus.I8080, Bus.M6800);
  }

  @Override
  public List<Strap> straps() {
    return List.of(new Strap("EXTB", true));
  }

  @Override
  public Ratings ratings() {
    return new Ratings(1.7, 3.4, 3.6, 2.7, -30, 80);
  }

  @Override
  public InputRatings inputRatings(Bus bus, double vdd) {
    return InputRatings.of(vdd, 0.3, 0.3).withEdges(0, ns(15), vdd, bus == Bus.SPI3 ? 0.3 : 0.2);
  }

  @Override
  public int promBits() {
    return 7;
  }

  @Override
  public Controller create(Board board) {
    return new St7586sController(board, revision);
  }

  @Override
  public AcTables acTables() {
    AcTables tables = new AcTables(titleWithRevision());
    tables.reset(1.8).atLeast(T_RW, us(10)).atLeast(T_R, ms(120));
    tables
        .bus(Bus.I8080, 1.8)
        .atLeast(T_AW8, 0)
        .atLeast(T_AH8, 0)
        .atLeast(T_CYC8, ns(240))
        .atLeast(T_CCLW, ns(100))
        .atLeast(T_CCHW, ns(100))
        .atLeast(T_CYC8_READ, ns(500))
        .atLeast(T_CCLR, ns(220))
        .atLeast(T_CCHR, ns(220))
        .atLeast(T_DS8, ns(20))
        .atLeast(T_DH8, ns(20))
        .atMost(T_ACC8, ns(100))
        .between(T_OH8, ns(10), ns(110));
    tables
        .bus(Bus.M6800, 1.8)
        .atLeast(T_AW6, 0)
        .atLeast(T_AH6, 0)
        .atLeast(T_CYC6, ns(240))
        .atLeast(T_EWLW, ns(100))
        .atLeast(T_EWHW, ns(100))
        .atLeast(T_CYC6_READ, ns(500))
        .atLeast(T_EWLR, ns(220))
        .atLeast(T_EWHR, ns(220))
        .atLeast(T_DS6, ns(20))
        .atLeast(T_DH6, ns(20))
        .atMost(T_ACC6, ns(100))
        .between(T_OH6, ns(10), ns(110));
    AcTables.Table fourLine = serial(tables.bus(Bus.SPI4, 1.8), revision.serial().fourLineSelect());
    fourLine.atLeast(T_SAS, ns(20)).atLeast(T_SAH, ns(20));
    if (revision.serial().fourLineListsChw()) {
      fourLine.atLeast(T_CHW, 0);
    }
    serial(tables.bus(Bus.SPI3, 1.8), 30).atLeast(T_CHW, 0);
    return tables;
  }

  private AcTables.Table serial(AcTables.Table table, int selectNs) {
    return table
        .atLeast(T_SCYC, ns(revision.serial().period()))
        .atLeast(T_SHW, ns(revision.serial().high()))
        .atLeast(T_SLW, ns(revision.serial().low()))
        .atLeast(T_SDS, ns(20))
        .atLeast(T_SDH, ns(20))
        .atLeast(T_CSS, ns(selectNs))
        .atLeast(T_CSH, ns(selectNs));
  }
}
