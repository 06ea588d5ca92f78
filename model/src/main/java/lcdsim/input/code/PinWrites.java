package lcdsim.input.code;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import lcdsim.input.code.CExpression.Assignment;
import lcdsim.input.code.UnknownCode.Use;
import lcdsim.io.Text;
import org.jspecify.annotations.Nullable;

/**
 * Reads the ways of setting a pin: {@code RST = 0}, {@code PORTB &= ~(1 << RST)}, {@code
 * digitalWrite(RST, LOW)} and {@code GPIO_ResetBits(GPIOA, RST)}.
 */
final class PinWrites {
  private static final Pattern OUTPUT_REGISTER =
      Pattern.compile("(?:PORT|LAT)[A-L]|P\\dOUT|\\w*_PORT|.*(?:->|\\.)(?:ODR|OUT)");

  /** The value that such a register gets is a mask, and not a level. */
  private static final Pattern SET_OR_CLEAR_REGISTER = Pattern.compile(".*->.*|.*\\.OUT\\w+");

  private static final Pattern FIELD = Pattern.compile("\\.|->");

  private final CallNames names;
  private final Target target;
  private final StepRecorder recorder;
  private final UnknownCode unknown;

  PinWrites(CProgram program, StepRecorder recorder, UnknownCode unknown) {
    names = program.names;
    target = program.target;
    this.recorder = recorder;
    this.unknown = unknown;
  }

  void set(CallKind pin, String name, boolean high, CToken place) {
    recorder.read(name, pin.meaning());
    recorder.setPin(pin, high, place);
  }

  /**
   * An assignment to something that is not a variable. One to plain memory has no effect on the
   * display.
   */
  void assign(Assignment assignment, boolean isMemory) {
    CToken place = assignment.target();
    String name = names.pinKindOf(place.written()) != null ? place.written() : place.text();
    CallKind kind = names.pinKindOf(name);
    String base = FIELD.split(place.text(), 2)[0];
    if (kind == null && names.given().get(base) == CallKind.IGNORE) {
      kind = CallKind.IGNORE;
      name = base;
    }
    Boolean maskLevel = levelOfMask(assignment);
    if (kind == CallKind.IGNORE) {
      recorder.read(name, kind.meaning());
    } else if (kind != null
        && assignment.operator().isEmpty()
        && (name.equals(place.text()) || !SET_OR_CLEAR_REGISTER.matcher(place.text()).matches())) {
      set(kind, name, assignment.value().isTrue(place), place);
    } else if (kind != null && maskLevel != null) {
      set(kind, name, maskLevel, place);
    } else if (kind != null) {
      throw place.error("the pin's level is not known; write it as in RST = 0; or RST = 1;");
    } else if (maskLevel != null && OUTPUT_REGISTER.matcher(place.text()).matches()) {
      CValue level = COperators.truth(maskLevel, target);
      List<String> mask = namesIn(assignment.source());
      boolean isData = assignment.value() instanceof CValue.Payload;
      if (isData || mask.stream().allMatch(pin -> names.pinKindOf(pin) == null)) {
        meet(place.written(), !isData, isData ? assignment.value() : level, List.of(), place);
      } else {
        mask.forEach(pin -> write(pin, level, place));
      }
    } else if (!isMemory) {
      meet(place.written(), false, assignment.value(), assignment.source(), place);
    }
  }

  /** A call whose last arguments are a pin and its level, or only a pin. */
  void call(CallKind kind, Call call) {
    int pin = call.size() - (kind == CallKind.PIN_WRITE ? 2 : 1);
    boolean namesPinEarlier = pin > 0 && names.pinKindOf(call.word(pin - 1)) != null;
    if (pin < 0 || (namesPinEarlier && names.pinKindOf(call.word(pin)) == null)) {
      throw names.askKind(
          call.place(),
          call.name(),
          "the arguments of " + call.name() + " are not those of " + kind.meaning(),
          kind == CallKind.PIN_WRITE ? CallKind.PIN_HIGH : CallKind.PIN_WRITE);
    }
    CValue level =
        kind == CallKind.PIN_WRITE
            ? call.value(pin + 1)
            : COperators.truth(kind == CallKind.PIN_HIGH, target);
    TokenCursor in = new TokenCursor(call.tokens(pin), call.place());
    while (!in.atEnd()) {
      String name = Call.lastWord(in.until("|"));
      if (names.pinKindOf(name) == null && call.varies(name) && !(unknown instanceof WriteProbe)) {
        throw call.place().error("which pin " + Text.quoted(name) + " is here is not followed");
      }
      write(name, level, call.place());
      in.take();
    }
  }

  private void write(String pin, CValue level, CToken place) {
    CallKind kind = names.pinKindOf(pin);
    if (kind == null) {
      meet(pin, true, level, List.of(), place);
    } else if (kind == CallKind.IGNORE) {
      recorder.read(pin, kind.meaning());
    } else {
      set(kind, pin, level.isTrue(place), place);
    }
  }

  private void meet(String name, boolean isPin, CValue value, List<CToken> tokens, CToken place) {
    recorder.touchHardware();
    String cause = " does is not known (reset-pin, a0-pin, cs-pin or ignore)";
    Refusal question =
        names.askKind(
            place, name, "what a write to " + Text.quoted(name) + cause, CallNames.guessPin(name));
    unknown.meet(new Use(name, isPin, List.of(value), tokens, question));
  }

  /** True for {@code |= mask}, false for {@code &= ~mask}, and null for any other assignment. */
  private static @Nullable Boolean levelOfMask(Assignment assignment) {
    long inversions = assignment.source().stream().filter(token -> token.is("~")).count();
    if (assignment.operator().equals("|") && inversions == 0) {
      return isZero(assignment.value()) ? null : true;
    }
    return (assignment.operator().equals("&") && inversions == 1) ? false : null;
  }

  private static boolean isZero(CValue value) {
    return value instanceof CValue.Known known && known.value() == 0;
  }

  private static List<String> namesIn(List<CToken> mask) {
    List<String> names = new ArrayList<>();
    for (CToken token : mask) {
      boolean isType = token.text().endsWith("_t");
      if ((token.isName() && !isType) || !token.macro().isEmpty()) {
        names.add(token.written());
      }
    }
    return names.stream().distinct().toList();
  }
}
