package lcdsim.cli.command;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import lcdsim.io.InputException;
import lcdsim.io.OutputFile;
import lcdsim.io.Text;
import lcdsim.session.Options;

/** The files of one command. No output may name a file that it reads, or another output. */
final class OutputFiles implements AutoCloseable, Consumer<Path> {
  private static final int MAX_LINKS = 40;

  private record Use(Path file, String role) {}

  private final List<Use> uses = new ArrayList<>();
  private final List<Use> claimed = new ArrayList<>();
  private final Set<Path> guarded = new HashSet<>();
  private final List<OutputFile> open = new ArrayList<>();

  /** Guards files that the command reads. {@code role} is as in "the input". */
  void protect(List<String> names, String role) {
    for (String name : names) {
      uses.add(new Use(Path.of(name.equals("-") ? "/dev/stdin" : name), role));
    }
  }

  /** Makes an input opened with these options tell this object of the files that it reads. */
  Options guarding(Options options) {
    options.beforeReading = this;
    return options;
  }

  /** Guards a file that a script names, which may come to light after the outputs are open. */
  @Override
  public void accept(Path read) {
    Use use = new Use(read, "a file that the script reads");
    for (Use output : claimed) {
      if (isSame(read, output.file())) {
        throw InputException.in(Text.plain(read.toString()), output.role() + " would overwrite it");
      }
    }
    if (guarded.add(read)) {
      uses.add(use);
    }
  }

  /** Reserves a file for an option's output, which somebody else opens. */
  void claim(String option, Path file) {
    if (file.toString().equals("-")) {
      throw InputException.in(option, "this output needs a file; - is for reports only");
    }
    // Devices and pipes, such as /dev/null, hold nothing that could be lost.
    if (Files.isRegularFile(file) || !Files.exists(file)) {
      for (Use use : uses) {
        if (isSame(file, use.file())) {
          throw InputException.in(
              option, Text.plain(file.toString()) + " would overwrite " + use.role());
        }
      }
    } else if (Files.isDirectory(file)) {
      throw InputException.in(Text.plain(file.toString()), "cannot write: is a directory");
    }
    uses.add(new Use(file, "the file of " + option));
    claimed.add(new Use(file, option));
  }

  /** Opens an option's output. Unless it is committed, closing this object discards it. */
  OutputFile create(String option, Path file) {
    claim(option, file);
    OutputFile output = OutputFile.create(file);
    open.add(output);
    return output;
  }

  @Override
  public void close() {
    for (OutputFile output : open) {
      output.close();
    }
  }

  private static boolean isSame(Path a, Path b) {
    try {
      return (Files.exists(a) && Files.exists(b))
          ? Files.isSameFile(a, b)
          : resolve(a.toAbsolutePath(), 0).equals(resolve(b.toAbsolutePath(), 0));
    } catch (IOException e) {
      // Opening the file will fail too, with the better message.
      return false;
    }
  }

  /** Like {@link Path#toRealPath}, for a file that may not exist yet. */
  private static Path resolve(Path path, int links) throws IOException {
    Path folder = path.getParent();
    if (folder == null || Files.exists(path)) {
      return path.toRealPath();
    }
    if (Files.isSymbolicLink(path) && links < MAX_LINKS) {
      return resolve(folder.resolve(Files.readSymbolicLink(path)), links + 1);
    }
    return resolve(folder, links).resolve(path.getFileName()).normalize();
  }
}
