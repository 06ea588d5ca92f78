package lcdsim.chip.st7539;

import static lcdsim.check.timing.Limit.F_SCL;
import static lcdsim.check.timing.Limit.T_AH6;
import static lcdsim.check.timing.Limit.T_AH8;
import static lcdsim.check.timing.Limit.T_AW6;
import static lcdsim.check.timing.Limit.T_AW8;
import static lcdsim.check.timing.Limit.T_BUF;
import static lcdsim.check.timing.Limit.T_CCHR;
import static lcdsim.check.timing.Limit.T_CCHW;
import static lcdsim.check.timing.Limit.T_CCLR;
import static lcdsim.check.timing.Limit.T_CCLW;
import static lcdsim.check.timing.Limit.T_CSH;
import static lcdsim.check.timing.Limit.T_CSS;
import static lcdsim.check.timing.Limit.T_CYC6;
import static lcdsim.check.timing.Limit.T_CYC6_READ;
import static lcdsim.check.timing.Limit.T_CYC8;
import static lcdsim.check.timing.Limit.T_DH6;
import static lcdsim.check.timing.Limit.T_DH8;
import static lcdsim.check.timing.Limit.T_DS6;
import static lcdsim.check.timing.Limit.T_DS8;
import static lcdsim.check.timing.Limit.T_EWHR;
import static lcdsim.check.timing.Limit.T_EWHW;
import static lcdsim.check.timing.Limit.T_EWLR;
import static lcdsim.check.timing.Limit.T_EWLW;
import static lcdsim.check.timing.Limit.T_HD_DATA;
import static lcdsim.check.timing.Limit.T_HD_STA;
import static lcdsim.check.timing.Limit.T_HIGH;
import static lcdsim.check.timing.Limit.T_LOW;
import static lcdsim.check.timing.Limit.T_R;
import static lcdsim.check.timing.Limit.T_RW;
import static lcdsim.check.timing.Limit.T_SAH;
import static lcdsim.check.timing.Limit.T_SAS;
import static lcdsim.check.timing.Limit.T_SCYC;
import static lcdsim.check.timing.Limit.T_SDH;
import static lcdsim.check.timing.Limit.T_SDS;
import static lcdsim.check.timing.Limit.T_SHW;
import static lcdsim.check.timing.Limit.T_SLW;
import static lcdsim.check.timing.Limit.T_SU_DATA;
import static lcdsim.check.timing.Limit.T_SU_STA;
import static lcdsim.check.timing.Limit.T_SU_STO;
import static lcdsim.check.timing.Limit.T_SW;
import static lcdsim.kernel.Time.ms;
import static lcdsim.kernel.Time.ns;
import static lcdsim.kernel.Time.us;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import lcdsim.Bus;
import lcdsim.check.timing.AcTables;
import lcdsim.check.timing.Limits;
import lcdsim.chip.Board;
import lcdsim.chip.ChipSpec;
import lcdsim.chip.Controller;
import lcdsim.chip.InputRatings;

/** The datasheet figures of the ST7539 and of its twin, the ST7525. */
public final class St7539 implements ChipSpec {
  /**
   * The table of differences.
   *
   * @param supplies how many of {@link #SUPPLIES}, from the first, have bus limits of their own
   * @param testControl the bit pattern of that instruction
   * @param readsRamOnSpi whether FFh reads the RAM on SPI
   */
  record Differences(
      String title,
      List<String> straps,
      int supplies,
      long busFreePs,
      double absoluteV0,
      String testControl,
      boolean readsRamOnSpi) {}

  public static final St7539 ST7539 =
      new St7539(
          new Differences(
              "ST7539",
              List.of("CLS", "SA0", "SA1", "POR", "ID0", "ID1", "ID2", "ID3"),
              /* supplies= */ 3,
              /* busFreePs= */ us(1.3),
              /* absoluteV0= */ 13,
              /* testControl= */ "11111111",
              /* readsRamOnSpi= */ false));

  public static final St7539 ST7525 =
      new St7539(
          new Differences(
              "ST7525",
              List.of("CLS", "SA0", "SA1", "ID0", "ID1", "ID2"),
              /* supplies= */ 1,
              /* busFreePs= */ us(0.1),
              /* absoluteV0= */ 13.5,
              /* testControl= */ "11110000",
              /* readsRamOnSpi= */ true));

  static final int SEGS = 192;

  /** Without the icon line. */
  static final int ROWS = 64;

  /** Oscillator periods in a line; assumed, since no frequency is published. */
  static final int LINE_PERIODS = 96;

  static final int USUAL_RATE = 1;

  private static final int[] FRAME_HZ = {76, 95, 132, 168};
  private static final double[] SUPPLIES = {1.8, 2.8, 3.3};

  private final Differences own;

  private St7539(Differences own) {
    this.own = own;
  }

  static long oscillatorHz(int rateCode) {
    return (long) FRAME_HZ[rateCode] * (ROWS + 1) * LINE_PERIODS;
  }

  @Override
  public String title() {
    return own.title();
  }

  @Override
  public List<String> docPages() {
    return this == ST7539 ? List.of(id()) : List.of(id(), ST7539.id());
  }

  @Override
  public int segs() {
    return SEGS;
  }

  @Override
  public int coms() {
    return ROWS + 1;
  }

  @Override
  public String summary() {
    return "one line at a time, with an icon line";
  }

  @Override
  public List<Bus> buses() {
    return List.of(Bus.SPI4, Bus.I2C, Bus.I8080, Bus.M6800);
  }

  @Override
  public List<Strap> straps() {
    List<Strap> straps = new ArrayList<>();
    for (String name : own.straps()) {
      straps.add(new Strap(name, !name.startsWith("ID")));
    }
    return straps;
  }

  @Override
  public Ratings ratings() {
    return new Ratings(1.65, 3.6, 4.0, 2.4, -30, 85);
  }

  @Override
  public InputRatings inputRatings(Bus bus, double vdd) {
    InputRatings levels = InputRatings.of(vdd, 0.3, 0.3).cappedAt(3.6);
    // The least I2C edge is 20 ns plus a share of the bus capacitance, which is not known.
    return bus == Bus.I2C
        ? levels.withEdges(ns(20), ns(300), vdd, 0.2)
        : levels.withEdges(0, ns(15), vdd, 0.2);
  }

  @Override
  public boolean hasIconLine() {
    return true;
  }

  @Override
  public int promBits() {
    return 0;
  }

  @Override
  public Controller create(Board board) {
    return new St7539Controller(board, own);
  }

  @Override
  public AcTables acTables() {
    AcTables tables = new AcTables(title());
    tables.reset(1.8).atLeast(T_RW, ms(1)).atLeast(T_R, ms(1));
    double[] supplies = Arrays.copyOf(SUPPLIES, own.supplies());
    tables
        .busBySupply(Bus.I8080, supplies)
        .atLeast(T_AW8, 5, 5, 5)
        .atLeast(T_AH8, 10, 10, 10)
        .atLeast(T_CYC8, 190, 110, 100)
        .atLeast(T_CCLW, 80, 40, 35)
        .atLeast(T_CCHW, 80, 40, 35)
        .atLeast(T_CCLR, 100, 60, 50)
        .atLeast(T_CCHR, 100, 60, 50)
        .atLeast(T_DS8, 60, 35, 30)
        .atLeast(T_DH8, 5, 5, 5);
    tables
        .busBySupply(Bus.M6800, supplies)
        .atLeast(T_AW6, 5, 5, 5)
        .atLeast(T_AH6, 10, 10, 10)
        .atLeast(T_CYC6, 190, 110, 100)
        .atLeast(T_CYC6_READ, 190, 110, 100)
        .atLeast(T_EWHW, 80, 40, 30)
        .atLeast(T_EWLW, 100, 50, 50)
        .atLeast(T_EWHR, 100, 60, 50)
        .atLeast(T_EWLR, 100, 60, 50)
        .atLeast(T_DS6, 60, 35, 30)
        .atLeast(T_DH6, 5, 5, 5);
    tables
        .busBySupply(Bus.SPI4, supplies)
        .atLeast(T_SCYC, 110, 70, 60)
        .atLeast(T_SHW, 40, 20, 15)
        .atLeast(T_SLW, 40, 20, 15)
        .atLeast(T_SAS, 10, 10, 10)
        .atLeast(T_SAH, 10, 10, 10)
        .atLeast(T_SDS, 20, 15, 10)
        .atLeast(T_SDH, 10, 10, 10)
        .atLeast(T_CSS, 20, 15, 15)
        .atLeast(T_CSH, 10, 10, 10);
    tables
        .bus(Bus.I2C, 1.8)
        .atLeast(F_SCL, us(2.5))
        .atLeast(T_LOW, us(1.3))
        .atLeast(T_HIGH, us(0.6))
        .atLeast(T_BUF, own.busFreePs())
        .atLeast(T_SU_DATA, us(0.1))
        .between(T_HD_DATA, 0, us(0.9))
        .atLeast(T_SU_STA, us(0.6))
        .atLeast(T_HD_STA, us(0.6))
        .atLeast(T_SU_STO, us(0.6))
        .atMost(T_SW, ns(50))
        .notChecked(Limits.Unchecked.BUS_CAPACITANCE);
    return tables;
  }
}
