package lcdsim.bus;

import static lcdsim.bus.EdgeByEdge.START;

import lcdsim.Pin;
import lcdsim.session.Session;

/** Builds traffic in which one named interval has a given length and the rest are generous. */
final class OneTightInterval {
  private final Figures figures;
  private final String name;
  private final double length;
  private final EdgeByEdge waves = new EdgeByEdge();

  private OneTightInterval(Figures figures, String name, double length) {
    this.figures = figures;
    this.name = name;
    this.length = length;
  }

  static Session play(Figures figures, String name, double length) {
    OneTightInterval traffic = new OneTightInterval(figures, name, length);
    switch (figures.bus()) {
      case "spi4" -> traffic.serial(8);
      case "spi3" -> traffic.serial(9);
      case "i2c" -> traffic.i2c();
      case "i8080" -> traffic.parallel("8", "tCCLW", "tCCHW", "tCCLR", "tCCHR");
      default -> traffic.parallel("6", "tEWHW", "tEWLW", "tEWHR", "tEWLR");
    }
    return traffic.waves.playAfterReset(figures.setup());
  }

  private double of(String symbol, double generous) {
    return symbol.equals(name) ? length : generous;
  }

  /** A half of a cycle: its own limit if the whole cycle is the tight interval. */
  private double half(String symbol, String cycle, double generous) {
    return cycle.equals(name) ? figures.minima().get(symbol) : of(symbol, generous);
  }

  private void serial(int bits) {
    double high = half("tSHW", "tSCYC", 1000);
    double period = of("tSCYC", high + of("tSLW", 1000));
    double selected = START;
    for (int word = 0; word < 2; word++) {
      double first = selected + of("tCSS", 3000);
      double last = first + (bits - 1) * period;
      for (int bit = 0; bit < bits; bit++) {
        double rise = first + bit * period;
        double setup = half("tSDS", "tSCYC", 400);
        waves.pulse(rise, Pin.SCL, 1, high);
        waves.pulse(rise - setup, Pin.SDA, 1, setup + half("tSDH", "tSCYC", 400));
      }
      if (bits == 8) {
        waves.set(last - of("tSAS", 400), Pin.A0, 1).set(last + of("tSAH", 400), Pin.A0, 0);
      }
      double deselected = last + of("tCSH", high + of("tSCC", 2000));
      waves.set(selected, Pin.CS, 0).set(deselected, Pin.CS, 1);
      selected = deselected + of("tCSW", 3000);
    }
  }

  private void parallel(
      String n, String writeWidth, String writePause, String readWidth, String readPause) {
    boolean reads = name.equals(readWidth) || name.equals(readPause) || name.endsWith("r");
    String cycle = "tCYC" + n + (reads ? "r" : "");
    double width = half(reads ? readWidth : writeWidth, cycle, 2000);
    double period = of(cycle, width + of(reads ? readPause : writePause, 2000));
    double lastEnd = START + period + width;
    waves.set(START - of("tCSS" + n, 900), Pin.CS, 0).set(lastEnd + of("tCSH" + n, 900), Pin.CS, 1);
    waves.set(START - of("tAW" + n, 900), Pin.A0, 1).set(lastEnd + of("tAH" + n, 900), Pin.A0, 0);
    if (reads) {
      waves.set(START - 900, Pin.RW, 1);
    } else {
      waves.set(START + width - of("tDS" + n, 900), Pin.D, 0x5A);
      waves.set(lastEnd + of("tDH" + n, 900), Pin.D, 0xA5);
    }
    for (int access = 0; access < 2; access++) {
      Pin strobe = n.equals("6") ? Pin.E : reads ? Pin.RD : Pin.WR;
      waves.pulse(START + access * period, strobe, strobe == Pin.E ? 1 : 0, width);
    }
  }

  /** Three transfers of a NOP: the second after a repeated START, the third after a STOP. */
  private void i2c() {
    // The longest hold time binds only at the full clock rate.
    boolean fullRate = name.equals("tHD;Data");
    double high = half("tHIGH", "fSCL", fullRate ? 1000 : 2400);
    double low =
        fullRate
            ? 1500
            : of("fSCL", high + of("tLOW", name.equals("tSU;Data") ? 2000 : 2500)) - high;
    double usualHold = Math.min(300, low / 3);
    double start = START;
    for (int transfer = 0; transfer < 3; transfer++) {
      double fall = start + of("tHD;STA", 2000);
      waves.set(start, Pin.SDA, 0).set(fall, Pin.SCL, 0);
      String bits =
          figures.hasControlBytes()
              ? "011111101" + "100000001" + "111000111"
              : "011111001" + "111000111";
      for (int bit = 0; bit < bits.length(); bit++, fall += low + high) {
        // Only a byte's first bit may come late without also breaking the longest hold time.
        double hold = bit == 0 ? usualHold : of("tHD;Data", usualHold);
        if (bit == 9) {
          waves.set(fall + usualHold, Pin.SDA, 0);
          hold = low - of("tSU;Data", Math.min(500, low - usualHold));
        }
        waves.set(fall + hold, Pin.SDA, bits.charAt(bit) - '0').pulse(fall + low, Pin.SCL, 1, high);
      }
      double rise = fall + low;
      waves.set(fall + usualHold, Pin.SDA, transfer == 0 ? 1 : 0).set(rise, Pin.SCL, 1);
      double stop = rise + of("tSU;STO", 2000);
      start = transfer == 0 ? rise + of("tSU;STA", 2000) : stop + of("tBUF", 3000);
      if (transfer > 0) {
        waves.set(stop, Pin.SDA, 1);
      }
    }
  }
}
