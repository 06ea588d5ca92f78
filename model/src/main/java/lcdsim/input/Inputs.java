package lcdsim.input;

import java.io.InputStream;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Set;
import lcdsim.input.capture.Capture;
import lcdsim.input.script.Script;
import lcdsim.io.InputException;
import lcdsim.io.Text;
import lcdsim.session.Input;
import lcdsim.session.Options;
import lcdsim.vcd.Waveform;

/** The registry of inputs. Opens what the user names, by its name and its first bytes. */
public final class Inputs {
  /** Files with these names are captures, however their first line reads. */
  private static final Set<String> CAPTURE_EXTENSIONS =
      Set.of(".vcd", ".gz", ".fst", ".sr", ".csv");

  /** The kinds of input. The first that recognises a file opens it. */
  private enum Kind {
    SCRIPT {
      @Override
      boolean recognises(InputFile file) {
        return file.extension().equals(".lcd")
            || (!CAPTURE_EXTENSIONS.contains(file.extension())
                && Script.beginsLikeOne(file.head()));
      }

      @Override
      Input open(InputFile file, Options options) {
        return Script.open(file.lines(), file.folder(), options);
      }
    },

    /** Takes all that is left, folders too: {@code Waveforms} has its own registry of formats. */
    CAPTURE {
      @Override
      boolean recognises(InputFile file) {
        return true;
      }

      @Override
      Input open(InputFile file, Options options) {
        return Capture.open(waveform(file, options), options);
      }
    };

    abstract boolean recognises(InputFile file);

    abstract Input open(InputFile file, Options options);
  }

  private Inputs() {}

  /** A file, or standard input for {@code -}. */
  public static Input open(String name, Options options) {
    if (name.equals("-")) {
      return open(System.in, "standard input", options);
    }
    try {
      return open(InputFile.of(Path.of(name)), options);
    } catch (InvalidPathException e) {
      throw new InputException(Text.quoted(name) + " is not a file name");
    }
  }

  /** Reads a stream, and closes it with the input; {@code name} stands for it in messages. */
  public static Input open(InputStream in, String name, Options options) {
    return open(InputFile.of(in, name), options);
  }

  private static Input open(InputFile file, Options options) {
    for (Kind kind : Kind.values()) {
      if (kind.recognises(file)) {
        return kind.open(file, options);
      }
    }
    throw new AssertionError("the last kind takes every file");
  }

  private static Waveform waveform(InputFile file, Options options) {
    try {
      return file.waveform(options.resolutionPs);
    } catch (InputException e) {
      String message = String.valueOf(e.getMessage());
      if (!message.contains("is of no known format")) {
        throw e;
      }
      throw new InputException(
          message + ". If it is a script, begin it with \"chip NAME\" or call it NAME.lcd");
    }
  }
}
