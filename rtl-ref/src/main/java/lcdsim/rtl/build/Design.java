package lcdsim.rtl.build;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import lcdsim.chip.ChipSpec;
import lcdsim.io.InputException;
import lcdsim.io.Text;

/**
 * Some RTL of a chip.
 *
 * @param top the module with the cycle contract's ports
 * @param folders searched with their subfolders; a file hides those of its name in later folders
 */
public record Design(ChipSpec chip, String top, List<Path> folders) {
  public Design {
    folders = List.copyOf(folders);
    if (!top.matches("[A-Za-z_][A-Za-z0-9_$]*")) {
      throw new InputException(Text.quoted(top) + " is not the name of a module");
    }
  }

  public static Design reference(ChipSpec chip) {
    String home = System.getProperty("lcdsim.home", System.getProperty("lcdsim.root", ""));
    Path rtl = Path.of(home, "rtl-ref", "rtl");
    if (!Files.isDirectory(rtl)) {
      throw InputException.in(
          rtl.toString(), "the reference RTL is not there; set lcdsim.home to the checkout");
    }
    return new Design(chip, chip.id(), List.of(rtl.resolve("common"), rtl.resolve(chip.id())));
  }
}
