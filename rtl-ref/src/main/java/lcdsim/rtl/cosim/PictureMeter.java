package lcdsim.rtl.cosim;

import java.util.Arrays;
import java.util.List;
import lcdsim.panel.Integrator;
import lcdsim.panel.Measurement;
import lcdsim.rtl.cosim.SampleLayout.Output;

/** Integrates every pixel's voltage over one side's samples. */
final class PictureMeter {
  /** Of each pixel, row by row, over a whole number of frames. */
  static final class Reading {
    final long lengthPs;
    final double[] rms;
    final double[] dc;

    private Reading(long lengthPs, int pixels) {
      this.lengthPs = lengthPs;
      rms = new double[pixels];
      dc = new double[pixels];
    }
  }

  private final List<Output> coms;
  private final List<Output> segs;
  private final double[] volts = new double[1 << SampleLayout.CODE_BITS];
  private final Integrator integrator;
  private long lengthPs;

  /** A code that is no level counts as 0 V. */
  PictureMeter(List<Output> coms, List<Output> segs, List<Double> levelVolts) {
    this.coms = coms;
    this.segs = segs;
    Arrays.setAll(volts, code -> code < levelVolts.size() ? levelVolts.get(code) : 0);
    integrator = new Integrator(segs.size(), coms.size(), volts.length);
  }

  void integrate(Samples samples, int sample, long ps) {
    integrator.hold(
        seg -> (int) samples.value(sample, segs.get(seg)),
        com -> (int) samples.value(sample, coms.get(com)),
        volts);
    integrator.add((double) ps);
    lengthPs += ps;
  }

  Reading read() {
    Measurement measured = integrator.result(0, 0);
    int width = segs.size();
    Reading reading = new Reading(lengthPs, width * coms.size());
    Arrays.setAll(reading.rms, pixel -> measured.rms(pixel % width, pixel / width));
    Arrays.setAll(reading.dc, pixel -> measured.dc(pixel % width, pixel / width));
    return reading;
  }
}
