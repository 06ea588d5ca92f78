package lcdsim.support;

import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import lcdsim.Finding;
import lcdsim.Picture;
import lcdsim.input.script.Script;
import lcdsim.session.Input;
import lcdsim.session.Options;
import lcdsim.session.Session;

/** Plays scripts for tests. */
public final class Runs {
  private Runs() {}

  public static Script script(String text) {
    return Script.open(
        new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8)), "test.lcd", new Options());
  }

  public static Session play(String text) {
    return play(script(text));
  }

  /** Plays the input to its end and one frame further, and closes it. */
  public static Session play(Input input) {
    try (input) {
      Session session = new Session(input.setup());
      input.play(session);
      session.finish(1);
      return session;
    }
  }

  public static List<String> rules(Session session) {
    return session.report().findings().stream().map(Finding::rule).toList();
  }

  public static Picture picture(Session session) {
    return session.measurePicture().picture(session.panel());
  }
}
