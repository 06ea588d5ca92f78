package lcdsim.output.gif;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import lcdsim.Picture;
import lcdsim.kernel.Time;
import lcdsim.panel.Measurement;
import lcdsim.session.Session;

/** Records the glass as it changes, in simulated time. It holds one picture at a time. */
public final class GifRecorder {
  private static final long CENTISECOND = Time.ms(10);

  /** Browsers play anything shorter as a tenth of a second. */
  private static final long SHORTEST_DELAY = 2;

  private final Session session;

  private final GifWriter gif;
  private final PictureWatch watch;
  private Picture shown;

  /** In centiseconds since the start. Delays are differences of these, so no rounding adds up. */
  private long shownSince;

  public GifRecorder(Session session, int scale, OutputStream out) throws IOException {
    this.session = session;

    int segs = session.chips().size() * session.setup().chip().segs();
    shown = Measurement.undriven(segs, session.setup().chip().coms()).picture(session.panel());
    gif = new GifWriter(out, shown.width(), shown.height(), scale);
    watch = new PictureWatch(session, this::seen);
  }

  /** Ends the recording, now, on that picture. */
  public void finish(Picture last) throws IOException {
    watch.close();
    show(last);
    gif.add(shown, Math.max(SHORTEST_DELAY, now() - shownSince));
    gif.finish();
  }

  private void seen(Picture picture) {
    try {
      show(picture);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** A picture that lasted too briefly for a GIF gives its time to the next. */
  private void show(Picture picture) throws IOException {
    if (!picture.equals(shown) && now() - shownSince >= SHORTEST_DELAY) {
      gif.add(shown, now() - shownSince);
      shownSince = now();
    }
    shown = picture;
  }

  private long now() {
    return (session.simulation().now() + CENTISECOND / 2) / CENTISECOND;
  }
}
