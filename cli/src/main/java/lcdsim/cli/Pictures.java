package lcdsim.cli;

import java.io.IOException;
import java.util.Objects;
import lcdsim.Picture;
import lcdsim.cli.options.Argument;
import lcdsim.cli.options.Syntax;
import lcdsim.cli.view.GifRecorder;
import lcdsim.session.Session;
import lcdsim.vcd.OutputFile;
import org.jspecify.annotations.Nullable;

/** The picture files that the user asked for. */
final class Pictures {
  /** The largest glass then has 13 megapixels, which a 128 MB heap holds. */
  private static final int MOST_SCALE = 16;

  private final Argument png;
  private final Argument gif;
  private final Argument scale;
  private int factor;
  private @Nullable OutputFile pngFile;
  private @Nullable OutputFile gifFile;
  private @Nullable GifRecorder recorder;

  Pictures(Syntax syntax) {
    png = syntax.file("--png", "Write the final picture.");
    gif = syntax.file("--gif", "Record the picture as it changes.");
    scale =
        syntax.value(
            "--scale", "N", "Enlarge the PNG and the GIF, up to " + MOST_SCALE + " times.");
  }

  void open(Outputs outputs, Session session) throws IOException {
    factor = scale.integer(1, MOST_SCALE, 1);
    if (png.isGiven()) {
      pngFile = outputs.create(png.name(), png.path());
    }
    if (gif.isGiven()) {
      gifFile = outputs.create(gif.name(), gif.path());
      recorder = new GifRecorder(session, factor, gifFile.stream());
    }
  }

  void write(Picture last) throws IOException {
    if (pngFile != null) {
      last.scaled(factor).writePng(pngFile.stream());
      pngFile.commit();
    }
    if (gifFile != null) {
      Objects.requireNonNull(recorder).finish(last);
      gifFile.commit();
    }
  }
}
