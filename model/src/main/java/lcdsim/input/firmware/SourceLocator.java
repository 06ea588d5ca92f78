package lcdsim.input.firmware;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import lcdsim.io.InputException;
import lcdsim.io.Text;
import lcdsim.io.build.Tool;

/** Names a chain of calls by function and source line, with binutils' addr2line. */
public final class SourceLocator {
  // A long chain is cut to its innermost and outermost frames, and those of the display's driver.
  private static final int INNER_FRAMES = 2;
  private static final int OUTER_FRAMES = 3;
  private static final int MAX_DRIVER_FRAMES = 3;

  /** What the function or file of a driver's frame is called, the surer sign first. */
  private static final List<Pattern> DRIVER_NAMES =
      List.of(Pattern.compile("(?i)(st7|uc1)\\d{3}"), Pattern.compile("(?i)lcd|disp(?!at)"));

  private static final Pattern PLACE = Pattern.compile("(.*):([1-9][0-9]*)( \\(.*\\))?");

  /** Arduino's core and bus libraries, and avr-libc. The user wants to see who called them. */
  private static final Pattern AVR_PLATFORM =
      Pattern.compile("/cores/|/libraries/(SPI|Wire)/|/avr/include/|/libgcc/");

  /** A function and its place, as in {@code lcd.c:12}. The place is empty if it is not known. */
  private record Frame(String function, String place, boolean isPlatform) {
    @Override
    public String toString() {
      return place.isEmpty() ? function : function + " (" + place + ")";
    }
  }

  private final Path elf;
  private final Map<String, String> environment;
  private final Pattern platformFiles;
  private final boolean isForAvr;
  private final Map<Integer, List<Frame>> known = new HashMap<>();

  /** For a program of this PC. Frames in files whose path holds the pattern are left out. */
  public SourceLocator(Path elf, Map<String, String> environment, Pattern platformFiles) {
    this(elf, environment, platformFiles, false);
  }

  /** For an AVR's firmware. */
  SourceLocator(Path elf, Map<String, String> environment) {
    this(elf, environment, AVR_PLATFORM, true);
  }

  private SourceLocator(
      Path elf, Map<String, String> environment, Pattern platformFiles, boolean isForAvr) {
    this.elf = elf;
    this.environment = environment;
    this.platformFiles = platformFiles;
    this.isForAvr = isForAvr;
  }

  /** As in {@code send (lcd.c:12) < main (lcd.c:40)}, from addresses in that order. */
  public String describe(List<Integer> callChain) {
    lookUp(callChain.stream().filter(address -> !known.containsKey(address)).distinct().toList());
    List<Frame> all = new ArrayList<>();
    List<Frame> users = new ArrayList<>();
    for (int address : callChain) {
      List<Frame> frames = known.getOrDefault(address, List.of());
      all.addAll(frames);
      frames.stream().filter(frame -> !frame.isPlatform).forEach(users::add);
      // The chain ends at a user's interrupt handler, since it interrupts code at random. It goes
      // on past Wire's handler, which works for the code that it interrupts.
      if (users.stream().anyMatch(frame -> frame.function.startsWith("__vector_"))
          || frames.stream().anyMatch(frame -> frame.function.equals("main"))) {
        break;
      }
    }
    List<String> names = new ArrayList<>();
    (users.isEmpty() ? all : users).forEach(frame -> names.add(frame.toString()));
    if (names.isEmpty()) {
      return callChain.isEmpty() ? "" : "address 0x%04X".formatted(callChain.get(0));
    }
    return Text.plain(String.join(" < ", shortened(names)));
  }

  private static List<String> shortened(List<String> frames) {
    int outerStart = frames.size() - OUTER_FRAMES;
    List<Integer> drivers = new ArrayList<>();
    for (Pattern name : DRIVER_NAMES) {
      for (int i = INNER_FRAMES; i < outerStart && drivers.size() < MAX_DRIVER_FRAMES; i++) {
        if (!drivers.contains(i) && name.matcher(frames.get(i)).find()) {
          drivers.add(i);
        }
      }
    }
    List<String> kept = new ArrayList<>();
    for (int i = 0; i < frames.size(); i++) {
      if (i < INNER_FRAMES || i >= outerStart || drivers.contains(i)) {
        kept.add(frames.get(i));
      } else if (i == INNER_FRAMES || drivers.contains(i - 1)) {
        kept.add("...");
      }
    }
    return kept;
  }

  private void lookUp(List<Integer> addresses) {
    if (addresses.isEmpty()) {
      return;
    }
    Map<Integer, List<Frame>> hosts = ask("addr2line", addresses);
    Map<Integer, List<Frame>> avrs = isForAvr ? ask("avr-addr2line", addresses) : Map.of();
    for (int address : addresses) {
      known.put(
          address,
          merge(hosts.getOrDefault(address, List.of()), avrs.getOrDefault(address, List.of())));
    }
  }

  /**
   * Takes the best of the PC's addr2line and the AVR's. The PC's gives the right files, but after
   * link-time optimisation it names an inlined function after its caller. Debian's avr-addr2line
   * has that name right and the files wrong, and is the only one that reads stabs. Stabs do not
   * show inlining, so a frame with a line of the platform may be a user's function, and is kept.
   */
  private static List<Frame> merge(List<Frame> hosts, List<Frame> avrs) {
    if (!hasLine(hosts) && (hasLine(avrs) || hosts.isEmpty())) {
      return avrs.stream()
          .map(
              frame ->
                  new Frame(frame.function, frame.place, frame.place.isEmpty() && frame.isPlatform))
          .toList();
    }
    List<Frame> merged = new ArrayList<>(hosts);
    if (hosts.size() > 1 && avrs.size() == hosts.size()) {
      merged.set(0, new Frame(avrs.get(0).function, hosts.get(0).place, hosts.get(0).isPlatform));
    }
    return merged;
  }

  private static boolean hasLine(List<Frame> frames) {
    return !frames.isEmpty() && !frames.get(0).place.isEmpty();
  }

  private Map<Integer, List<Frame>> ask(String program, List<Integer> addresses) {
    Optional<Tool> tool = Tool.find(environment, program);
    if (tool.isEmpty()) {
      return Map.of();
    }
    List<String> arguments = new ArrayList<>(List.of("-a", "-f", "-i", "-C", "-e", elf.toString()));
    addresses.forEach(address -> arguments.add(Integer.toHexString(address)));
    try {
      return parse(tool.get().run(program, arguments), program);
    } catch (InputException cannotRead) {
      return Map.of();
    }
  }

  /**
   * The output has each address, then a line with a function and a line with its place for each
   * frame.
   */
  private Map<Integer, List<Frame>> parse(String output, String program) {
    Map<Integer, List<Frame>> answers = new HashMap<>();
    List<Frame> frames = new ArrayList<>();
    List<String> lines = output.lines().filter(line -> !line.contains(program + ": ")).toList();
    for (int i = 0; i + 1 < lines.size(); i++) {
      if (lines.get(i).matches("0x0*[0-9a-f]{1,7}")) {
        frames = new ArrayList<>();
        answers.put(Integer.decode(lines.get(i)), frames);
        continue;
      }
      String function =
          lines
              .get(i++)
              .replaceFirst("(?<!operator)\\(.*|[:.].?(constprop|isra|part|lto_priv)\\..*", "");
      Matcher place = PLACE.matcher(lines.get(i).replace('\\', '/'));
      if (place.matches()) {
        String file = place.group(1);
        String name = file.substring(file.lastIndexOf('/') + 1) + ":" + place.group(2);
        frames.add(new Frame(function, name, platformFiles.matcher(file).find()));
      } else if (!function.equals("??")) {
        frames.add(
            new Frame(function, "", function.startsWith("_") && !function.startsWith("__vector_")));
      }
    }
    return answers;
  }
}
