package lcdsim.rtl.build;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The files of a design as the user names them now. A cached build may have been made from a copy
 * in another folder, and reports the names it had there.
 */
final class SourceNames {
  private static final Pattern LINE_DIRECTIVE = Pattern.compile("(?m)^`line (\\d+) \"(.*)\" \\d");

  private final Set<String> files = new LinkedHashSet<>();

  SourceNames(String preprocessed, UnaryOperator<String> usersName) {
    for (Matcher directive = LINE_DIRECTIVE.matcher(preprocessed); directive.find(); ) {
      files.add(usersName.apply(directive.group(2)));
    }
  }

  /** The text with its line numbers and its files' own names, but not their folders. */
  static String withoutFolders(String preprocessed) {
    return LINE_DIRECTIVE
        .matcher(preprocessed)
        .replaceAll(
            line ->
                Matcher.quoteReplacement(
                    line.group(1) + " " + Path.of(line.group(2)).getFileName()));
  }

  boolean hasFileNamed(String name) {
    return files.stream().anyMatch(file -> file.equals(name) || file.endsWith("/" + name));
  }

  /** The file whose path ends most like that one. */
  Path resolve(String reported) {
    return Path.of(
            files.stream()
                .filter(file -> commonEnd(file, reported) > 0)
                .max(Comparator.comparingInt(file -> commonEnd(file, reported)))
                .orElse(reported))
        .normalize();
  }

  /** In elements of the path. */
  private static int commonEnd(String file, String reported) {
    String[] one = file.replace('$', '_').split("/", -1);
    String[] other = reported.split("/", -1);
    int common = 0;
    while (common < Math.min(one.length, other.length)
        && one[one.length - 1 - common].equals(other[other.length - 1 - common])) {
      common++;
    }
    return common;
  }
}
