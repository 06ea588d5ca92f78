package lcdsim.input.capture;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import lcdsim.Bus;
import lcdsim.session.Chips;
import lcdsim.support.Checkout;
import org.junit.jupiter.params.provider.Arguments;

/** The examples, moved to every bus of their chips. */
public final class Boards {
  private static final Path EXAMPLES = Checkout.ROOT.resolve("examples");

  private Boards() {}

  public static Stream<Arguments> all() {
    return Chips.all().stream()
        .flatMap(chip -> chip.buses().stream().map(bus -> Arguments.of(chip.id(), bus)));
  }

  /** An example, which can be played from any folder. */
  public static String example(String name) {
    try {
      return Files.readString(EXAMPLES.resolve(name + ".lcd"))
          .replace("image ", "image " + EXAMPLES + "/");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Draws the example's picture, then makes the reads that the chip has on that bus. */
  public static String script(String chip, Bus bus) {
    return example(chip)
            .replaceAll("(?m)^bus .*", "bus " + bus.id())
            .replaceAll("(?m)^(read|status) .*", "")
        + reads(chip, bus);
  }

  private static String reads(String chip, Bus bus) {
    boolean spi = bus == Bus.SPI4 || bus == Bus.SPI3;
    return switch (chip) {
      case "st7592" -> "cmd EF\nread 1\ncmd 8E\nread 2\n";
      case "st7539" -> spi ? "cmd FE\nread 2\n" : "status 2\ncmd B0 10 00\nread 20\n";
      case "st7591" -> spi ? "" : "status\ncmd 7C 00 10 00\nread 20\n";
      case "st7529" -> spi ? "" : "status\ncmd 5D\nread 20\n";
      case "st7525" -> spi ? "cmd FE\nread 2\ncmd B0 10 00 FF\nread 20\n" : reads("st7539", bus);
      case "st7567s" ->
          spi ? "cmd FC\nread 1\ncmd B0 10 00 FD\nread 20\n" : "cmd B0 10 00\nread 20\n";
      case "st7565r", "st7567", "uc1701" -> spi ? "" : "status\ncmd B0 10 00\nread 20\n";
      default -> spi ? "" : "cmd 2E\nread 20\n";
    };
  }
}
