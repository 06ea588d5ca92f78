package lcdsim.input.code;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import lcdsim.input.code.CValue.Pointer;
import lcdsim.input.code.CodeStep.Action;
import lcdsim.io.Text;
import lcdsim.io.Units;
import lcdsim.kernel.Time;

/** Turns a call of a known kind into steps. */
final class CallEffects {
  private static final Pattern U8G2_BYTES = Pattern.compile("U8X8_(?:([CA]+)|A([468])|D1)");

  private final CallNames names;
  private final StepRecorder recorder;
  private final int dataBits;

  CallEffects(CallNames names, StepRecorder recorder, int dataBits) {
    this.names = names;
    this.recorder = recorder;
    this.dataBits = dataBits;
  }

  void perform(CallKind kind, Call call) {
    recorder.read(kind == CallKind.U8G2 ? "U8X8_*" : call.name(), kind.meaning());
    switch (kind) {
      case CMD -> send(Action.COMMAND, Action.COMMAND, call);
      case DATA -> send(Action.DATA, Action.DATA, call);
      case CMD_PARAMS -> send(Action.COMMAND, Action.PARAMETER, call);
      case BYTE -> {
        Action action = recorder.actionOfByte(call);
        values(call, false).forEach(value -> add(action, value, call));
      }
      case A0_BYTE, BYTE_A0, FLAGGED -> sendWithA0(kind, call);
      case DELAY_MS -> recorder.add(Action.WAIT, time(call, Time.ms(1)), call.place());
      case DELAY_US -> recorder.add(Action.WAIT, time(call, Time.us(1)), call.place());
      case RESET_MS -> recorder.add(Action.RESET, time(call, Time.ms(1)), call.place());
      case RESET_US -> recorder.add(Action.RESET, time(call, Time.us(1)), call.place());
      case RESET -> reset(call);
      case RESET_PIN, A0_PIN, CS_PIN -> recorder.setPin(kind, level(call), call.place());
      case PIN_WRITE -> writePin(call);
      case I2C_START -> recorder.add(Action.I2C_START, address(call), call.place());
      case I2C_STOP -> recorder.add(Action.I2C_STOP, 0, call.place());
      case U8G2 -> u8g2(call);
      default -> call.forgetArguments();
    }
  }

  /** Sends a whole array. */
  void send(CallKind kind, CVariable array, CToken place) {
    recorder.read(place.text(), kind == CallKind.CMD ? "commands" : kind.meaning());
    for (int i = 0; i < array.length(); i++) {
      Action later = kind == CallKind.CMD_PARAMS && i > 0 ? Action.PARAMETER : Action.COMMAND;
      long value = fitted(array.get(i, place).number(place), place);
      recorder.add(kind == CallKind.DATA ? Action.DATA : later, value, place);
    }
  }

  private void send(Action first, Action later, Call call) {
    if (first == Action.DATA && recorder.isA0Low() && !names.isGiven(call.name())) {
      throw call.needsKind(
          "A0 is low here, but the name says data", "data if it sets A0, or else =byte");
    }
    List<Long> values = values(call, names.isGiven(call.name()));
    for (int i = 0; i < values.size(); i++) {
      add(i == 0 ? first : later, values.get(i), call);
    }
    recorder.forgetA0();
  }

  /** The bytes in the arguments: numbers, and arrays each with its length. */
  private static List<Long> values(Call call, boolean takesSeveral) {
    List<Long> values = new ArrayList<>();
    int items = 0;
    for (int i = firstArgument(call); i < call.size(); i++, items++) {
      if (call.word(i).equals("NULL")) {
        i++;
      } else if (call.value(i) instanceof Pointer pointer) {
        if (++i == call.size()) {
          throw call.place().error("how much of this array is sent is not known; add its length");
        }
        for (long index = 0; index < call.number(i); index++) {
          CValue element = pointer.array().get(pointer.offset() + index, call.place());
          values.add(element.number(call.place()));
        }
      } else {
        values.add(call.number(i));
      }
    }
    if (items == 0 || (items > 1 && !takesSeveral)) {
      throw call.needsKind(
          "what " + Text.quoted(call.name()) + " does with " + items + " values is not known",
          "KIND, with cmd, data, cmd-params, a0-byte, byte-a0 or ignore");
    }
    return values;
  }

  private void sendWithA0(CallKind kind, Call call) {
    int first = firstArgument(call);
    int flag = kind == CallKind.BYTE_A0 ? first + 1 : first;
    int a0 = -1;
    if (call.size() == first + 2) {
      flag = kind == CallKind.FLAGGED && namedA0(call, first) < 0 ? first + 1 : flag;
      a0 = namedA0(call, flag);
      if (a0 < 0 && kind != CallKind.FLAGGED) {
        a0 = call.number(flag) == 0 ? 0 : 1;
      }
    }
    if (a0 < 0) {
      throw call.needsKind(
          "the A0 level of this call is not known",
          call.size() == first + 2
              ? "a0-byte or =byte-a0, in the order of its arguments"
              : "KIND, with cmd, data, cmd-params or byte");
    }
    add(
        a0 == 0 ? Action.COMMAND : Action.DATA,
        call.number(flag == first ? first + 1 : first),
        call);
    recorder.forgetA0();
  }

  private static int namedA0(Call call, int index) {
    return call.isBareConstant(index) ? CallNames.a0In(call.word(index)) : -1;
  }

  private void reset(Call call) {
    if (call.size() > firstArgument(call) && !names.isGiven(call.name())) {
      throw call.needsKind(
          "what the argument of this reset means is not known",
          "reset-ms, =reset-us or =reset-pin");
    }
    recorder.add(Action.WHOLE_RESET, 0, call.place());
  }

  private static boolean level(Call call) {
    long level = call.size() == 0 ? CallNames.levelIn(call.name()) : call.number(call.size() - 1);
    if (level != 0 && level != 1) {
      throw call.place().error("the pin's level is not known; write it as in RST = 0; or RST = 1;");
    }
    return level == 1;
  }

  private void writePin(Call call) {
    String pin = call.size() < 2 ? "" : call.word(call.size() - 2);
    CallKind kind = names.kindOf(pin);
    kind = kind == CallKind.RESET ? CallKind.RESET_PIN : kind;
    if (kind == null || !(kind.isPin() || kind == CallKind.IGNORE)) {
      throw call.place()
          .error(
              "what the pin %s does is not known; give --call %s=KIND, with %s"
                  .formatted(
                      Text.quoted(pin), Text.plain(pin), "reset-pin, a0-pin, cs-pin or ignore"));
    }
    recorder.read(pin, kind.meaning());
    if (kind.isPin()) {
      recorder.setPin(kind, call.number(call.size() - 1) != 0, call.place());
    }
  }

  private void u8g2(Call call) {
    Matcher bytes = U8G2_BYTES.matcher(call.name());
    if (call.name().equals("U8X8_DLY")) {
      // The delay is one byte of the sequence.
      long delay = (onlyNumber(call) & 0xFF) * Time.ms(1);
      recorder.add(Action.WAIT, delay, call.place());
    } else if (bytes.matches()) {
      String letters = bytes.group(1) != null ? bytes.group(1) : "D";
      letters = bytes.group(2) != null ? "A".repeat(Integer.parseInt(bytes.group(2))) : letters;
      if (letters.length() != call.size()) {
        throw call.place()
            .error(call.name() + " takes " + letters.length() + ", not " + call.size());
      }
      for (int i = 0; i < letters.length(); i++) {
        Action other = letters.charAt(i) == 'A' ? Action.PARAMETER : Action.DATA;
        add(letters.charAt(i) == 'C' ? Action.COMMAND : other, call.number(i), call);
      }
    } else if (!call.name().matches("U8X8_(START_TRANSFER|END_TRANSFER|END)")) {
      throw call.needsKind("this is not one of u8g2's macros", "KIND, with " + CallKind.choices());
    }
  }

  private static long time(Call call, long unitPs) {
    long count = onlyNumber(call);
    if (count < 0 || count > Units.MAX_TIME / unitPs) {
      throw call.place().error("a time must be from 0 to 24 hours");
    }
    return count * unitPs;
  }

  private static long address(Call call) {
    long address = onlyNumber(call);
    if (address < 0 || address > 0x7F) {
      throw call.place().error("an I2C address has 7 bits; leave out the R/W bit");
    }
    return address;
  }

  private static long onlyNumber(Call call) {
    if (call.size() != firstArgument(call) + 1) {
      throw call.place().error(Text.quoted(call.name()) + " needs one number here");
    }
    return call.number(call.size() - 1);
  }

  /** 1 if the call begins with the driver's handle, as in {@code write_cmd(dev, 0xAF)}. */
  private static int firstArgument(Call call) {
    return call.size() > 0
            && CallNames.isHandle(call.word(0))
            && call.value(0) instanceof CValue.Unknown
        ? 1
        : 0;
  }

  private void add(Action action, long value, Call call) {
    recorder.add(action, fitted(value, call.place()), call.place());
  }

  /** A small negative value, as from {@code ~0x01}, is the byte that C would pass. */
  private long fitted(long value, CToken place) {
    if (value >> dataBits != 0 && value >> dataBits != -1) {
      throw place.error(
          "0x%X does not fit the bus's %d bits; send its bytes one by one"
              .formatted(value, dataBits));
    }
    return value & ((1L << dataBits) - 1);
  }
}
