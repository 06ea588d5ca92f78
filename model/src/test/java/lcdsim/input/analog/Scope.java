package lcdsim.input.analog;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;

/** Drives lines with straight ramps, and saves them as an oscilloscope does. Times are in ns. */
final class Scope {
  private record Corner(double ns, double volts) {}

  private final Map<String, List<Corner>> lines = new LinkedHashMap<>();
  private double now;

  double high = 3.3;

  /** From 20 % to 80 % of the swing. */
  double riseNs = 5;

  double fallNs = 5;
  double i2cLowNs = 5000;
  double i2cHighNs = 5000;
  double noiseVolts;
  double stepVolts = 0.001;

  Scope line(String name, double volts) {
    lines.put(name, new ArrayList<>(List.of(new Corner(0, volts))));
    return this;
  }

  Scope hold(double ns) {
    now += ns;
    return this;
  }

  /** Starts a ramp that lasts that long, and does not wait for it. */
  Scope ramp(String name, double volts, double ns) {
    List<Corner> corners = lines.get(name);
    double from = corners.get(corners.size() - 1).volts();
    if (from != volts) {
      corners.addAll(List.of(new Corner(now, from), new Corner(now + ns, volts)));
    }
    return this;
  }

  Scope set(String name, boolean level) {
    return ramp(name, level ? high : 0, (level ? riseNs : fallNs) / 0.6);
  }

  static Scope spi(double high) {
    Scope scope = new Scope().line("CS", high).line("DC", 0).line("SCK", 0).line("MOSI", 0);
    scope.high = high;
    return scope.hold(1000);
  }

  /** Mode 0 at 1 MHz. */
  Scope spiBits(int value) {
    for (int bit = 7; bit >= 0; bit--) {
      set("MOSI", (value >> bit & 1) != 0).hold(500).set("SCK", true).hold(500).set("SCK", false);
    }
    return hold(500);
  }

  Scope command(int value) {
    return set("CS", false).hold(500).spiBits(value).set("CS", true).hold(1000);
  }

  static Scope i2c() {
    return new Scope().line("SCL", 3.3).line("SDA", 3.3).hold(5000);
  }

  /** One write at 100 kHz, whose acknowledges pull SDA to that voltage. */
  Scope i2cWrite(double holdNs, double acknowledgeVolts, int... bytes) {
    set("SDA", false).hold(5000).set("SCL", false);
    for (int value : bytes) {
      for (int bit = 7; bit >= -1; bit--) {
        hold(holdNs);
        if (bit < 0) {
          ramp("SDA", acknowledgeVolts, fallNs / 0.6);
        } else {
          set("SDA", (value >> bit & 1) != 0);
        }
        hold(i2cLowNs - holdNs).set("SCL", true).hold(i2cHighNs).set("SCL", false);
      }
    }
    hold(holdNs).set("SDA", false).hold(5000 - holdNs).set("SCL", true);
    return hold(5000).set("SDA", true).hold(5000);
  }

  String csv(double sampleNs, long seed) {
    Random random = new Random(seed);
    StringBuilder text = new StringBuilder("Time [ns]");
    lines.keySet().forEach(name -> text.append(',').append(name).append(" [V]"));
    for (double at = random.nextInt(100) / 128.0; at < now; at += sampleNs) {
      text.append('\n').append(at);
      for (List<Corner> corners : lines.values()) {
        double volts = voltsAt(corners, at) + noiseVolts * random.nextGaussian();
        text.append(',').append((float) (Math.round(volts / stepVolts) * stepVolts));
      }
    }
    return text.append('\n').toString();
  }

  private static double voltsAt(List<Corner> corners, double ns) {
    Corner from = corners.get(0);
    for (Corner to : corners) {
      if (to.ns() > ns) {
        return from.volts()
            + (to.volts() - from.volts()) * (ns - from.ns()) / (to.ns() - from.ns());
      }
      from = to;
    }
    return from.volts();
  }
}
