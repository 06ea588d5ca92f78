package lcdsim.testbench;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import lcdsim.Bus;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** {@link Lcd#close} leaves no thread and no open file behind. */
class ClosingTest {
  private static final Path FULL_DISK = Path.of("/dev/full");

  /** Enough to start every thread that a trace has. */
  private static final int MANY_BYTES = 400_000;

  @TempDir Path folder;
  private final Set<Thread> threadsBefore = new HashSet<>(Thread.getAllStackTraces().keySet());

  @ParameterizedTest
  @ValueSource(strings = {"a.vcd", "a.vcd.gz", "a.fst"})
  void afterATrace(String name) throws IOException {
    try (Lcd lcd = newLcd()) {
      lcd.trace(folder.resolve(name));
      sendNoise(lcd, name.endsWith(".fst") ? MANY_BYTES : MANY_BYTES / 20);
      assertThat(newThreads()).isNotEmpty();
      assertThat(openFiles()).anyMatch(file -> file.startsWith(folder));
    }

    assertThat(folder.resolve(name)).isNotEmptyFile();
    assertThat(newThreads()).isEmpty();
    assertThat(openFiles()).noneMatch(file -> file.startsWith(folder));
  }

  /** A short trace meets the full disk as it is closed, and a long one during a transfer. */
  @ParameterizedTest
  @CsvSource({
    "a.vcd, 10",
    "a.vcd, 400000",
    "a.vcd.gz, 10",
    "a.vcd.gz, 400000",
    "a.fst, 10",
    "a.fst, 400000"
  })
  void afterAFullDisk(String name, int bytes) throws IOException {
    Path file = Files.createSymbolicLink(folder.resolve(name), FULL_DISK);

    assertThatThrownBy(
            () -> {
              try (Lcd lcd = newLcd()) {
                lcd.trace(file);
                sendNoise(lcd, bytes);
              }
            })
        .hasMessage(file + ": cannot write: no space left on device")
        .satisfies(
            thrown ->
                assertThat(thrown.getSuppressed())
                    .allMatch(also -> also.getMessage().equals(thrown.getMessage())));

    assertThat(newThreads()).isEmpty();
    assertThat(openFiles()).doesNotContain(FULL_DISK);
  }

  private static Lcd newLcd() {
    return Lcd.builder("st7539", Bus.SPI4).build();
  }

  private static void sendNoise(Lcd lcd, int count) {
    byte[] noise = new byte[count];
    new Random(1).nextBytes(noise);
    lcd.data(noise);
  }

  private List<Thread> newThreads() {
    return Thread.getAllStackTraces().keySet().stream()
        .filter(thread -> thread.getName().startsWith("lcdsim") && !threadsBefore.contains(thread))
        .toList();
  }

  private static List<Path> openFiles() throws IOException {
    List<Path> open = new ArrayList<>();
    try (Stream<Path> descriptors = Files.list(Path.of("/proc/self/fd"))) {
      for (Path descriptor : descriptors.toList()) {
        try {
          open.add(Files.readSymbolicLink(descriptor));
        } catch (NoSuchFileException e) {
          // It was closed since the listing.
        }
      }
    }
    return open;
  }
}
