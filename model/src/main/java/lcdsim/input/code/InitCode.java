package lcdsim.input.code;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import lcdsim.bus.Pins;
import lcdsim.input.code.CodeStep.Action;
import lcdsim.io.InputException;
import lcdsim.io.Text;
import lcdsim.io.TextLines;
import lcdsim.session.Input;
import lcdsim.session.Options;
import lcdsim.session.Report;
import lcdsim.session.Session;
import lcdsim.session.Setup;
import org.jspecify.annotations.Nullable;

/** C or Arduino source as an input. All of it is read, or refused, when it is opened. */
public final class InitCode implements Input {
  private static final String COMPILE_IT =
      "\nThis reader is for fragments. To check a whole driver as it stands, compile it: see"
          + " lcdsim link arduino|stm32|esp-idf|c.";

  private static final Pattern LINE_OF_CODE =
      Pattern.compile(
          String.join(
              "|",
              "#(?:define\\s+\\w|include\\s*[<\"]).*",
              "U8X8_\\w+\\(.*",
              // A call alone on its line, or with a number. "Time (s);CH1 (V);" is neither.
              "[\\w.:>-]++\\s*\\([^;]*\\)\\s*;\\s*(?:/[/*].*)?",
              "[\\w.:>-]++\\s*\\([^;]*\\b\\d[^;]*\\)\\s*;.*",
              "(?:static\\s+)?void\\s+[\\w:]+\\s*\\(.*",
              "[\\w\\s]++\\[\\w*][\\w\\s]*=\\s*(?:\\{.*)?"));

  private final String source;
  private final Setup setup;
  private final List<CodeStep> steps;
  private final List<String> notes = new ArrayList<>();
  private final boolean showsWaits;
  private @Nullable TransferPlayer player;
  private volatile double progress;

  /** Reads and closes the lines. Headers are looked for in that folder. */
  public InitCode(TextLines lines, Path folder, Options options) {
    source = lines.source();
    try (lines) {
      setup = TransferPlayer.setup(source, "source code", options);
      CallNames names = new CallNames(options.calls);
      Preprocessed code = Preprocessor.run(lines, folder, names, options);
      if (code.tokens().isEmpty()) {
        throw InputException.in(source, "has no code");
      }
      COutline outline = new COutline(code);
      List<String> entries = EntryPoint.choose(outline, names, source);
      StepRecorder recorder = run(outline, entries, names, options);
      steps = recorder.steps();
      notes.add(EntryPoint.describe(entries, outline));
      notes.addAll(recorder.readings());
      showsWaits =
          entries.stream()
              .allMatch(name -> outline.functions.containsKey(name) || outline.isSequence(name));
    } catch (Refusal refusal) {
      throw refusal.followedBy(COMPILE_IT);
    }
    if (steps.isEmpty()) {
      throw InputException.in(source, "nothing is sent. " + notes.get(0) + COMPILE_IT);
    }
    if (steps.stream().anyMatch(step -> step.action() == Action.I2C_START)) {
      TransferPlayer.requireI2c(setup, source, options);
    }
  }

  List<CodeStep> steps() {
    return steps;
  }

  /** Whether text that begins with these lines is source code. */
  public static boolean beginsLikeIt(List<String> head) {
    return !head.isEmpty()
        && !head.get(0).startsWith("$") // A VCD file's comments may hold anything.
        && head.stream().anyMatch(line -> LINE_OF_CODE.matcher(line).matches());
  }

  private StepRecorder run(
      COutline outline, List<String> entries, CallNames names, Options options) {
    NameUses uses = new NameUses(outline, names);
    int dataBits = Pins.valueBits(setup.bus());
    Runs runs =
        new Runs(
            target -> new CProgram(outline, names, uses, target, dataBits),
            entries,
            outline,
            options);
    StepRecorder recorder = new StepRecorder();
    OpenQuestions questions = new OpenQuestions();
    Refusal end = null;
    try {
      runs.runFirst(recorder, questions);
      if (questions.isEmpty()) {
        recorder.requireComplete();
        runs.requireAgreement(recorder.steps());
        return recorder;
      }
    } catch (Refusal refusal) {
      end = refusal;
    }
    String advice = advice(outline.source, entries, names);
    throw end != null && questions.isEmpty()
        ? end.followedBy(advice)
        : questions.ask(source, options, end, advice);
  }

  private static String advice(Preprocessed code, List<String> entries, CallNames names) {
    String advice = "";
    if (!code.missingHeaders().isEmpty()) {
      String headers = Text.plain(EntryPoint.listed(List.copyOf(code.missingHeaders())));
      advice += "\nNot found: " + headers + ". -I FOLDER adds a place to look for headers.";
    }
    if (entries.size() == 1
        && EntryPoint.isMain(entries.get(0))
        && !names.isGiven(entries.get(0))) {
      advice += "\nTo run only the init function, give --call NAME=entry.";
    }
    return advice + COMPILE_IT;
  }

  @Override
  public String source() {
    return source;
  }

  @Override
  public Setup setup() {
    return setup;
  }

  @Override
  public void play(Session session) {
    TransferPlayer transfers = new TransferPlayer(session);
    player = transfers;
    for (int i = 0; i < steps.size(); i++) {
      CodeStep step = steps.get(i);
      transfers.at(step.place().file(), step.place().line(), () -> play(step, transfers, session));
      progress = (i + 1.0) / steps.size();
    }
  }

  private static void play(CodeStep step, TransferPlayer transfers, Session session) {
    int value = (int) step.value();
    switch (step.action()) {
      case COMMAND -> transfers.write(false, value);
      case DATA -> transfers.write(true, value);
      case PARAMETER -> transfers.writeParameter(value);
      case WAIT -> transfers.pause(step.value());
      case RESET -> transfers.reset(step.value());
      case WHOLE_RESET -> transfers.wholeReset();
      case I2C_START -> session.master().beginVerbatimI2c(value);
      case I2C_STOP -> session.master().setI2cAddress(session.chip().i2cAddress());
    }
  }

  @Override
  public double progress() {
    return progress;
  }

  @Override
  public List<String> notes() {
    return List.copyOf(notes);
  }

  @Override
  public Report review(Report report) {
    return player == null
        ? report
        : player.review(report, showsWaits ? "source code" : "an array", showsWaits);
  }

  @Override
  public void close() {}
}
