package lcdsim.input.capture;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import lcdsim.chip.TransferListener;
import lcdsim.input.Inputs;
import lcdsim.session.Input;
import lcdsim.session.Options;
import lcdsim.session.Session;

/** Opens and plays inputs for tests, and keeps what the chip received. */
public final class Captures {
  /** A transfer is C or D and its value in hex; a read is in lower case. */
  public record Played(Session session, List<String> transfers, List<Long> times) {}

  private Captures() {}

  public static Options options(String chip, String... channelMap) {
    Options options = new Options();
    options.chip = chip.isEmpty() ? null : chip;
    options.channelMap.addAll(List.of(channelMap));
    return options;
  }

  public static Input open(String text, Options options) {
    return Inputs.open(
        new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8)), "test", options);
  }

  public static Played play(Input input) {
    try (input) {
      Session session = new Session(input.setup());
      Played played = new Played(session, new ArrayList<>(), new ArrayList<>());
      session
          .chip()
          .addListener(
              new TransferListener() {
                @Override
                public void wrote(boolean a0, int value) {
                  note(a0 ? "D" : "C", value);
                }

                @Override
                public void read(boolean a0, int value) {
                  note(a0 ? "d" : "c", value);
                }

                private void note(String kind, int value) {
                  played.transfers().add(kind + "%02X".formatted(value));
                  played.times().add(session.simulation().now());
                }
              });
      input.play(session);
      session.finish(1);
      return played;
    }
  }

  /** Runs a program in that folder, and expects it to succeed. */
  static void run(Path folder, String... command) throws IOException, InterruptedException {
    Path log = folder.resolve("log");
    Process process =
        new ProcessBuilder(command)
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .redirectOutput(log.toFile())
            .start();
    int status = process.waitFor();
    assertThat(status).as(Files.readString(log)).isZero();
  }
}
