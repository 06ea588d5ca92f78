package lcdsim.testbench;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import lcdsim.Picture;
import lcdsim.Severity;
import lcdsim.check.FoldedFinding;
import lcdsim.io.InputException;
import lcdsim.io.Units;
import lcdsim.output.trace.TraceOptions;
import lcdsim.panel.Panel;
import lcdsim.panel.PictureDifference;
import lcdsim.panel.PictureMismatch;

/**
 * Assertions for any test framework. One that fails throws an {@link AssertionError}, and leaves a
 * waveform and pictures in a new folder under {@code target/lcdsim}, or under the system property
 * {@code lcdsim.failures}.
 */
public final class LcdAssert {
  private final Lcd lcd;

  private LcdAssert(Lcd lcd) {
    this.lcd = lcd;
  }

  /** Assertions about that chip. */
  public static LcdAssert assertThat(Lcd lcd) {
    return new LcdAssert(lcd);
  }

  /** No error has been found: no broken limit, and no lost transfer. */
  public LcdAssert hasNoViolations() {
    return hasNone(
        lcd.report(false).findings().stream().filter(f -> f.severity() == Severity.ERROR).toList());
  }

  /** Neither an error nor a warning has been found. */
  public LcdAssert hasNoFindings() {
    return hasNone(lcd.report(false).findings());
  }

  /** The glass shows that picture, to within one step of the finest grey scale. */
  public LcdAssert shows(Picture expected) {
    return shows(expected, PictureDifference.USUAL_TOLERANCE);
  }

  /** The glass shows that picture, each grey to within that many of 255. */
  public LcdAssert shows(Picture expected, int tolerance) {
    Picture actual = lcd.picture();
    PictureDifference difference = new PictureDifference(expected, actual, tolerance);
    if (difference.isEmpty()) {
      return this;
    }
    Path folder = newFolder();
    write(folder.resolve("expected.png"), expected::writePng);
    write(folder.resolve("actual.png"), actual::writePng);
    write(folder.resolve("difference.png"), difference::writePng);
    Panel panel = lcd.session().panel();
    FoldedFinding mismatch =
        new PictureMismatch(difference, lcd.session().chips(), panel, List.of())
            .finding(lcd.simulation().now());
    int x = Math.min(difference.firstX(), panel.width() - 1);
    int y = Math.min(difference.firstY(), panel.height() - 1);
    throw failure(
        mismatch.message() + ". " + mismatch.hint(),
        lcd.report(true).findings(),
        lcd.simulation().now(),
        folder,
        List.of(new TraceOptions.Probe(panel.seg(x), panel.com(y))));
  }

  private LcdAssert hasNone(List<FoldedFinding> findings) {
    if (findings.isEmpty()) {
      return this;
    }
    throw failure(
        "the chip has findings", findings, findings.get(0).firstPs(), newFolder(), List.of());
  }

  private AssertionError failure(
      String cause,
      List<FoldedFinding> findings,
      long faultAt,
      Path folder,
      List<TraceOptions.Probe> probes) {
    StringBuilder message = new StringBuilder(cause);
    findings.forEach(finding -> message.append('\n').append(finding));
    try {
      Recording.Span span = lcd.recording().spanAround(faultAt);
      new Replay(lcd.recording()).trace(folder.resolve("run.vcd"), span, probes, findings);
      if (!lcd.recording().isWholeRun(span)) {
        message.append(
            "\nThe trace runs from "
                + Units.time(span.from())
                + " to "
                + Units.time(span.to())
                + ".");
      }
    } catch (UncheckedIOException | InputException e) {
      message.append("\nThere is no trace: ").append(e.getMessage());
    }
    return new AssertionError(message.append("\nSee ").append(folder.toAbsolutePath()).toString());
  }

  private Path newFolder() {
    try {
      Path parent =
          Files.createDirectories(Path.of(System.getProperty("lcdsim.failures", "target/lcdsim")));
      return Files.createTempDirectory(parent, lcd.session().setup().chip().id() + "-");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private interface Content {
    void writeTo(OutputStream out) throws IOException;
  }

  private static void write(Path file, Content content) {
    try (OutputStream out = Files.newOutputStream(file)) {
      content.writeTo(out);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
