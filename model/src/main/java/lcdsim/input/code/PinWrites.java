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

  /** An assignment to something that is not a variable. One to plain memory has no effect. */
  void assign(Assignment assignment, boolean isMemory) {
    CToken place = assignment.target();
    CValue value = assignment.value();
    String name = nameWithKind(place);
    CallKind kind = names.pinKindOf(name);
    Boolean maskLevel = levelOfMask(assignment);
    boolean masksPort = maskLevel != null && OUTPUT_REGISTER.matcher(place.text()).matches();
    List<String> mask = masksPort ? namesIn(assignment.source()) : List.of();
    if (value instanceof CValue.Payload && (kind == null || !kind.isPin())) {
      meet(name, false, value, List.of(), place);
    } else if (maskLevel != null && mask.stream().anyMatch(pin -> names.pinKindOf(pin) != null)) {
      for (String pin : mask) {
        if (kind != CallKind.IGNORE || names.pinKindOf(pin) != null) {
          write(pin, COperators.truth(maskLevel, target), place);
        }
      }
    } else if (kind == CallKind.IGNORE) {
      recorder.read(name, kind.meaning());
    } else if (kind != null) {
      boolean setsByMask = masksPort || !takesMask(place, name);
      set(
          kind,
          name,
          (maskLevel != null && setsByMask) ? maskLevel : level(assignment, name),
          place);
    } else if (maskLevel != null && masksPort) {
      meet(name, true, COperators.truth(maskLevel, target), List.of(), place);
    } else if (!isMemory) {
      meet(name, false, value, assignment.source(), place);
    }
  }

  /**
   * The name by which the target is a known pin: its own or its struct's. Else the name as written.
   */
  private String nameWithKind(CToken place) {
    String struct = FIELD.split(place.text(), 2)[0];
    if (names.pinKindOf(place.written()) != null) {
      return place.written();
    } else if (names.pinKindOf(place.text()) != null) {
      return place.text();
    }
    return names.given().get(struct) == CallKind.IGNORE ? struct : place.written();
  }

  private static boolean level(Assignment assignment, String pin) {
    CToken place = assignment.target();
    if (takesMask(place, pin) || !assignment.operator().isEmpty()) {
      throw place.error("the pin's level is not known; write it as in RST = 0; or RST = 1;");
    }
    return assignment.value().isTrue(place);
  }

  private static boolean takesMask(CToken place, String pin) {
    return !place.is(pin) && SET_OR_CLEAR_REGISTER.matcher(place.text()).matches();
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
    if (kind == null || (kind == CallKind.IGNORE && level instanceof CValue.Payload)) {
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
    for (int i = 0; i < mask.size(); i++) {
      CToken token = mask.get(i);
      boolean isName = (token.isName() && !token.text().endsWith("_t")) || !token.macro().isEmpty();
      // "0 << RST" is written to show that a bit is left out.
      if (isName && !(i > 1 && mask.get(i - 1).is("<<") && mask.get(i - 2).is("0"))) {
        names.add(token.written());
      }
    }
    return names.stream().distinct().toList();
  }
}
