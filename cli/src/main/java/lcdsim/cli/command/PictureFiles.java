package lcdsim.cli.command;

import java.io.IOException;
import java.util.Objects;
import lcdsim.Picture;
import lcdsim.cli.command.options.Argument;
import lcdsim.cli.command.options.Syntax;
import lcdsim.io.OutputFile;
import lcdsim.output.gif.GifRecorder;
import lcdsim.session.Session;
import lcdsim.verdict.Verdict;
import org.jspecify.annotations.Nullable;

/** The picture files that the user asked for. */
final class PictureFiles {
  /** The largest glass then has 13 megapixels, which a 128 MB heap holds. */
  private static final int MAX_SCALE = 16;

  private final Argument png;
  private final Argument preview;
  private final Argument gif;
  private final Argument scale;
  private int factor;
  private @Nullable OutputFile pngFile;
  private @Nullable OutputFile previewFile;
  private @Nullable OutputFile gifFile;
  private @Nullable GifRecorder recorder;

  PictureFiles(Syntax syntax) {
    png = syntax.file("--png", "Write the final picture.");
    preview = syntax.file("--preview", "Write the final picture as an eye would see it, as PNG.");
    gif = syntax.file("--gif", "Record the picture as it changes.");
    scale = syntax.value("--scale", "N", "Enlarge the pictures, up to " + MAX_SCALE + " times.");
  }

  void open(OutputFiles outputs, Session session) throws IOException {
    factor = scale.integer(1, MAX_SCALE, 1);
    if (png.isGiven()) {
      pngFile = outputs.create(png.name(), png.path());
    }
    if (preview.isGiven()) {
      previewFile = outputs.create(preview.name(), preview.path());
    }
    if (gif.isGiven()) {
      gifFile = outputs.create(gif.name(), gif.path());
      recorder = new GifRecorder(session, factor, gifFile.stream());
    }
  }

  void write(Verdict.MeasuredGlass glass) throws IOException {
    Picture last = glass.picture();
    if (previewFile != null) {
      glass.preview().get().scaled(factor).writePng(previewFile.stream());
      previewFile.commit();
    }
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
