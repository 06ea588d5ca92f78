package lcdsim.session;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import lcdsim.io.InputException;
import lcdsim.io.Text;
import org.jspecify.annotations.Nullable;

/**
 * What the user said about the board, apart from the input. It is text as typed, and wins over what
 * the input says.
 */
public final class Options {
  public @Nullable String chip;

  /** The revision of the chip's datasheet. */
  public @Nullable String revision;

  public @Nullable String bus;
  public @Nullable Double vdd;
  public @Nullable Double temperature;

  /** A built-in name, a file or a description. */
  public @Nullable String panel;

  public boolean slave;
  public final Map<String, Boolean> straps = new LinkedHashMap<>();

  /** External supplies, in volts. */
  public final Map<String, Double> rails = new LinkedHashMap<>();

  /** Hears of each further file that the input is about to read, and may refuse it by throwing. */
  public @Nullable Consumer<Path> beforeReading;

  /** For captures: each {@code ROLE=CHANNEL}. */
  public final List<String> channelMap = new ArrayList<>();

  /** For captures: the sample period in picoseconds, or 0 to leave it to the file. */
  public long resolutionPs;

  /** Nothing before this is judged. In picoseconds of the input's own time. */
  public long sincePs = Long.MIN_VALUE;

  /** The input ends here at the latest. In picoseconds of the input's own time. */
  public long untilPs = Long.MAX_VALUE;

  /** For firmware: the microcontroller's name. */
  public @Nullable String mcu;

  /** For firmware: the microcontroller's clock, or 0 if not given. */
  public long mcuHertz;

  /** For source code: what the calls of each name do. */
  public final Map<String, String> calls = new LinkedHashMap<>();

  /** For source code: each {@code NAME} or {@code NAME=VALUE} that {@code -D} defines. */
  public final List<String> defines = new ArrayList<>();

  /** For source code: each name that {@code -U} takes as not defined. */
  public final List<String> undefines = new ArrayList<>();

  /** For source code: the folders that {@code -I} adds to the search for headers. */
  public final List<Path> includeFolders = new ArrayList<>();

  /** The file that an input names, relative to that folder, once {@link #beforeReading} agrees. */
  public Path fileToRead(Path folder, String name) {
    if (name.indexOf(0) >= 0) {
      throw new InputException(Text.quoted(name) + " is not a file name");
    }
    Path file = folder.resolve(name);
    if (beforeReading != null && Files.exists(file)) {
      beforeReading.accept(file);
    }
    return file;
  }
}
