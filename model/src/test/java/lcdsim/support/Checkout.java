package lcdsim.support;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;

/** Where the tests find the checkout, and the material that lies beside it. */
public final class Checkout {
  public static final Path ROOT = Path.of(System.getProperty("lcdsim.root", "..")).toAbsolutePath();

  private Checkout() {}

  /** Skips the calling test if the file is absent. */
  public static Path shared(String name) {
    Path file = ROOT.resolve("../shared").resolve(name).normalize();
    assumeTrue(Files.exists(file), "../shared/" + name + " is absent");
    return file;
  }
}
