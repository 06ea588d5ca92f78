package lcdsim.cli.terminal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.util.function.DoubleSupplier;
import lcdsim.io.InputException;
import lcdsim.io.IoErrors;
import lcdsim.io.Text;

/**
 * Standard output for results, and standard error for everything else. Unlike {@code System.out},
 * it fails when nobody reads, so that a long listing ends with its pipe.
 */
public final class Console implements Appendable {
  private static final int BLOCK = 1 << 15;

  private final OutputStream out;
  private final PrintStream err;
  private final Terminals terminals;
  private final StringBuilder pending = new StringBuilder();

  /** Which of the two streams a person is watching. */
  public record Terminals(boolean out, boolean err) {}

  public Console(OutputStream out, PrintStream err, Terminals terminals) {
    this.out = out;
    this.err = err;
    this.terminals = terminals;
  }

  /** Java cannot tell whether a single stream is a terminal, so the launcher does. */
  public static Console ofProcess() {
    return new Console(
        new FileOutputStream(FileDescriptor.out),
        new PrintStream(new FileOutputStream(FileDescriptor.err), true, UTF_8),
        new Terminals(Boolean.getBoolean("lcdsim.tty.out"), Boolean.getBoolean("lcdsim.tty.err")));
  }

  public void print(CharSequence text) {
    append(text);
    flush();
  }

  public void println(String line) {
    print(line + "\n");
  }

  /** A remark that is no result. */
  public void note(String line) {
    err.println(line);
  }

  /** Says what went wrong, after the results so far. */
  public void complain(String message) {
    try {
      flush();
    } catch (InputException alsoLost) {
      // The first failure is the one to tell.
    }
    String prefix = "lcdsim: ";
    for (String line : message.split("\n", -1)) {
      err.println(prefix + Text.plain(line));
      prefix = "";
    }
  }

  /** Shows a bar until closed, if this is a terminal and the work turns out to be long. */
  public Progress progress(String task, DoubleSupplier share) {
    return terminals.err() ? Progress.shown(err, task, share) : Progress.hidden();
  }

  /** For work that prints as it goes: no bar where it would run into the text. */
  public Progress progressBesideOutput(String task, DoubleSupplier share) {
    return terminals.out() ? Progress.hidden() : progress(task, share);
  }

  @Override
  public Console append(CharSequence text) {
    pending.append(text);
    return flushIfFull();
  }

  @Override
  public Console append(CharSequence text, int start, int end) {
    pending.append(text, start, end);
    return flushIfFull();
  }

  @Override
  public Console append(char c) {
    pending.append(c);
    return flushIfFull();
  }

  public void flush() {
    byte[] bytes = pending.toString().getBytes(UTF_8);
    pending.setLength(0);
    try {
      out.write(bytes);
    } catch (IOException e) {
      throw InputException.in("standard output", "cannot write: " + IoErrors.cause(e));
    }
  }

  private Console flushIfFull() {
    if (pending.length() >= BLOCK
        && !Character.isHighSurrogate(pending.charAt(pending.length() - 1))) {
      flush();
    }
    return this;
  }
}
