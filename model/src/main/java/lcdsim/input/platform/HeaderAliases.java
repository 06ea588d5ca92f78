package lcdsim.input.platform;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Writes a header for each name in a platform's headers.txt, which includes the real one. */
final class HeaderAliases {
  private static final Pattern BRACES = Pattern.compile("\\{([^}]*)}");

  /** Drivers test for the macro of the family, such as STM32F4, that its header defines. */
  private static final Pattern FAMILY = Pattern.compile("(stm32(?:[a-z][0-9]|w[bl])).*");

  private HeaderAliases() {}

  static void write(Path platformFolder, Path folder) throws IOException {
    String families = "";
    for (String line : Files.readAllLines(platformFolder.resolve("headers.txt"))) {
      if (line.startsWith("% ")) {
        families = "{" + line.substring(2).replace(' ', ',') + "}";
      } else if (!line.startsWith("#")) {
        String[] sides = line.replace("%", families).split(": ", 2);
        for (String pattern : sides[1].split(" ", -1)) {
          for (String name : expand(pattern)) {
            Path file = folder.resolve(name);
            Files.createDirectories(file.getParent());
            Files.writeString(file, familyMacro(name) + "#include <" + sides[0] + ">\n");
          }
        }
      }
    }
  }

  private static String familyMacro(String name) {
    Matcher family = FAMILY.matcher(name);
    return family.matches()
        ? "#ifndef %1$s\n#define %1$s\n#endif\n".formatted(family.group(1).toUpperCase(Locale.ROOT))
        : "";
  }

  private static List<String> expand(String pattern) {
    Matcher braces = BRACES.matcher(pattern);
    if (!braces.find()) {
      return List.of(pattern);
    }
    List<String> names = new ArrayList<>();
    for (String choice : braces.group(1).split(",", -1)) {
      names.addAll(
          expand(pattern.substring(0, braces.start()) + choice + pattern.substring(braces.end())));
    }
    return names;
  }
}
