package lcdsim.cli.terminal;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.InvalidPathException;
import lcdsim.io.InputException;
import lcdsim.io.IoErrors;
import lcdsim.io.Text;

/** Puts whatever went wrong into one message. */
public final class Failures {
  private Failures() {}

  public static String explain(Throwable failure) {
    if (failure instanceof InputException) {
      return String.valueOf(failure.getMessage());
    } else if (failure instanceof InvalidPathException path) {
      return Text.quoted(path.getInput()) + " is not a possible file name";
    } else if (failure instanceof UncheckedIOException
        && failure.getCause() instanceof IOException io) {
      return IoErrors.cause(io);
    } else if (failure instanceof IOException io) {
      return IoErrors.cause(io);
    } else if (failure instanceof OutOfMemoryError) {
      return "out of memory; give Java more, as in JAVA_OPTS=-Xmx2g";
    }
    StackTraceElement[] frames = failure.getStackTrace();
    return "internal error, please report it: "
        + Text.plain(failure.toString())
        + (frames.length == 0
            ? ""
            : " (" + frames[0].getFileName() + ", line " + frames[0].getLineNumber() + ")");
  }
}
