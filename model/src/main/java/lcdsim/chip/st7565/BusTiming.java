package lcdsim.chip.st7565;

import static lcdsim.check.timing.Limit.F_SCL;
import static lcdsim.check.timing.Limit.T_ACC6;
import static lcdsim.check.timing.Limit.T_ACC8;
import static lcdsim.check.timing.Limit.T_AH6;
import static lcdsim.check.timing.Limit.T_AH8;
import static lcdsim.check.timing.Limit.T_AW6;
import static lcdsim.check.timing.Limit.T_AW8;
import static lcdsim.check.timing.Limit.T_BUF;
import static lcdsim.check.timing.Limit.T_CCHR;
import static lcdsim.check.timing.Limit.T_CCHW;
import static lcdsim.check.timing.Limit.T_CCLR;
import static lcdsim.check.timing.Limit.T_CCLW;
import static lcdsim.check.timing.Limit.T_CLCY;
import static lcdsim.check.timing.Limit.T_CSH;
import static lcdsim.check.timing.Limit.T_CSH6;
import static lcdsim.check.timing.Limit.T_CSH8;
import static lcdsim.check.timing.Limit.T_CSS;
import static lcdsim.check.timing.Limit.T_CSS6;
import static lcdsim.check.timing.Limit.T_CSS8;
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
import static lcdsim.check.timing.Limit.T_HD_DATA;
import static lcdsim.check.timing.Limit.T_HD_STA;
import static lcdsim.check.timing.Limit.T_HIGH;
import static lcdsim.check.timing.Limit.T_LOW;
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
import static lcdsim.check.timing.Limit.T_SU_DATA;
import static lcdsim.check.timing.Limit.T_SU_STA;
import static lcdsim.check.timing.Limit.T_SU_STO;
import static lcdsim.kernel.Time.ms;
import static lcdsim.kernel.Time.ns;
import static lcdsim.kernel.Time.seconds;
import static lcdsim.kernel.Time.us;

import lcdsim.Bus;
import lcdsim.check.timing.AcTables;

/** The AC tables of the family. A row has one figure for each supply, in nanoseconds. */
final class BusTiming {
  private final AcTables tables;
  private final double[] supplies;

  private BusTiming(Member member, double... supplies) {
    tables = new AcTables(member.name());
    this.supplies = supplies;
  }

  static AcTables of(Member member) {
    return switch (member) {
      case ST7565R -> st7565r();
      case ST7567, ST7567S -> st7567(member);
      case UC1701 -> uc1701();
    };
  }

  private static AcTables st7565r() {
    BusTiming timing = new BusTiming(Member.ST7565R, 3.3, 2.7, 1.8);
    timing.sitronixReset();
    timing.sitronix8080().atLeast(T_AH8, 0, 0, 0).atLeast(T_DH8, 0, 0, 0);
    timing.sitronix6800().atLeast(T_AH6, 0, 0, 0).atLeast(T_DH6, 0, 0, 0);
    timing.sitronixSpi4();
    timing.tables.externalClock(1.8).between(T_CLCY, seconds(1) / 35_000, seconds(1) / 17_000 + 1);
    return timing.tables;
  }

  private static AcTables st7567(Member member) {
    BusTiming timing = new BusTiming(member, 3.3, 2.8, 1.8);
    timing.sitronixReset();
    timing.sitronix8080().atLeast(T_AH8, 10, 0, 0).atLeast(T_DH8, 20, 20, 20);
    timing.sitronix6800().atLeast(T_AH6, 10, 0, 0).atLeast(T_DH6, 10, 20, 20);
    timing.sitronixSpi4();
    if (member == Member.ST7567S) {
      timing.sitronixSerial(Bus.SPI3);
      timing
          .tables
          .bus(Bus.I2C, 2.8)
          .atLeast(F_SCL, ns(2500))
          .atLeast(T_LOW, ns(160))
          .atLeast(T_HIGH, ns(60))
          .atLeast(T_BUF, ns(150))
          .atLeast(T_SU_DATA, ns(80))
          .atLeast(T_HD_DATA, ns(40))
          .atLeast(T_SU_STA, ns(90))
          .atLeast(T_HD_STA, ns(220))
          .atLeast(T_SU_STO, ns(110));
    }
    return timing.tables;
  }

  private static AcTables uc1701() {
    BusTiming timing = new BusTiming(Member.UC1701, 2.5, 1.65);
    timing.tables.reset(1.65).atLeast(T_RW, us(3)).atLeast(T_R, ms(6));
    timing
        .bus(Bus.I8080)
        .atLeast(T_AW8, 0, 0)
        .atLeast(T_AH8, 5, 0)
        .atLeast(T_CSS8, 5, 5)
        .atLeast(T_CSH8, 5, 5)
        .atLeast(T_CYC8, 80, 160)
        .atLeast(T_CYC8_READ, 120, 240)
        .atLeast(T_CCLW, 40, 80)
        .atLeast(T_CCHW, 40, 80)
        .atLeast(T_CCLR, 60, 120)
        .atLeast(T_CCHR, 60, 120)
        .atLeast(T_DS8, 30, 60)
        .atLeast(T_DH8, 0, 0)
        .atMost(T_ACC8, 60, 100)
        .atLeast(T_OH8, 20, 50);
    timing
        .bus(Bus.M6800)
        .atLeast(T_AW6, 0, 0)
        .atLeast(T_AH6, 0, 0)
        .atLeast(T_CSS6, 5, 5)
        .atLeast(T_CSH6, 5, 5)
        .atLeast(T_CYC6, 80, 160)
        .atLeast(T_CYC6_READ, 120, 240)
        .atLeast(T_EWHW, 40, 80)
        .atLeast(T_EWLW, 40, 80)
        .atLeast(T_EWHR, 60, 120)
        .atLeast(T_EWLR, 60, 120)
        .atLeast(T_DS6, 30, 60)
        .atLeast(T_DH6, 0, 0)
        .atMost(T_ACC6, 60, 100)
        .atLeast(T_OH6, 50, 100);
    timing
        .bus(Bus.SPI4)
        .atLeast(T_SCYC, 30, 60)
        .atLeast(T_SHW, 15, 30)
        .atLeast(T_SLW, 15, 30)
        .atLeast(T_SAS, 0, 0)
        .atLeast(T_SAH, 0, 0)
        .atLeast(T_SDS, 12, 24)
        .atLeast(T_SDH, 0, 0)
        .atLeast(T_CSS, 5, 10)
        .atLeast(T_CSH, 5, 10);
    return timing.tables;
  }

  private void sitronixReset() {
    tables.resetBySupply(supplies).atLeast(T_RW, 1000, 2000, 3000).atLeast(T_R, 1000, 2000, 3000);
  }

  /** All but the hold times, in which the sheets differ. */
  private AcTables.BySupply sitronix8080() {
    return bus(Bus.I8080)
        .atLeast(T_AW8, 0, 0, 0)
        .atLeast(T_CYC8, 240, 400, 640)
        .atLeast(T_CYC8_READ, 240, 400, 640)
        .atLeast(T_CCLW, 80, 220, 360)
        .atLeast(T_CCHW, 80, 180, 280)
        .atLeast(T_CCLR, 140, 220, 360)
        .atLeast(T_CCHR, 80, 180, 280)
        .atLeast(T_DS8, 40, 40, 80)
        .atMost(T_ACC8, 70, 140, 240)
        .atLeast(T_OH8, 5, 10, 10)
        .atMost(T_OH8, 50, 100, 200);
  }

  /** All but the hold times, in which the sheets differ. */
  private AcTables.BySupply sitronix6800() {
    return bus(Bus.M6800)
        .atLeast(T_AW6, 0, 0, 0)
        .atLeast(T_CYC6, 240, 400, 640)
        .atLeast(T_CYC6_READ, 240, 400, 640)
        .atLeast(T_EWHW, 80, 180, 280)
        .atLeast(T_EWLW, 80, 220, 360)
        .atLeast(T_EWHR, 140, 180, 280)
        .atLeast(T_EWLR, 80, 220, 360)
        .atLeast(T_DS6, 40, 40, 80)
        .atMost(T_ACC6, 70, 140, 240)
        .atLeast(T_OH6, 5, 10, 10)
        .atMost(T_OH6, 50, 100, 200);
  }

  private void sitronixSpi4() {
    sitronixSerial(Bus.SPI4).atLeast(T_SAS, 20, 30, 60).atLeast(T_SAH, 10, 20, 30);
  }

  private AcTables.BySupply sitronixSerial(Bus bus) {
    return bus(bus)
        .atLeast(T_SCYC, 50, 100, 200)
        .atLeast(T_SHW, 25, 50, 80)
        .atLeast(T_SLW, 25, 50, 80)
        .atLeast(T_SDS, 20, 30, 60)
        .atLeast(T_SDH, 10, 20, 30)
        .atLeast(T_CSS, 20, 30, 40)
        .atLeast(T_CSH, 40, 60, 100);
  }

  private AcTables.BySupply bus(Bus bus) {
    return tables.busBySupply(bus, supplies);
  }
}
