package lcdsim.input.code;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import lcdsim.io.InputException;
import lcdsim.io.Text;
import lcdsim.session.Options;
import org.jspecify.annotations.Nullable;

/** Lets a run go on past all that an option can settle, so that one message can ask for it all. */
final class OpenQuestions implements UnknownCode {
  private static final int MAX_QUESTIONS = 40;
  private static final Pattern PLAIN_WORD = Pattern.compile("[\\w.,:/=+-]+");

  /** By the option that answers each. */
  private final Map<String, Refusal> questions = new LinkedHashMap<>();

  @Override
  public void settle(Refusal refusal) {
    if (refusal.option().isEmpty() || questions.size() == MAX_QUESTIONS) {
      throw refusal;
    }
    questions.putIfAbsent(refusal.option().split("=", 2)[0], refusal);
  }

  boolean isEmpty() {
    return questions.isEmpty();
  }

  /**
   * The message with all the questions, and the command that answers them.
   *
   * @param end what stopped the run after them, if anything did
   * @param advice comes last
   */
  InputException ask(String source, Options options, @Nullable Refusal end, String advice) {
    List<Refusal> all = new ArrayList<>(questions.values());
    StringBuilder text = new StringBuilder();
    for (Refusal question : all.subList(1, all.size())) {
      text.append("\n").append(question.followedBy("").getMessage());
    }
    if (end != null) {
      text.append("\nWith that left out, the run stops at ")
          .append(end.followedBy("").getMessage());
    }
    List<String> words = command(source, options);
    all.forEach(question -> words.addAll(List.of(question.option().split(" ", 2))));
    text.append("\nThis command answers with guesses, so check each before you run it:\n ");
    words.forEach(word -> text.append(" ").append(forShell(Text.plain(word))));
    if (words.contains("--call")) {
      text.append("\nThe kinds are ").append(CallKind.choices()).append(".");
    }
    return all.get(0).followedBy(text + advice);
  }

  /** The command so far, with the options that bear on how source is read. */
  private static List<String> command(String source, Options options) {
    String file = source.equals("standard input") ? "-" : source;
    List<String> words =
        new ArrayList<>(List.of("lcdsim", "check", file, "--chip", String.valueOf(options.chip)));
    if (options.bus != null) {
      words.addAll(List.of("--bus", options.bus));
    }
    options.includeFolders.forEach(folder -> words.addAll(List.of("-I", folder.toString())));
    options.defines.forEach(define -> words.addAll(List.of("-D", define)));
    options.undefines.forEach(name -> words.addAll(List.of("-U", name)));
    options.calls.forEach((name, kind) -> words.addAll(List.of("--call", name + "=" + kind)));
    return words;
  }

  private static String forShell(String word) {
    return PLAIN_WORD.matcher(word).matches() ? word : "'" + word.replace("'", "'\\''") + "'";
  }
}
