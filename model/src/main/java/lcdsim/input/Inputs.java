package lcdsim.input;

import java.io.InputStream;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import lcdsim.input.capture.Capture;
import lcdsim.input.code.InitCode;
import lcdsim.input.firmware.Firmware;
import lcdsim.input.log.BytesWithoutA0;
import lcdsim.input.log.I2cExport;
import lcdsim.input.log.SerialLog;
import lcdsim.input.script.Script;
import lcdsim.io.InputException;
import lcdsim.io.Text;
import lcdsim.io.UnknownFormatException;
import lcdsim.session.Input;
import lcdsim.session.Options;
import lcdsim.vcd.Waveforms;

/**
 * The registry of inputs. A file's first bytes tell its kind, and its extension decides only where
 * they leave doubt.
 */
public final class Inputs {
  /** Files with these names are tried as captures first, even if a title reads like a script. */
  private static final Set<String> CAPTURE_EXTENSIONS =
      Set.of(".vcd", ".gz", ".fst", ".sr", ".csv");

  private static final Set<String> CODE_EXTENSIONS =
      Set.of(".c", ".h", ".cpp", ".hpp", ".cc", ".ino", ".pde");

  /** The kinds of input. The first that recognises a file opens it. */
  private enum Kind {
    /** A VCD or CSV file, even if its name or its title is that of another kind. */
    TEXT_CAPTURE {
      @Override
      boolean recognises(InputFile file) {
        // The three cheap tests come first, so that most runs need not load the waveform readers.
        return !hasCaptureName(file)
            && file.isText()
            && !(file.extension().equals(".lcd") && Script.beginsLikeOne(file.head()))
            && Waveforms.beginsLikeOne(file.head());
      }

      @Override
      Input open(InputFile file, Options options) {
        return CAPTURE.open(file, options);
      }
    },

    FIRMWARE {
      @Override
      boolean recognises(InputFile file) {
        return Firmware.looksLikeOne(file.head(), file.extension());
      }

      @Override
      Input open(InputFile file, Options options) {
        return Firmware.open(file.bytes(), file.name(), options);
      }
    },

    SCRIPT {
      @Override
      boolean recognises(InputFile file) {
        return !hasCaptureName(file) && Script.beginsLikeOne(file.head());
      }

      @Override
      Input open(InputFile file, Options options) {
        return Script.open(file.lines(), file.folder(), options);
      }
    },

    I2C_EXPORT {
      @Override
      boolean recognises(InputFile file) {
        return I2cExport.beginsLikeIt(file.headLines());
      }

      @Override
      Input open(InputFile file, Options options) {
        return file.read(lines -> I2cExport.open(lines, file.headLines(), options));
      }
    },

    SOURCE_CODE {
      @Override
      boolean recognises(InputFile file) {
        return (CODE_EXTENSIONS.contains(file.extension()) && file.isText())
            || (!hasCaptureName(file) && InitCode.beginsLikeIt(file.headLines()));
      }

      @Override
      Input open(InputFile file, Options options) {
        return new InitCode(file.lines(), file.folder(), options);
      }
    },

    SERIAL_LOG {
      @Override
      boolean recognises(InputFile file) {
        return !hasCaptureName(file)
            && !file.extension().equals(".lcd")
            && SerialLog.beginsLikeIt(file.headLines());
      }

      @Override
      Input open(InputFile file, Options options) {
        return file.read(lines -> new SerialLog(lines, file.headLines(), options));
      }
    },

    /** A script that begins with a mistake, or with more comments than the head holds. */
    OTHER_SCRIPT {
      @Override
      boolean recognises(InputFile file) {
        List<String> head = file.headLines();
        return (file.extension().equals(".lcd") && file.isText())
            || (!hasCaptureName(file)
                && !head.isEmpty()
                && head.stream().allMatch(line -> line.startsWith("#")));
      }

      @Override
      Input open(InputFile file, Options options) {
        return SCRIPT.open(file, options);
      }
    },

    BYTES_WITHOUT_A0 {
      @Override
      boolean recognises(InputFile file) {
        return !hasCaptureName(file) && BytesWithoutA0.beginsLikeIt(file.headLines());
      }

      @Override
      Input open(InputFile file, Options options) {
        throw BytesWithoutA0.refusal(Text.plain(file.name()), file.headLines());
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
        try {
          return Capture.open(file.waveform(options.resolutionPs), options);
        } catch (UnknownFormatException e) {
          InputFile misnamed = hasCaptureName(file) ? file.withoutExtension() : null;
          if (misnamed != null) {
            return Inputs.open(misnamed, options);
          }
          String advice =
              ". If it is a script, begin it with \"chip NAME\" or call it NAME.lcd."
                  + " If it is a serial log, its lines must be like CMD: 0x11 and DATA: 0x20";
          throw file.isText() ? new InputException(e.getMessage() + advice) : e;
        }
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

  private static boolean hasCaptureName(InputFile file) {
    return CAPTURE_EXTENSIONS.contains(file.extension());
  }
}
