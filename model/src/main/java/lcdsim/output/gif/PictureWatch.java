package lcdsim.output.gif;

import java.util.function.Consumer;
import lcdsim.Picture;
import lcdsim.chip.Chip;
import lcdsim.chip.TransferListener;
import lcdsim.panel.Measurement;
import lcdsim.panel.PixelVoltageMeter;
import lcdsim.session.Session;
import org.jspecify.annotations.Nullable;

/**
 * Measures the picture again and again while it may change, and rests while the chips are left
 * alone.
 */
final class PictureWatch implements TransferListener, AutoCloseable {
  /** The first may have begun before the last change, and the second shows all of it. */
  private static final int MEASUREMENTS_BEFORE_REST = 3;

  private final Session session;
  private final Consumer<Picture> pictures;
  private @Nullable PixelVoltageMeter meter;
  private int framesMeasured;
  private int sinceChange;
  private boolean closed;

  PictureWatch(Session session, Consumer<Picture> pictures) {
    this.session = session;
    this.pictures = pictures;
    for (Chip chip : session.chips()) {
      chip.addListener(this);
      chip.onStateChange(this::mayHaveChanged);
    }
    mayHaveChanged();
  }

  @Override
  public void wrote(boolean a0, int value) {
    mayHaveChanged();
  }

  @Override
  public void reset(boolean asserted) {
    mayHaveChanged();
  }

  @Override
  public void close() {
    closed = true;
    rest();
  }

  private void mayHaveChanged() {
    sinceChange = 0;
    if (meter == null && !closed) {
      startMeter();
    }
  }

  private void startMeter() {
    framesMeasured = session.chip().currentPlan().greyPeriod();
    meter = new PixelVoltageMeter(session.chips(), framesMeasured, 0, this::measured);
  }

  private void measured(Measurement measurement) {
    pictures.accept(measurement.picture(session.panel()));
    if (++sinceChange >= MEASUREMENTS_BEFORE_REST) {
      rest();
    } else if (framesMeasured != session.chip().currentPlan().greyPeriod()) {
      rest();
      startMeter();
    }
  }

  private void rest() {
    if (meter != null) {
      meter.close();
      meter = null;
    }
  }
}
