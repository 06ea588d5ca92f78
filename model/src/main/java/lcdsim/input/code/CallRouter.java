package lcdsim.input.code;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import lcdsim.input.code.CExpression.Assignment;
import lcdsim.input.code.COutline.Table;
import lcdsim.input.code.CValue.Unknown;
import lcdsim.input.code.UnknownCode.Use;
import lcdsim.io.Text;
import org.jspecify.annotations.Nullable;

/**
 * Decides whether a call is followed, read by its name, or unknown. A body in the source counts for
 * more than the name. The name tells only what the body does with registers and unknown functions.
 */
final class CallRouter {
  private final CProgram program;
  private final CallNames names;
  private final StepRecorder recorder;
  private final UnknownCode unknown;
  private final CallEffects effects;
  private final PinWrites pins;

  /** The write helpers that could not be followed down to a known transfer. */
  private final Set<String> reachRegisters = new HashSet<>();

  private final Map<List<Object>, WriteShape> shapes = new HashMap<>();
  private final Map<String, Boolean> busDrivers = new HashMap<>();
  private @Nullable CallRouter strict;

  CallRouter(CProgram program, StepRecorder recorder, UnknownCode unknown) {
    this.program = program;
    this.recorder = recorder;
    this.unknown = unknown;
    names = program.names;
    pins = new PinWrites(program, recorder, unknown);
    effects = new CallEffects(names, recorder, pins, program.dataBits);
  }

  CProgram program() {
    return program;
  }

  StepRecorder recorder() {
    return recorder;
  }

  UnknownCode unknown() {
    return unknown;
  }

  CValue call(CToken name, List<List<CToken>> arguments, CStatements caller) {
    Call call;
    program.enter(name);
    try {
      call = new Call(name, names.argumentsThatCount(name, arguments), caller);
    } finally {
      program.leave();
    }
    CallKind kind = program.outline.kindOf(call.name(), names);
    CFunction function = program.outline.function(call.name());
    if (kind != CallKind.IGNORE) {
      program.outline.requireReadable(call, kind != null && names.isGiven(call.name()));
    }
    if (function != null && kind == null) {
      return followUnnamed(function, call);
    } else if (kind != null && kind.isWriter() && unknown instanceof WriteProbe probe) {
      return probe.callWriter(function, call, this);
    } else if (function != null && kind != null) {
      return callNamed(function, kind, call);
    } else if (kind != null) {
      CFunction prototype = program.outline.prototypes.get(call.name());
      if (prototype != null) {
        call.convertFor(prototype);
      }
      perform(kind, call);
    } else {
      meetUnknown(call);
    }
    return unknownResult(call);
  }

  static Unknown unknownResult(Call call) {
    return new Unknown(
        "what " + Text.quoted(call.name()) + " returns is not known; leave out its use");
  }

  void meetUnknown(Call call) {
    recorder.touchHardware();
    Refusal question =
        names.askKind(
            call.place(),
            call.name(),
            "what " + Text.quoted(call.name()) + " does is not known",
            CallNames.guess(call));
    unknown.meet(new Use(call.name(), false, call.values(), call.allTokens(), question));
    call.forgetArguments();
  }

  /** A pin may be declared as a volatile variable, and a register as any global. */
  boolean isHardware(CToken name, CVariable variable, CValue value) {
    CallKind kind = names.pinKindOf(name.text());
    boolean isPin = kind != null && kind.isPin();
    return value instanceof CValue.Payload
        || (isPin && (variable.type().isVolatile() || names.isGiven(name.text())));
  }

  void assign(Assignment assignment, boolean isMemory) {
    pins.assign(assignment, isMemory && !(unknown instanceof WriteProbe));
  }

  void send(Table table) {
    CToken name = table.name();
    CallKind kind = names.given().get(name.text());
    CVariable array = program.globals.get(name.text());
    if (table.isSequence()) {
      new CStatements(this, new HashMap<>()).run(table.items(), name);
    } else if (kind != CallKind.CMD && kind != CallKind.DATA && kind != CallKind.CMD_PARAMS) {
      throw name.error(
          "the bytes of %s do not tell A0; give --call %s=cmd if all go out with A0 = 0, or write them as cmd(...); and data(...); calls"
              .formatted(name.text(), name.text()));
    } else if (array == null || !array.isArray()) {
      throw name.error("only an array of plain numbers can be sent");
    } else {
      effects.send(kind, array, name);
    }
  }

  CValue follow(CFunction function, List<CValue> arguments, CToken place) {
    String name = function.name().text();
    if (program.outline.overloaded.contains(name)) {
      throw place.error("the source has two bodies for " + name + "; keep only one");
    } else if (function.isVariadic()) {
      throw place.error(name + " takes any number of arguments, which is not followed");
    } else if (!function.hasPlainParameters()) {
      throw function.name().error("this parameter is not read; pass it by value");
    }
    Map<String, CVariable> parameters = new HashMap<>();
    CStatements frame = new CStatements(this, parameters);
    CType result = function.resultType(frame);
    for (int i = 0; i < function.parameters().size(); i++) {
      String parameter = function.parameterName(i);
      CValue value = i < arguments.size() ? arguments.get(i) : Unknown.variable(parameter);
      parameters.put(
          parameter, CVariable.scalar(parameter, function.parameterType(i, frame), value));
    }
    return result.convert(frame.run(function.body(), function.name()));
  }

  private CValue follow(CFunction function, Call call) {
    recorder.read(call.name(), "written in the source");
    return follow(function, call.values(), call.place());
  }

  private CValue followUnnamed(CFunction function, Call call) {
    if (unknown instanceof WriteProbe probe) {
      probe.noteCall(call);
    } else if (call.size() > 0 && drivesBus(function)) {
      CallKind guess = CallNames.guess(call);
      throw names.askKind(
          call.place(),
          call.name(),
          Text.quoted(call.name()) + " drives the bus, and what it sends is not known",
          guess.isWriter() ? guess : CallNames.guessWriter(call));
    }
    boolean isPolling = unknown instanceof WriteProbe && !CallNames.suggestsDelay(call.name());
    if (!CallNames.suggestsWait(call.name())
        || isPolling
        || mentionsAny(function, CallKind::actsOnDisplay)) {
      return follow(function, call);
    }
    throw names.askKind(
        call.place(),
        call.name(),
        "how long "
            + Text.quoted(call.name())
            + " takes is not known (delay-ms, delay-us or ignore)",
        CallNames.guess(call));
  }

  private CValue callNamed(CFunction function, CallKind kind, Call call) {
    boolean isGiven = names.isGiven(call.name());
    if (kind.isWriter()) {
      return callWriteHelper(function, kind, call);
    } else if (kind.isPin() && !function.body().isEmpty()) {
      callPinHelper(function, kind, call);
      return unknownResult(call);
    }
    boolean isReset = kind.isReset() && !function.body().isEmpty();
    if ((isReset || mentionsAny(function, CallKind::actsOnDisplay))
        && !(isGiven && kind == CallKind.IGNORE)) {
      CValue result = isGiven ? tryToFollow(function, call) : follow(function, call);
      if (isReset && !isGiven && !mentionsAny(function, CallRouter::resetsOrSends)) {
        throw names.askKind(
            call.place(), call.name(), call.name() + " sets no pin that is known as reset", kind);
      } else if (result != null) {
        return result;
      }
    } else if (kind.isDelay() && !isGiven && function.body().stream().allMatch(t -> t.is(";"))) {
      throw names.askKind(call.place(), call.name(), call.name() + " has an empty body", kind);
    }
    call.convertFor(function);
    perform(kind, call);
    program.forgetChangesBy(function);
    return unknownResult(call);
  }

  private CValue callWriteHelper(CFunction function, CallKind kind, Call call) {
    if (callsOtherWriters(function, kind) || function.isVariadic()) {
      return follow(function, call);
    }
    boolean movesByte = kind == CallKind.CMD && mentionsAny(function, CallKind.DATA::equals);
    if (!reachRegisters.contains(call.name())
        && mentionsAny(function, CallKind::isWriter)
        && !movesByte) {
      CValue result = tryToFollow(function, call);
      if (result != null) {
        if (kind == CallKind.CMD) {
          recorder.forgetA0(); // The next data helper sets A0 itself, even if we lack its body.
        }
        return result;
      }
      reachRegisters.add(call.name());
    }
    call.convertFor(function);
    List<Long> bytes = effects.bytesOf(kind, call);
    program.forgetChangesBy(function);
    WriteProbe probe = new WriteProbe(program, function, kind, call);
    effects.write(kind, call, bytes, shapes.computeIfAbsent(probe.key(), key -> probe.run()));
    return unknownResult(call);
  }

  /** The one unknown register write in a helper such as {@code RST_LOW()} is that of its pin. */
  private void callPinHelper(CFunction function, CallKind kind, Call call) {
    class RegisterWrite implements UnknownCode {
      private boolean isMet;

      @Override
      public void meet(Use use) {
        if (isMet || CallNames.suggestsDelay(use.name())) {
          throw use.question();
        }
        isMet = true;
        if (use.isPin() && use.values().get(0) instanceof CValue.Known level) {
          pins.set(kind, call.name(), level.value() != 0, call.place());
        } else {
          effects.perform(kind, call);
        }
      }
    }
    RegisterWrite write = new RegisterWrite();
    long before = recorder.effects();
    new CallRouter(program, recorder, write).follow(function, call.values(), call.place());
    if (recorder.effects() == before) {
      effects.perform(kind, call); // The body reached no hardware, so go by the name.
    } else if (!write.isMet && !mentionsAny(function, CallKind::isPin)) {
      throw call.place().error("when " + call.name() + " sets its pin is not known");
    }
  }

  /** What the function returns; null, with nothing recorded, if it meets anything unknown. */
  private @Nullable CValue tryToFollow(CFunction function, Call call) {
    StepRecorder.Mark before = recorder.mark();
    long writes = program.order.sharedWrites();
    try {
      return strict().follow(function, call);
    } catch (Refusal unknownCode) {
      recorder.backTo(before);
      if (program.order.sharedWrites() != writes) {
        call.forgetArguments();
      }
      return null;
    }
  }

  /** A router that records here too, and refuses at the first unknown code. */
  private CallRouter strict() {
    if (strict == null) {
      strict =
          unknown.equals(UnknownCode.REFUSED)
              ? this
              : new CallRouter(program, recorder, UnknownCode.REFUSED);
    }
    return strict;
  }

  private void perform(CallKind kind, Call call) {
    if (kind != CallKind.U8G2_SEQUENCE) {
      effects.perform(kind, call);
      return;
    }
    Table table = call.size() == 2 ? program.outline.tables.get(call.word(1)) : null;
    if (table == null || !table.isSequence()) {
      throw call.place().error("this sequence is not in the file; paste it above the function");
    }
    send(table);
  }

  /** Under {@code write_cmd}, a call such as {@code spi_send_data} only moves a byte. */
  private boolean callsOtherWriters(CFunction function, CallKind kind) {
    for (String name : program.uses.mentionedBy(function)) {
      CallKind inner = program.uses.kindOf(name);
      boolean movesByte =
          kind == CallKind.CMD
              && inner == CallKind.DATA
              && (CallNames.namesBus(name) || program.outline.function(name) != null);
      if (inner != null && inner.tellsA0() && !movesByte) {
        return true;
      }
    }
    return false;
  }

  /**
   * Whether it moves the bus's pins. The user is then asked about the function and not its pins,
   * since ignoring those would lose its bytes.
   */
  private boolean drivesBus(CFunction function) {
    return busDrivers.computeIfAbsent(
        function.name().text(),
        name ->
            function.body().stream()
                    .map(CToken::written)
                    .anyMatch(word -> CallNames.namesBusPin(word) && !names.isGiven(word))
                && !EntryPoint.isInit(name));
  }

  private static boolean resetsOrSends(CallKind kind) {
    return kind == CallKind.RESET_PIN || kind.isReset() || kind.isWriter();
  }

  private boolean mentionsAny(CFunction function, Predicate<CallKind> kind) {
    return program.uses.kindsIn(function).stream().anyMatch(kind);
  }
}
