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
final class SourceLocator {
  /** With more frames than these, the innermost and the outermost are shown. */
  private static final int INNER_FRAMES = 2;

  private static final int OUTER_FRAMES = 3;

  private static final Pattern PLACE = Pattern.compile("(.*):([1-9][0-9]*)( \\(.*\\))?");

  /** Arduino's core and bus libraries, and avr-libc. The user wants to see who called them. */
  private static final Pattern PLATFORM =
      Pattern.compile("/cores/|/libraries/(SPI|Wire)/|/avr/include/|/libgcc/");

  /** A function, with a file's name and a line or with an empty place. */
  private record Frame(String function, String place, boolean isPlatform) {
    @Override
    public String toString() {
      return place.isEmpty() ? function : function + " (" + place + ")";
    }
  }

  private final Path elf;
  private final Map<String, String> environment;
  private final Map<Integer, List<Frame>> known = new HashMap<>();

  SourceLocator(Path elf, Map<String, String> environment) {
    this.elf = elf;
    this.environment = environment;
  }

  /** As in {@code send (lcd.c:12) < main (lcd.c:40)}, from addresses in that order. */
  String describe(List<Integer> callChain) {
    lookUp(callChain.stream().filter(address -> !known.containsKey(address)).distinct().toList());
    List<Frame> all = new ArrayList<>();
    List<Frame> users = new ArrayList<>();
    for (int address : callChain) {
      List<Frame> frames = known.getOrDefault(address, List.of());
      all.addAll(frames);
      frames.stream().filter(frame -> !frame.isPlatform).forEach(users::add);
      // Which code a user's handler interrupts is chance, but Wire's handler works for that code.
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
    if (names.size() > INNER_FRAMES + OUTER_FRAMES) {
      names.subList(INNER_FRAMES, names.size() - OUTER_FRAMES).clear();
      names.add(INNER_FRAMES, "...");
    }
    return Text.plain(String.join(" < ", names));
  }

  private void lookUp(List<Integer> addresses) {
    Map<Integer, List<Frame>> hosts = ask("addr2line", addresses);
    Map<Integer, List<Frame>> avrs = ask("avr-addr2line", addresses);
    for (int address : addresses) {
      known.put(
          address,
          merge(hosts.getOrDefault(address, List.of()), avrs.getOrDefault(address, List.of())));
    }
  }

  /**
   * Neither tool suffices. After link-time optimisation the host's calls an inlined function by its
   * caller's name, and Debian's avr-addr2line names wrong files. Only the latter reads stabs, which
   * hide inlining, so that a line of the platform may belong to a function of the user's.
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
    if (tool.isEmpty() || addresses.isEmpty()) {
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

  /** Each address is followed by two lines for each function, from the innermost inlined one on. */
  private static Map<Integer, List<Frame>> parse(String output, String program) {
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
        frames.add(new Frame(function, name, PLATFORM.matcher(file).find()));
      } else if (!function.equals("??")) {
        frames.add(
            new Frame(function, "", function.startsWith("_") && !function.startsWith("__vector_")));
      }
    }
    return answers;
  }
}
