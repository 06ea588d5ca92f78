package lcdsim.input.platform;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import lcdsim.check.FoldedFinding;
import lcdsim.check.Rule;
import lcdsim.input.firmware.SourceLocator;
import lcdsim.input.live.Link;
import lcdsim.input.live.LinkServer;
import lcdsim.io.InputException;
import lcdsim.io.Text;
import lcdsim.io.Units;
import lcdsim.session.Input;
import lcdsim.session.Options;
import lcdsim.session.Report;
import lcdsim.session.Session;
import lcdsim.session.Setup;
import org.jspecify.annotations.Nullable;

/** A running program that was built with a platform's link. */
public final class PlatformInput implements Input {
  // The platforms' own requests, each with the link's three words a, b and c. The first five are
  // followed by a text of a bytes. A site is a number that stands for one chain of calls; it also
  // tags the pin changes that those calls make.

  /** Text: the program's path. b: the size of the answer, which fills lcdsim_board. */
  private static final int BOARD = 128;

  /** Text: the addresses of a chain of calls, in hexadecimal. b: its site. */
  private static final int SITE = 129;

  /** Text: a note for the report. b: the site. */
  private static final int NOTE = 130;

  /** Text: a function that was skipped, since it is not modelled. b: the site. */
  private static final int SKIP = 131;

  /** Text: why the run cannot go on. b: the site. */
  private static final int REFUSE = 132;

  /** a and b: how much later a shadow run now is, in 64 bits. c: 3 × the site + its speed. */
  private static final int SKEW = 133;

  /** a: a pad that has become an output, or -1 once a bus unit has driven the bus. */
  private static final int OUTPUT = 134;

  /** a: the rate in hertz that is assumed for a bus unit that has none. b: the site. */
  private static final int ASSUMED_RATE = 135;

  /**
   * a: the bytes that the SPI unit has left to send. b: the site. c: 0 if A0 moved, else CS did.
   */
  private static final int CUT_TRANSFER = 136;

  private static final int SPEEDS = 3;
  private static final Pattern PLATFORM_FILES =
      Pattern.compile("/links/(c|platform|arduino|stm32|esp-idf)/");

  private record Event(String text, long ps, int site) {}

  private record AssumedRate(long hertz, long ps, int site) {}

  private record Cut(int bytes, boolean byCs, long ps, int site) {}

  private final Link link;
  private final Platform platform;
  private final Options options;
  private final McuTiming timing;
  private final PlatformWiring wiring;
  private final Map<Integer, List<Integer>> sites = new HashMap<>();
  private final List<Event> events = new ArrayList<>();
  private final List<String> skipped = new ArrayList<>();
  private final BitSet outputs = new BitSet();
  private final List<ShadowRun> shadows = new ArrayList<>();
  private @Nullable Cut firstCut;
  private int cutCount;
  private boolean usesUnit;
  private @Nullable AssumedRate assumedRate;
  private @Nullable SourceLocator locator;
  private @Nullable LinkServer server;

  /** Waits for the program's greeting. */
  public PlatformInput(Link link, Platform platform, Options options, McuTiming timing) {
    if (options.resolutionPs != 0 || options.mcu != null || !options.calls.isEmpty()) {
      throw new InputException(
          "--resolution, --mcu and --call are for input files, not for a compiled driver");
    }
    this.link = link;
    this.platform = platform;
    this.options = options;
    this.timing = timing;
    wiring = new PlatformWiring(platform, options);
    if (!link.greet()) {
      throw link.fault("ended before it opened the link");
    }
  }

  @Override
  public String source() {
    return platform.id();
  }

  @Override
  public Setup setup() {
    return wiring.setup();
  }

  @Override
  public void play(Session session) {
    for (int speed = 1; speed < SPEEDS && !timing.isSettled(); speed++) {
      shadows.add(new ShadowRun(session));
    }
    server = new LinkServer(link, session, options.untilPs);
    server.extend(this::serve);
    if (server.serve().reason() == LinkServer.Reason.PEER_GONE) {
      throw link.fault("has crashed or was killed, so nothing was judged or written");
    }
  }

  @Override
  public double progress() {
    return Double.NaN;
  }

  @Override
  public List<String> notes() {
    List<String> notes = new ArrayList<>();
    notes.add(wiring.describe() + "; " + timing.describe());
    wiring.undrivenLines(outputs, usesUnit).ifPresent(notes::add);
    events.forEach(event -> notes.add(words(event)));
    if (!skipped.isEmpty()) {
      notes.add("not modelled, and skipped: " + String.join(", ", skipped));
    }
    return notes;
  }

  @Override
  public Report review(Report report) {
    Report reviewed =
        report
            .withFindings(report.findings().stream().map(this::locate).toList())
            .withAdvice(report.advice().stream().map(this::locate).toList());
    if (!shadows.isEmpty()) {
      SpeedReview review = new SpeedReview(timing, this::placeOf);
      reviewed = review.compare(reviewed, shadows.get(0), "fast");
      reviewed = review.compare(reviewed, shadows.get(1), "slow");
    }
    if (firstCut != null) {
      reviewed = reviewed.plus(findingOf(firstCut).withCount(cutCount));
    }
    return assumedRate == null
        ? reviewed
        : SpeedReview.withAssumedRate(
            reviewed, assumedRate.hertz, assumedRate.ps, placeOf(assumedRate.site));
  }

  @Override
  public void close() {}

  private void serve(Link request) {
    long ps = request.time();
    int a = request.a();
    int b = request.b();
    int c = request.c();
    switch (request.kind()) {
      case BOARD -> answerBoard(request.followingText(a), b);
      case SITE -> sites.put(b, addresses(request.followingText(a)));
      case NOTE -> events.add(new Event(request.followingText(a), ps, b));
      case SKIP -> skipped.add(Text.plain(request.followingText(a)));
      case REFUSE -> throw new InputException(words(new Event(request.followingText(a), ps, b)));
      case SKEW ->
          shadows
              .get(c % SPEEDS - 1)
              .setSkew((long) b << Integer.SIZE | Integer.toUnsignedLong(a), c / SPEEDS);
      case OUTPUT -> {
        if (a < 0) {
          usesUnit = true;
        } else {
          outputs.set(a);
        }
      }
      case ASSUMED_RATE -> assumedRate = new AssumedRate(a, ps, b);
      case CUT_TRANSFER -> {
        if (cutCount++ == 0) {
          firstCut = new Cut(a, c != 0, ps, b);
        }
      }
      default -> throw request.fault("was built with another lcdsim; build it again");
    }
  }

  private void answerBoard(String program, int bytes) {
    locator = new SourceLocator(Path.of(program), System.getenv(), PLATFORM_FILES);
    List<Long> numbers = new ArrayList<>(List.of(timing.busHertz(), options.mcuHertz));
    for (McuTiming.Speed speed : timing.speeds(setup().bus())) {
      numbers.addAll(List.of(speed.callPs(), speed.loopPs()));
    }
    numbers.addAll(wiring.numbers());
    String text = numbers.stream().map(String::valueOf).collect(Collectors.joining(" "));
    link.queue(BOARD, text + " ".repeat(bytes - text.length()));
    link.flush();
  }

  private static List<Integer> addresses(String text) {
    return Arrays.stream(text.split(" ", 0))
        .filter(word -> !word.isEmpty())
        .map(word -> Integer.parseUnsignedInt(word, 16))
        .toList();
  }

  private FoldedFinding locate(FoldedFinding finding) {
    return finding.withLocation(placeOf(server == null ? 0 : server.tagOf(finding).orElse(0)));
  }

  private FoldedFinding findingOf(Cut cut) {
    return FoldedFinding.of(
            Rule.CUT_TRANSFER,
            cut.ps,
            (cut.byCs ? "CS rises" : "A0 changes")
                + " while the SPI unit still has "
                + Units.count(cut.bytes)
                + " bytes to send",
            "Wait for the end of the transfer first: for its callback, or until the unit is no longer busy.")
        .withLocation(placeOf(cut.site));
  }

  private String placeOf(int site) {
    return locator == null ? "" : locator.describe(sites.getOrDefault(site, List.of()));
  }

  private String words(Event event) {
    String place = placeOf(event.site);
    return Text.plain(event.text)
        + " (at "
        + Units.time(event.ps)
        + (place.isEmpty() ? "" : ", from " + place)
        + ")";
  }
}
