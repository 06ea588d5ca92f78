package lcdsim.cli.command;

import java.io.FileDescriptor;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;
import lcdsim.Picture;
import lcdsim.check.FoldedFinding;
import lcdsim.cli.command.options.Argument;
import lcdsim.cli.command.options.PlatformOptions;
import lcdsim.cli.command.options.Syntax;
import lcdsim.cli.report.JsonReport;
import lcdsim.cli.report.Phrases;
import lcdsim.cli.terminal.Console;
import lcdsim.input.live.Link;
import lcdsim.input.live.LiveInput;
import lcdsim.io.InputException;
import lcdsim.io.Text;
import lcdsim.verdict.CheckRun;
import lcdsim.verdict.CheckSettings;
import lcdsim.verdict.Verdict;
import org.jspecify.annotations.Nullable;

/** {@code lcdsim serve}. */
final class ServeCommand implements Command {
  private static final Duration PARENT_POLL = Duration.ofMillis(250);
  private static final List<String> OUTPUTS =
      List.of("--vcd", "--png", "--preview", "--gif", "--json", "--junit", "--html");

  private final Syntax syntax =
      new Syntax(
          "serve",
          "Be the live chip of another process; what link prints starts this.",
          "Standard input and output carry the protocol of docs/reference/link-protocol.md.");
  private final Link link =
      new Link(
          "the host program",
          new FileInputStream(FileDescriptor.in),
          new FileOutputStream(FileDescriptor.out));
  private final Console toPeer =
      new Console(link.text(), System.err, new Console.Terminals(false, false));
  private final RunWithOutputs run;
  private final PlatformOptions platform;
  private final Argument name;
  private final SharedOutputs shared = new SharedOutputs();

  ServeCommand() {
    run = new RunWithOutputs(syntax, toPeer);
    platform = new PlatformOptions(syntax);
    name = syntax.value("--name", "NAME", "The name of this device among several in one bench.");
    syntax.examples("lcdsim serve --chip st7539 --bus spi4 --png out/lcd.png");
  }

  @Override
  public Syntax syntax() {
    return syntax;
  }

  @Override
  public Integer call() throws IOException {
    if (Boolean.getBoolean("lcdsim.tty.out")) {
      throw new InputException("serve talks to a program, not a terminal; see lcdsim link --help");
    }
    Thread watcher = new Thread(ServeCommand::endWithParent, "lcdsim-parent");
    watcher.setDaemon(true);
    watcher.start();
    CheckSettings settings = run.settings();
    String device = name.isGiven() ? Text.plain(name.text()) : "";
    reserveOutputs(device);
    Reporter reporter = new Reporter(device, settings);
    try {
      Verdict verdict =
          run.execute(
              settings,
              options ->
                  platform.isGiven()
                      ? platform.open(link, options)
                      : LiveInput.open(link, device, options, reporter),
              List.of(),
              reporter::follow);
      reporter.send(verdict);
      return verdict.passed() ? PASSED : FAILED;
    } catch (LiveInput.CalledOff explainedByThePeer) {
      return UNUSABLE;
    }
  }

  private void reserveOutputs(String device) {
    for (String option : OUTPUTS) {
      Argument output = syntax.argument(option);
      if (output.isGiven()) {
        Path file = shared.reserve(output.path(), device);
        if (!file.equals(output.path())) {
          toPeer.println(
              Text.plain(
                  "lcdsim: another device writes "
                      + output.path()
                      + ", so this one writes "
                      + file));
          output.replacePath(file);
        }
      }
    }
  }

  /** A closed pipe shows only at the next read, which a long wait or many frames put off. */
  private static void endWithParent() {
    Optional<ProcessHandle> parent = ProcessHandle.current().parent();
    boolean orphaned = false;
    while (!orphaned) {
      orphaned = !ProcessHandle.current().parent().equals(parent);
      // Also after that, so that the link's own message can come first.
      LockSupport.parkNanos(PARENT_POLL.toNanos());
    }
    System.exit(UNUSABLE);
  }

  private final class Reporter implements LiveInput.Reporter {
    private final String prefix;
    private final CheckSettings settings;
    private @Nullable CheckRun live;

    Reporter(String device, CheckSettings settings) {
      prefix = device.isEmpty() ? "lcdsim: " : "lcdsim: " + device + ": ";
      this.settings = settings;
    }

    void follow(CheckRun begun) {
      live = begun;
      if (link.wantsReports()) {
        begun.watchPixelWrites();
      }
    }

    @Override
    public boolean failsOn(FoldedFinding finding) {
      return settings.policy().failsOn(finding);
    }

    @Override
    public String describe(FoldedFinding finding) {
      return prefix + Phrases.finding(finding, settings.policy());
    }

    @Override
    public void report(String expectedPicture) {
      Optional<Picture> expected =
          expectedPicture.isEmpty()
              ? settings.expected()
              : Optional.of(Picture.read(Path.of(expectedPicture)));
      send(Objects.requireNonNull(live).soFar(expected));
    }

    void send(Verdict verdict) {
      try {
        link.sendReport(JsonReport.of(List.of(verdict)), verdict.picture().orElseThrow());
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
  }
}
