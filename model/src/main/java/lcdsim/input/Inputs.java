package lcdsim.input;

import java.io.ByteArrayInputStream;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import lcdsim.input.capture.Capture;
import lcdsim.input.script.Script;
import lcdsim.io.InputException;
import lcdsim.io.IoErrors;
import lcdsim.io.Text;
import lcdsim.session.Input;
import lcdsim.session.Options;
import lcdsim.vcd.Waveforms;

/** Opens what the user names as the input: a script or a capture. */
public final class Inputs {
  private static final List<String> CAPTURES = List.of(".vcd", ".gz", ".fst", ".sr", ".csv");
  private static final int HEAD_BYTES = 16 << 10;

  private Inputs() {}

  /** A file, or standard input for {@code -}. Where the name does not tell, the content does. */
  public static Input open(String name, Options options) {
    if (name.equals("-")) {
      return open(System.in, "standard input", options);
    }
    try {
      return open(Path.of(name), options);
    } catch (InvalidPathException e) {
      throw new InputException(Text.quoted(name) + " is not a file name");
    } catch (IOException e) {
      throw InputException.in(Text.plain(name), IoErrors.cause(e));
    }
  }

  /** Reads a stream, and closes it with the input; {@code name} stands for it in messages. */
  public static Input open(InputStream in, String name, Options options) {
    byte[] head;
    try {
      head = in.readNBytes(HEAD_BYTES);
    } catch (IOException e) {
      throw InputException.in(Text.plain(name), IoErrors.cause(e));
    }
    InputStream whole = new SequenceInputStream(new ByteArrayInputStream(head), in);
    return Script.beginsLikeOne(head)
        ? Script.open(whole, name, options)
        : Capture.open(Waveforms.open(whole, name, options.resolutionPs), options);
  }

  private static Input open(Path file, Options options) throws IOException {
    String name = file.toString().toLowerCase(Locale.ROOT);
    String extension = name.substring(Math.max(0, name.lastIndexOf('.')));
    boolean isScript = extension.equals(".lcd");
    if (!isScript && !CAPTURES.contains(extension)) {
      if (!Files.isRegularFile(file)) { // A pipe can be read only once.
        return open(new FileInputStream(file.toFile()), file.toString(), options);
      }
      try (InputStream in = new FileInputStream(file.toFile())) {
        isScript = Script.beginsLikeOne(in.readNBytes(HEAD_BYTES));
      }
    }
    return isScript
        ? Script.open(file, options)
        : Capture.open(Waveforms.open(file, options.resolutionPs), options);
  }
}
