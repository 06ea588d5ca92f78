package lcdsim.input.code;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.LongStream;
import lcdsim.input.code.CValue.Known;
import lcdsim.input.code.CValue.Payload;
import lcdsim.input.code.CValue.Pointer;
import lcdsim.io.Text;
import lcdsim.kernel.Time;
import org.jspecify.annotations.Nullable;

/**
 * Checks that a write helper which ends in registers does what its name says. The helper is run on
 * a {@link Payload} in place of its byte. The byte must reach the hardware once and unchanged,
 * either whole or bit by bit from the top. The run also shows the helper's A0 level and its delays.
 */
final class WriteProbe implements UnknownCode {
  /**
   * A helper that pauses longer within one byte is refused: we cannot tell when the chip gets it.
   */
  private static final long MAX_DELAY_WITHIN_BYTE = Time.us(100);

  private static final Pattern I2C = Pattern.compile("(?i)i2c|iic|twi|^wire|^TW[CD]R");
  private static final Pattern WORD = Pattern.compile("(?i)(?:16|24|32)(?:_?bits?)?$|word");

  /** One access to the hardware. The payload is null if the byte has no part in it. */
  private record Access(
      @Nullable Payload payload, @Nullable Boolean a0, boolean isDeselected, long waitedPs) {}

  private final CProgram program;
  private final CFunction helper;
  private final CallKind kind;
  private final Call call;
  private final StepRecorder recorder = new StepRecorder();
  private final List<Access> accesses = new ArrayList<>();

  /** The functions and registers that get the whole byte, and those that get something else. */
  private final Set<String> withByte = new HashSet<>();

  private final Set<String> withoutByte = new HashSet<>();

  /**
   * Whether the helper is known to do more than its name says. Even --call cannot override that.
   */
  private boolean isContradicted;

  private String doubt = "";

  WriteProbe(CProgram program, CFunction helper, CallKind kind, Call call) {
    this.program = program;
    this.helper = helper;
    this.kind = kind;
    this.call = call;
  }

  /** Calls with equal keys have the same shape. */
  List<Object> key() {
    int index = CallEffects.byteIndex(kind, call);
    List<Object> key = new ArrayList<>(List.of(call.name()));
    for (int i = 0; i < call.size(); i++) {
      boolean isSent = i == index || (i > index && !kind.takesA0());
      key.add(isSent ? call.value(i) instanceof Pointer : call.value(i));
    }
    return key;
  }

  WriteShape run() {
    try {
      new CallRouter(program, recorder, this).follow(helper, arguments(), call.place());
      checkRun();
    } catch (Refusal refusal) {
      boolean holdsMore =
          program.uses.mentionedBy(helper).stream()
              .anyMatch(name -> isTimed(name) || isControlPin(name));
      if (isContradicted || holdsMore || (!isGiven() && !refusal.option().isEmpty())) {
        throw refusal;
      }
      doubt = "line " + refusal.place().line() + " is not followed";
    }
    if (!doubt.isEmpty() && !isGiven()) {
      throw call.place()
          .error(
              "%s may not do what its name says: %s. If it sends its argument once and unchanged, give --call %s=%s"
                  .formatted(call.name(), doubt, call.name(), kind.givenId()));
    }
    return shape();
  }

  @Override
  public void meet(Use use) {
    if (CallNames.suggestsDelay(use.name())) {
      throw use.question();
    }
    Payload payload = note(use.name(), use.values(), use.tokens());
    if (payload != null && WORD.matcher(use.name()).find()) {
      throw contradiction("it sends more than a byte");
    } else if (use.tokens().stream().map(CToken::written).anyMatch(this::isControlPin)) {
      doubt = "how it sets A0 or reset is not understood";
    }
    access(payload);
  }

  /** Polling is harmless, and so is a test of one bit of the byte that sets a data pin. */
  @Override
  public void skipUndecided(CValue condition, List<CToken> code, CToken place, CStatements frame) {
    for (String name : program.uses.mentionedIn(code)) {
      CVariable variable = frame.variable(name);
      boolean holdsByte =
          variable != null && variable.length() == 1 && payloadOf(variable.get(0, place)) != null;
      if (holdsByte || isTimed(name) || isControlPin(name)) {
        UnknownCode.super.skipUndecided(condition, code, place, frame);
      }
    }
    frame.forgetChangesIn(code);
    recorder.touchHardware();
    if (condition instanceof Payload bits) {
      access(Long.bitCount(bits.mask()) == 1 ? bits : Payload.ALTERED);
    }
  }

  /** Below a write helper, the name of another writer does not tell A0. */
  CValue callWriter(@Nullable CFunction function, Call inner, CallRouter calls) {
    if (function == null) {
      calls.meetUnknown(inner);
      return CallRouter.unknownResult(inner);
    }
    noteCall(inner);
    return calls.follow(function, inner.values(), inner.place());
  }

  void noteCall(Call inner) {
    note(inner.name(), inner.values(), inner.allTokens());
  }

  private @Nullable Payload note(String name, List<CValue> values, List<CToken> tokens) {
    if (I2C.matcher(name).find()) {
      throw contradiction("it sends over I2C, to an address that is not followed");
    } else if (tokens.stream().anyMatch(token -> token.is("LSBFIRST"))) {
      throw contradiction("it sends the lowest bit first");
    }
    Payload payload =
        values.stream().map(this::payloadOf).filter(Objects::nonNull).findFirst().orElse(null);
    if (payload == null) {
      withoutByte.add(name);
    } else if (Long.bitCount(payload.mask()) > 1) {
      withByte.add(name);
    }
    return payload;
  }

  private @Nullable Payload payloadOf(CValue value) {
    if (value instanceof Pointer pointer) {
      CVariable array = pointer.array();
      for (int i = 0; i < array.length(); i++) {
        if (array.get(i, call.place()) instanceof Payload payload) {
          if (array.length() > 1) {
            throw contradiction("it sends other bytes along with its argument");
          }
          return payload;
        }
      }
    }
    return value instanceof Payload payload ? payload : null;
  }

  private void access(@Nullable Payload payload) {
    // What comes before the byte only prepares its transfer.
    if (payload != null || !accesses.isEmpty()) {
      accesses.add(
          new Access(payload, recorder.a0(), recorder.isDeselected(), recorder.waitedPs()));
    }
  }

  /** The call's arguments, with the payload in place of its byte or its array. */
  private List<CValue> arguments() {
    List<CValue> values = new ArrayList<>(call.values());
    int index = CallEffects.byteIndex(kind, call);
    Payload payload = new Payload((1L << program.dataBits) - 1, 0);
    if (index + 2 == call.size() && call.value(index) instanceof Pointer pointer) {
      CVariable array = CVariable.array("the byte", pointer.array().type(), 1, payload);
      values.set(index, new Pointer(array, 0, array.type()));
      values.set(index + 1, new Known(1, program.target.intType()));
    } else if (index + 1 == call.size() || (index < call.size() && kind.takesA0())) {
      values.set(index, payload);
    } else {
      throw call.place().error("it takes several values");
    }
    return values;
  }

  private void checkRun() {
    List<Payload> parts = parts();
    List<Long> masks = parts.stream().map(Payload::mask).toList();
    List<Long> bitByBit = LongStream.range(0, 8).mapToObj(bit -> 0x80L >> bit).toList();
    boolean isWhole = masks.size() == 1 && parts.get(0).shift() == 0 && masks.get(0) >= 0xFF;
    boolean isSerial = masks.equals(bitByBit) && program.dataBits == 8;
    if (recorder.hasMoreThanDelays()) {
      throw contradiction("it also resets the chip, or sends something else");
    } else if (masks.contains(0L) || masks.stream().filter(mask -> mask >= 0xFF).count() > 1) {
      throw contradiction("it sends more than a byte");
    } else if (withByte.stream().anyMatch(withoutByte::contains)) {
      doubt = "it seems to send other bytes too";
    } else if (!isWhole && !isSerial && !isStub()) {
      doubt = "its argument goes out neither whole nor bit by bit from the top";
    }
    if (accesses.stream().map(Access::a0).filter(Objects::nonNull).distinct().count() > 1) {
      throw contradiction("it changes A0 during the byte");
    } else if (!accesses.isEmpty() && accesses.stream().allMatch(Access::isDeselected)) {
      throw contradiction("it sends while CS is high");
    }
  }

  private List<Payload> parts() {
    return accesses.stream().map(Access::payload).filter(Objects::nonNull).toList();
  }

  /** A body that is empty or only prints stands for the real one. */
  private boolean isStub() {
    return recorder.effects() == 0;
  }

  private WriteShape shape() {
    long total = recorder.waitedPs();
    if (accesses.isEmpty()) {
      return new WriteShape(recorder.a0(), total, 0);
    }
    long last = accesses.get(accesses.size() - 1).waitedPs();
    boolean sendsSeveral = call.values().stream().anyMatch(Pointer.class::isInstance);
    if (last - accesses.get(0).waitedPs() > MAX_DELAY_WITHIN_BYTE || (sendsSeveral && total > 0)) {
      throw contradiction("it waits, and when its bytes go out is not known");
    }
    Boolean a0 = accesses.stream().map(Access::a0).filter(Objects::nonNull).findAny().orElse(null);
    return new WriteShape(a0, last, total - last);
  }

  private boolean isGiven() {
    return program.names.isGiven(call.name());
  }

  private boolean isTimed(String name) {
    CallKind inner = program.names.kindOf(name);
    return CallNames.suggestsDelay(name) || (inner != null && (inner.isDelay() || inner.isReset()));
  }

  private boolean isControlPin(String name) {
    CallKind inner = program.names.pinKindOf(name);
    return inner == CallKind.A0_PIN || inner == CallKind.RESET_PIN;
  }

  private Refusal contradiction(String fact) {
    isContradicted = true;
    return call.place()
        .error(
            "%s cannot be read as %s: %s".formatted(Text.plain(call.name()), kind.meaning(), fact));
  }
}
