package lcdsim.input.code;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import lcdsim.input.code.COutline.Function;
import lcdsim.input.code.COutline.Table;
import lcdsim.input.code.CValue.Unknown;
import lcdsim.io.InputException;
import lcdsim.io.Text;
import org.jspecify.annotations.Nullable;

/** A file's globals and functions. It decides whether a call is followed or read by its name. */
final class CProgram {
  private static final int MOST_WORK = 20_000_000;
  private static final int MOST_ELEMENTS = 1_000_000;
  private static final int DEEPEST = 48;
  private static final Pattern OWN_CLASS = Pattern.compile("^this->|^\\w+::");
  private static final Pattern DELAY = Pattern.compile("(?i)delay|wait");

  /** Ends the run at {@code while (1);}. */
  static final class Halt extends RuntimeException {
    private static final long serialVersionUID = 1L;
  }

  private final COutline outline;
  private final CallNames names;
  private final StepRecorder recorder;
  private final CallEffects effects;
  private final Map<String, CVariable> globals = new HashMap<>();

  /** The functions whose bodies reach down to registers, so that their names have to tell. */
  private final Set<String> opaque = new HashSet<>();

  private long work;
  private long elements;
  private int depth;

  CProgram(COutline outline, CallNames names, StepRecorder recorder, int dataBits) {
    this.outline = outline;
    this.names = names;
    this.recorder = recorder;
    effects = new CallEffects(names, recorder, dataBits);
  }

  void runLooseCode() {
    frame().run(outline.looseCode, outline.looseCode.get(0));
  }

  /** A declaration that cannot be read leaves its names unknown, which shows if they are needed. */
  void declareGlobals() {
    for (List<CToken> declaration : outline.declarations) {
      StepRecorder.Mark mark = recorder.mark();
      try {
        CDeclaration.read(declaration, globals, frame());
      } catch (InputException unreadable) {
        recorder.backTo(mark);
      }
    }
    // Other code may have changed a variable before the init code runs.
    Set<String> assigned = outline.assignedArrays();
    globals.forEach(
        (name, variable) -> {
          if (!variable.isArray() || assigned.contains(name)) {
            variable.forget();
          }
        });
  }

  void run(Function entry) {
    follow(entry, new Call(entry.name(), List.of(), frame()));
  }

  void send(Table table) {
    CToken name = table.name();
    CallKind kind = names.given().get(name.text());
    CVariable array = globals.get(name.text());
    if (table.isSequence()) {
      frame().run(table.items(), name);
    } else if (kind != CallKind.CMD && kind != CallKind.DATA && kind != CallKind.CMD_PARAMS) {
      throw name.error(
          "the bytes of %s do not tell A0; give --call %s=cmd if all go out with A0 = 0, or write them as cmd(...); and data(...); calls"
              .formatted(name.text(), name.text()));
    } else if (array == null) {
      throw name.error("only an array of plain numbers can be sent");
    } else {
      effects.send(kind, array, name);
    }
  }

  @Nullable CVariable global(String name) {
    return globals.get(name);
  }

  CValue call(Call call) {
    String name = call.name();
    CallKind kind = names.kindOf(name);
    kind = kind == CallKind.ENTRY ? null : kind;
    Function function = outline.functions.get(OWN_CLASS.matcher(name).replaceFirst(""));
    if (function != null && (kind == null || (name.equals("delay") && !names.isGiven(name)))) {
      return followUnnamed(function, call);
    }
    if (kind == null) {
      throw call.needsKind(
          "what " + Text.quoted(name) + " does is not known", "KIND, with " + CallKind.choices());
    }
    if (kind == CallKind.U8G2_SEQUENCE) {
      Table table = call.size() == 2 ? outline.tables.get(call.word(1)) : null;
      if (table == null || !table.isSequence()) {
        throw call.place().error("this sequence is not in the file; paste it above the function");
      }
      send(table);
    } else if (name.equals("vTaskDelay") && !names.isGiven(name)) {
      effects.perform(kind, inMilliseconds(call));
    } else if (function == null || names.isGiven(name) || !followsNamed(function, call)) {
      effects.perform(kind, call);
    }
    return new Unknown("what " + Text.quoted(name) + " returns is not known; leave out its use");
  }

  /** Carries out an assignment such as {@code RST = 0}, if its target is a pin or is ignored. */
  boolean assignsPin(Call assignment, boolean isPlain) {
    CallKind kind = names.kindOf(assignment.name());
    kind = kind == CallKind.RESET ? CallKind.RESET_PIN : kind;
    boolean isVariable =
        globals.containsKey(assignment.name()) && !names.isGiven(assignment.name());
    if (kind == null || isVariable || !(kind == CallKind.IGNORE || (isPlain && kind.isPin()))) {
      return false;
    }
    effects.perform(kind, assignment);
    return true;
  }

  void enter(CToken statement) {
    if (depth == DEEPEST) {
      throw statement.error("calls and blocks nest deeper than the limit of " + DEEPEST);
    }
    depth++;
  }

  void leave() {
    depth--;
  }

  void allocate(long length, CToken name) {
    if (length < 0 || length > MOST_ELEMENTS - elements) {
      throw name.error("the arrays are over the limit of " + MOST_ELEMENTS + " elements");
    }
    elements += length;
  }

  /** Counts tokens that are passed, so that a loop without an end is noticed. */
  void spend(int tokens, CToken place) {
    work += tokens;
    if (work > MOST_WORK) {
      throw place.error("the code does not end; name its init function with --call NAME=entry");
    }
  }

  private CValue followUnnamed(Function function, Call call) {
    int steps = recorder.mark().steps();
    boolean isDelay = DELAY.matcher(call.name()).find();
    recorder.read(call.name(), "written in the source");
    try {
      CValue result = follow(function, call);
      if (!isDelay || recorder.mark().steps() > steps || recorder.mark().resetFell() != null) {
        return result;
      }
    } catch (InputException e) {
      if (!isDelay) {
        throw e;
      }
    }
    throw call.needsKind(
        "how long " + Text.quoted(call.name()) + " takes is not known",
        "delay-ms, =delay-us or =ignore");
  }

  /** The body knows better than the name, where it can be followed and does something. */
  private boolean followsNamed(Function function, Call call) {
    CallKind kind = names.kindOf(call.name());
    // Under write_cmd, a call such as spi_send_data only moves a byte.
    if (opaque.contains(call.name())
        || (kind == CallKind.CMD && calls(function, CallKind.DATA) && !calls(function, kind))) {
      return false;
    }
    StepRecorder.Mark before = recorder.mark();
    try {
      follow(function, call);
      if (recorder.hasActedSince(before, kind)) {
        recorder.read(call.name(), "written in the source");
        if (kind == CallKind.CMD) {
          recorder.forgetA0();
        }
        return true;
      }
    } catch (InputException e) {
      // A reset function that sends commands is not the plain reset that its name promises.
      if (kind == CallKind.RESET
          && (calls(function, CallKind.CMD) || calls(function, CallKind.FLAGGED))) {
        throw e;
      }
    }
    recorder.backTo(before);
    opaque.add(call.name());
    return false;
  }

  private boolean calls(Function function, CallKind kind) {
    List<CToken> body = function.body();
    for (int i = 1; i < body.size(); i++) {
      if (body.get(i).is("(") && names.kindOf(body.get(i - 1).text()) == kind) {
        return true;
      }
    }
    return false;
  }

  private CValue follow(Function function, Call call) {
    if (outline.overloaded.contains(function.name().text())) {
      throw call.needsKind("the source has two functions of this name", "KIND, or keep only one");
    }
    Map<String, CVariable> parameters = new HashMap<>();
    for (int i = 0; i < function.parameters().size(); i++) {
      List<CToken> words = new TokenCursor(function.parameters().get(i), call.place()).until("[=");
      if (words.isEmpty() || words.stream().anyMatch(word -> word.is("&"))) {
        throw function.name().error("this parameter is not read; pass it by value");
      }
      String name = words.get(words.size() - 1).text();
      CValue value = i < call.size() ? call.value(i) : Unknown.named(name);
      CType type = CType.of(words.subList(0, words.size() - 1));
      parameters.put(name, CVariable.scalar(name, type, value));
    }
    return new CStatements(this, parameters).run(function.body(), function.name());
  }

  /** FreeRTOS counts ticks, whose length only these two spellings take out. */
  private static Call inMilliseconds(Call call) {
    List<CToken> ticks = call.size() == 1 ? call.tokens(0) : List.of();
    int size = ticks.size();
    if (size > 3 && ticks.get(0).is("pdMS_TO_TICKS")) {
      return call.with(ticks.subList(1, size));
    }
    if (size > 2
        && ticks.get(size - 2).is("/")
        && ticks.get(size - 1).text().matches("portTICK_.*_MS")) {
      return call.with(ticks.subList(0, size - 2));
    }
    throw call.needsKind("the length of a tick is not known", "delay-ms, if it is 1 ms");
  }

  private CStatements frame() {
    return new CStatements(this, new HashMap<>());
  }
}
