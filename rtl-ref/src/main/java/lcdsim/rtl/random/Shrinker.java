package lcdsim.rtl.random;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Makes a failing script shorter, for as long as it goes on failing. */
final class Shrinker {
  /** Bounds the time. Most scripts need a few hundred, each ending at its first mismatch. */
  private static final int MAX_TRIES = 1000;

  private static final Pattern WAIT = Pattern.compile("wait (\\d+)(\\w+)");
  private static final Pattern PIN_TIME = Pattern.compile(" \\d+[nu]s");
  private static final Pattern TWO_REPEATS = Pattern.compile("(data \\w+\\*)(\\d+)\n\\1(\\d+)");
  private static final Pattern READ = Pattern.compile("(read|status) (\\d+)");

  private final Predicate<List<String>> fails;
  private List<String> lines;
  private int tries;

  private Shrinker(List<String> lines, Predicate<List<String>> fails) {
    this.lines = lines;
    this.fails = fails;
  }

  /** The first two lines, which name the chip and the bus, stay. */
  static List<String> shrink(List<String> lines, Predicate<List<String>> fails) {
    Shrinker shrinker = new Shrinker(lines, fails);
    List<String> before;
    do {
      before = shrinker.lines;
      shrinker.dropLines();
      for (int line = shrinker.lines.size() - 1; line >= 2; line--) {
        shrinker.shorten(line);
        shrinker.joinRepeats(line);
      }
    } while (!shrinker.lines.equals(before));
    return shrinker.lines;
  }

  /** Runs of lines, of ever smaller length and from the end, where lines matter least. */
  private void dropLines() {
    for (int length = Integer.highestOneBit(lines.size()); length > 0; length /= 2) {
      // Short runs overlap, so that a command can go together with its parameters.
      int step = length > 2 ? length : 1;
      for (int end = lines.size(); end > 2; ) {
        int start = Math.max(2, end - length);
        List<String> rest = new ArrayList<>(lines);
        rest.subList(start, end).clear();
        end = accept(rest) ? start : end - step;
      }
    }
  }

  private void shorten(int line) {
    for (boolean shorter = true; shorter; ) {
      shorter = false;
      for (String candidate : shorterForms(lines.get(line))) {
        List<String> changed = new ArrayList<>(lines);
        changed.set(line, candidate);
        if (accept(changed)) {
          shorter = true;
          break;
        }
      }
    }
  }

  private static List<String> shorterForms(String line) {
    Matcher read = READ.matcher(line);
    if (read.matches()) {
      int count = Integer.parseInt(read.group(2));
      return count > 1 ? List.of(read.group(1) + " " + count / 2) : List.of();
    }
    Matcher wait = WAIT.matcher(line);
    if (wait.matches()) {
      long length = Long.parseLong(wait.group(1));
      return wait.group(2).equals("ns") && length > 1000
          ? List.of("wait " + length / 1000 + "us")
          : List.of();
    }
    if (line.startsWith("pins ")) {
      return shorterPinSequences(line);
    }
    List<String> words = List.of(line.split(" ", -1));
    if (words.size() < 3 || !line.matches("(cmd|data) [^#]*")) {
      return List.of();
    }
    int middle = (words.size() + 1) / 2;
    return List.of(
        String.join(" ", words.subList(0, middle)),
        words.get(0) + " " + String.join(" ", words.subList(middle, words.size())),
        // Data that only moves the address on need not be noise.
        words.get(0) + " 00*" + (words.size() - 1),
        words.get(0) + " FF*" + (words.size() - 1));
  }

  private void joinRepeats(int line) {
    Matcher both =
        TWO_REPEATS.matcher(
            String.join("\n", lines.subList(line, Math.min(lines.size(), line + 2))));
    if (both.matches()) {
      List<String> joined = new ArrayList<>(lines);
      joined.set(
          line,
          both.group(1) + (Integer.parseInt(both.group(2)) + Integer.parseInt(both.group(3))));
      joined.remove(line + 1);
      accept(joined);
    }
  }

  /** Only from the end, since a gap could make edges that the cycle contract leaves open. */
  private static List<String> shorterPinSequences(String line) {
    List<Integer> ends = PIN_TIME.matcher(line).results().map(MatchResult::end).toList();
    String remark = line.substring(ends.get(ends.size() - 1));
    return IntStream.of(ends.size() / 2, ends.size() - 8, ends.size() - 1)
        .filter(steps -> steps > 0)
        .mapToObj(steps -> line.substring(0, ends.get(steps - 1)) + remark)
        .toList();
  }

  private boolean accept(List<String> candidate) {
    boolean stillFails = tries++ < MAX_TRIES && fails.test(candidate);
    if (stillFails) {
      lines = candidate;
    }
    return stillFails;
  }
}
