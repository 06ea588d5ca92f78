package lcdsim.rtl.cosim;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import lcdsim.io.Units;
import lcdsim.rtl.cosim.PictureMeter.Reading;
import lcdsim.rtl.cosim.SampleLayout.Output;

/** One steady picture, measured on each side over that side's own frames. */
final class PicturePair {
  /**
   * As a share of the picture's highest RMS. It lies below the finest step of grey, which is a
   * sixty-second of an ST7529's contrast of 8 % at a duty of 1/160.
   */
  private static final double VOLTAGE_TOLERANCE = 0.001;

  private final SteadyPictures.Begin picture;
  private final List<Output> coms;
  private final List<Output> segs;
  private final double rateTolerance;
  private final Side model;
  private final Side rtl;

  /** Counts the selections in the model's first frame, while the RTL may still be catching up. */
  private final SelectionCounter firstFrame;

  private long firstFrameNumber = -1;
  private long measuredFrom = -1;
  private int selectionsInAFrame;
  private int readingsCompared;

  /** Takes a reading after a period of the greys, and one after a period of everything. */
  private final class Side {
    final SelectionCounter selections = newCounter(true);
    final PictureMeter meter = new PictureMeter(coms, segs, picture.volts());
    final List<Reading> readings = new ArrayList<>();

    void advance(Samples samples, int sample, long ps) {
      if (readings.size() < 2 && selections.enter(samples, sample)) {
        for (int frames : List.of(picture.greyFrames(), picture.allFrames())) {
          if (selections.count() == 1 + frames * selectionsInAFrame) {
            readings.add(meter.read());
          }
        }
      }
      if (readings.size() < 2 && selections.count() > 0) {
        meter.integrate(samples, sample, ps);
      }
    }
  }

  PicturePair(
      SteadyPictures.Begin picture, List<Output> coms, List<Output> segs, double rateTolerance) {
    this.picture = picture;
    this.coms = coms;
    this.segs = segs;
    this.rateTolerance = rateTolerance;
    model = new Side();
    rtl = new Side();
    firstFrame = newCounter(false);
  }

  private SelectionCounter newCounter(boolean wasSelected) {
    return new SelectionCounter(coms.get(picture.com()), picture.volts().size(), wasSelected);
  }

  /** Whether frame rate and RMS have been found equal. */
  boolean agreed() {
    return readingsCompared > 0;
  }

  /** Both samples are in force between those times. */
  Optional<Difference> advance(Batch batch, int modelSample, int rtlSample, long from, long to) {
    if (measuredFrom < 0 && !passFirstFrame(batch.model, modelSample, from)) {
      return Optional.empty();
    }
    model.advance(batch.model, modelSample, to - from);
    rtl.advance(batch.rtl, rtlSample, to - from);
    while (readingsCompared < Math.min(model.readings.size(), rtl.readings.size())) {
      Reading expected = model.readings.get(readingsCompared);
      Reading actual = rtl.readings.get(readingsCompared);
      Optional<Difference> difference =
          readingsCompared == 0
              ? compareRates(from, expected, actual).or(() -> compareRms(from, expected, actual))
              : compareDc(from, expected, actual);
      if (difference.isPresent()) {
        return difference;
      }
      readingsCompared++;
    }
    return rtl.readings.isEmpty() && !model.readings.isEmpty()
        ? checkOverdue(from)
        : Optional.empty();
  }

  private boolean passFirstFrame(Samples samples, int sample, long time) {
    long frame = samples.note(sample, Samples.FRAME);
    firstFrameNumber = firstFrameNumber < 0 ? frame : firstFrameNumber;
    if (frame == firstFrameNumber) {
      firstFrame.enter(samples, sample);
      return false;
    }
    selectionsInAFrame = firstFrame.count();
    measuredFrom = time;
    return true;
  }

  private Optional<Difference> checkOverdue(long time) {
    double longestFrame = picture.framePs() * (1 + Comparison.MAX_RATE_TOLERANCE);
    if (time <= measuredFrom + (picture.greyFrames() + 1) * longestFrame) {
      return Optional.empty();
    }
    Output com = coms.get(picture.com());
    String words =
        com.name()
            + " was selected "
            + model.selections.count()
            + " times by the model, and "
            + rtl.selections.count()
            + " times by the RTL, in "
            + Units.time(time - measuredFrom);
    return Optional.of(new Difference(time, List.of(com), words));
  }

  private Optional<Difference> compareRates(long time, Reading expected, Reading actual) {
    double apart = Math.abs((double) expected.lengthPs / actual.lengthPs - 1);
    // Each end of a reading is rounded to a picosecond.
    if (apart <= rateTolerance + 4.0 / actual.lengthPs) {
      return Optional.empty();
    }
    String words =
        String.format(
            Locale.ROOT,
            "frame rate: model %.3f Hz, RTL %.3f Hz; %.2f %% apart, and --rate-tolerance is %s %%",
            1e12 * picture.greyFrames() / expected.lengthPs,
            1e12 * picture.greyFrames() / actual.lengthPs,
            100 * apart,
            Units.trimmed(100 * rateTolerance, 3));
    return Optional.of(new Difference(time, List.of(coms.get(picture.com())), words));
  }

  private Optional<Difference> compareRms(long time, Reading expected, Reading actual) {
    return comparePixels(
        time, "RMS", expected, pixel -> expected.rms[pixel], pixel -> actual.rms[pixel]);
  }

  /** Where the model itself has DC, its sign and size depend on the phase and the matrix. */
  private Optional<Difference> compareDc(long time, Reading expected, Reading actual) {
    double tolerance = toleranceOf(expected);
    return Arrays.stream(expected.dc).anyMatch(dc -> Math.abs(dc) > tolerance / 10)
        ? Optional.empty()
        : comparePixels(time, "DC", expected, pixel -> 0, pixel -> actual.dc[pixel]);
  }

  private Optional<Difference> comparePixels(
      long time,
      String what,
      Reading reading,
      IntToDoubleFunction expected,
      IntToDoubleFunction actual) {
    double tolerance = toleranceOf(reading);
    int[] differing =
        IntStream.range(0, reading.rms.length)
            .filter(
                pixel ->
                    Math.abs(expected.applyAsDouble(pixel) - actual.applyAsDouble(pixel))
                        > tolerance)
            .toArray();
    if (differing.length == 0) {
      return Optional.empty();
    }
    Output com = coms.get(differing[0] / segs.size());
    Output seg = segs.get(differing[0] % segs.size());
    String words =
        String.format(
            Locale.ROOT,
            "pixel at %s, %s: model %.4f V %s, RTL %.4f V; %,d of %,d pixels differ",
            seg.name(),
            com.name(),
            expected.applyAsDouble(differing[0]),
            what,
            actual.applyAsDouble(differing[0]),
            differing.length,
            reading.rms.length);
    return Optional.of(new Difference(time, List.of(seg, com), words));
  }

  private static double toleranceOf(Reading reading) {
    return VOLTAGE_TOLERANCE * Arrays.stream(reading.rms).max().orElseThrow();
  }
}
