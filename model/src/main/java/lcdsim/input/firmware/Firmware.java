package lcdsim.input.firmware;

import java.io.IOException;
import java.io.InputStream;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import lcdsim.check.FoldedFinding;
import lcdsim.input.firmware.EmulatorEvents.Event;
import lcdsim.input.firmware.EmulatorEvents.Kind;
import lcdsim.input.live.Link;
import lcdsim.input.live.LinkServer;
import lcdsim.io.InputException;
import lcdsim.io.Scratch;
import lcdsim.io.Text;
import lcdsim.io.Units;
import lcdsim.kernel.Time;
import lcdsim.session.Input;
import lcdsim.session.Options;
import lcdsim.session.Report;
import lcdsim.session.Session;
import lcdsim.session.Setup;
import org.jspecify.annotations.Nullable;

/** An AVR's ELF file, which an emulated MCU runs against the chip. */
public final class Firmware implements Input {
  private static final String COPY = "firmware.elf";
  private static final long MIN_HZ = 32_000;
  private static final long MAX_HZ = 32_000_000;

  /** How long a firmware that never ends runs without {@code --until}. */
  private static final long DEFAULT_RUN = Time.seconds(10);

  private final String source;
  private final Path scratchFolder;
  private final long hertz;
  private final long untilPs;
  private final AvrElf elf;
  private final McuWiring wiring;
  private final List<String> command;
  private final EmulatorEvents events;
  private final SourceLocator locator;
  private final FirmwareNotes notes;
  private @Nullable LinkServer server;

  private Firmware(
      Path folder,
      String source,
      Options options,
      Map<String, String> environment,
      PrintStream uart) {
    this.source = source;
    scratchFolder = folder;
    Path file = folder.resolve(COPY);
    untilPs = options.untilPs;
    elf = AvrElf.read(file);
    Mcu mcu = Mcu.choose(options.mcu, elf);
    wiring = new McuWiring(mcu, options);
    hertz = checkedClock(options.mcuHertz);
    command =
        Emulator.command(EmulatorBuild.program(environment), mcu, hertz, DEFAULT_RUN, elf, wiring);
    events = new EmulatorEvents(uart);
    locator = new SourceLocator(file, environment);
    notes = new FirmwareNotes(mcu, hertz, wiring, events, this::placeOf);
  }

  /** Whether this is meant as firmware. {@link #open} explains why a .hex file cannot be run. */
  public static boolean looksLikeOne(byte[] head, String extension) {
    boolean isIntelHex = extension.equals(".hex") && head.length > 0 && head[0] == ':';
    return AvrElf.hasMagic(head) || extension.equals(".elf") || isIntelHex;
  }

  /** Reads the stream to its end, and closes it. The firmware's UART goes to standard error. */
  public static Firmware open(InputStream in, String name, Options options) {
    return open(in, name, options, System.getenv(), System.err);
  }

  static Firmware open(
      InputStream in,
      String name,
      Options options,
      Map<String, String> environment,
      PrintStream uart) {
    String source = Text.plain(name);
    Path folder = copyToScratch(in, source);
    try {
      return new Firmware(folder, source, options, environment, uart);
    } catch (InputException e) {
      Scratch.delete(folder);
      throw InputException.in(source, String.valueOf(e.getMessage()));
    }
  }

  @Override
  public String source() {
    return source;
  }

  @Override
  public Setup setup() {
    return wiring.setup();
  }

  @Override
  public void play(Session session) {
    try (Emulator emulator = new Emulator(command, elf, events)) {
      Link link = emulator.link();
      if (!link.greet()) {
        throw unexpectedExit(emulator.awaitExit());
      }
      server = new LinkServer(link, session, untilPs);
      LinkServer.Reason reason = server.serve().reason();
      if (reason == LinkServer.Reason.PEER_GONE) {
        throw unexpectedExit(emulator.awaitExit());
      }
    }
    Optional<Event> crash = events.last(Kind.CRASHED);
    if (crash.isPresent()) {
      throw InputException.in(
          source,
          "the firmware crashed " + notes.whenAndWhere(crash.get()) + ": " + crash.get().detail());
    }
  }

  @Override
  public double progress() {
    return Math.min(
        1, (double) events.reachedPs() / (untilPs > Units.MAX_TIME ? DEFAULT_RUN : untilPs));
  }

  @Override
  public List<String> notes() {
    return notes.list();
  }

  @Override
  public Report review(Report report) {
    Report located =
        report
            .withFindings(report.findings().stream().map(this::locate).toList())
            .withAdvice(report.advice().stream().map(this::locate).toList());
    return events
        .last(Kind.TWI)
        .map(twi -> TwiTimingReview.apply(located, Long.parseLong(twi.detail()), hertz))
        .orElse(located);
  }

  @Override
  public void close() {
    Scratch.delete(scratchFolder);
  }

  /** addr2line needs a file. A copy stays the same if the user rebuilds during the run. */
  private static Path copyToScratch(InputStream in, String source) {
    try (in) {
      Path folder = Scratch.folder();
      Files.copy(in, folder.resolve(COPY));
      return folder;
    } catch (IOException e) {
      throw InputException.in(source, Scratch.failure(e));
    }
  }

  private static long checkedClock(long hertz) {
    if (hertz == 0) {
      throw new InputException(
          "an ELF file does not say how fast its MCU runs; give its F_CPU, as in --mcu-clock 16MHz");
    }
    if (hertz < MIN_HZ || hertz > MAX_HZ) {
      throw new InputException("--mcu-clock must lie between 32 kHz and 32 MHz");
    }
    return hertz;
  }

  private FoldedFinding locate(FoldedFinding finding) {
    int site = server == null ? 0 : server.tagOf(finding).orElse(0);
    return finding.withLocation(placeOf(site));
  }

  private String placeOf(int site) {
    return locator.describe(events.callChain(site));
  }

  private InputException unexpectedExit(int status) {
    String complaint = Text.plain(events.lastComplaint());
    return InputException.in(
        source,
        events
            .last(Kind.REFUSED)
            .map(Event::detail)
            .orElse(
                "the AVR emulator ended unexpectedly after "
                    + Units.time(events.reachedPs())
                    + (status > 128 ? ", on signal " + (status - 128) : ", with status " + status)
                    + (complaint.isEmpty() ? "" : ": " + complaint)));
  }
}
