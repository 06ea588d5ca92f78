package lcdsim.input.code;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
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
  private static final Set<String> GARBLING_SPI_SETTINGS =
      Set.of("LSBFIRST", "SPI_MODE1", "SPI_MODE2");

  private final CallNames names;
  private final StepRecorder recorder;
  private final PinWrites pins;
  private final int dataBits;

  CallEffects(CallNames names, StepRecorder recorder, PinWrites pins, int dataBits) {
    this.names = names;
    this.recorder = recorder;
    this.pins = pins;
    this.dataBits = dataBits;
  }

  void perform(CallKind kind, Call call) {
    if (kind.isWriter()) {
      write(kind, call, bytesOf(kind, call), WriteShape.PLAIN);
      return;
    }
    recorder.read(kind == CallKind.U8G2 ? "U8X8_*" : call.name(), kind.meaning());
    switch (kind) {
      case DELAY_MS -> recorder.add(Action.WAIT, time(call, Time.ms(1)), call.place());
      case DELAY_US -> recorder.add(Action.WAIT, time(call, Time.us(1)), call.place());
      case RESET_MS -> recorder.add(Action.RESET, time(call, Time.ms(1)), call.place());
      case RESET_US -> recorder.add(Action.RESET, time(call, Time.us(1)), call.place());
      case RESET -> reset(call);
      case RESET_PIN, A0_PIN, CS_PIN -> recorder.setPin(kind, level(call), call.place());
      case PIN_WRITE, PIN_HIGH, PIN_LOW -> pins.call(kind, call);
      case I2C_START -> recorder.add(Action.I2C_START, address(call), call.place());
      case I2C_STOP -> recorder.add(Action.I2C_STOP, 0, call.place());
      case U8G2 -> u8g2(call);
      case NOP -> recorder.nop();
      default -> ignore(call);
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

  /** Sends the bytes that {@link #bytesOf} gave for the call. */
  void write(CallKind kind, Call call, List<Long> bytes, WriteShape shape) {
    Action first = firstAction(kind, call, shape);
    boolean contradictsName = kind.tellsA0() && (first == Action.DATA) != (kind == CallKind.DATA);
    recorder.read(
        call.name(), contradictsName ? "its body sets A0, against its name" : kind.meaning());
    recorder.waitIfAny(shape.beforePs(), call.place());
    for (int i = 0; i < bytes.size(); i++) {
      add(i > 0 && kind == CallKind.CMD_PARAMS ? Action.PARAMETER : first, bytes.get(i), call);
    }
    recorder.waitIfAny(shape.afterPs(), call.place());
    if (kind != CallKind.BYTE || shape.a0() != null) {
      recorder.forgetA0();
    }
    if (call.name().endsWith(".transfer")) {
      call.forgetArguments(); // Arduino overwrites the array with what it receives.
    }
  }

  /** The bytes in a writer's arguments: numbers, and arrays each with its length. */
  List<Long> bytesOf(CallKind kind, Call call) {
    int first = byteIndex(kind, call);
    if (kind.takesA0()) {
      if (call.size() != firstArgument(call) + 2) {
        throw ask(call, "the A0 level of this call is not known", CallKind.BYTE);
      }
      return List.of(call.number(first));
    }
    List<Long> bytes = new ArrayList<>();
    int items = 0;
    for (int i = first; i < call.size(); i++, items++) {
      if (call.word(i).equals("NULL")) {
        i++;
      } else if (call.value(i) instanceof Pointer pointer) {
        if (++i == call.size()) {
          throw call.place().error("how much of this array is sent is not known; add its length");
        } else if (pointer.array().type().integer().bits() > dataBits) {
          throw call.place().error("this array's elements are wider than the bus; make them bytes");
        }
        for (long index = 0; index < call.number(i); index++) {
          CValue element = pointer.array().get(pointer.offset() + index, call.place());
          bytes.add(element.number(call.place()));
        }
      } else {
        bytes.add(call.number(i));
      }
    }
    if (items == 0 || (items > 1 && (kind == CallKind.BYTE || !names.isGiven(call.name())))) {
      throw ask(
          call,
          "what " + Text.quoted(call.name()) + " does with " + items + " values is not known",
          items == 0
              ? CallKind.IGNORE
              : kind == CallKind.CMD ? CallKind.CMD_PARAMS : CallKind.DATA);
    }
    return bytes;
  }

  /** The index of the first argument that a writer sends. */
  static int byteIndex(CallKind kind, Call call) {
    int first = firstArgument(call);
    boolean a0ComesFirst =
        kind == CallKind.A0_BYTE
            || (kind == CallKind.FLAGGED && first < call.size() && namedA0(call, first) >= 0);
    return a0ComesFirst ? first + 1 : first;
  }

  private Action firstAction(CallKind kind, Call call, WriteShape shape) {
    Boolean a0 = shape.a0();
    if (kind.takesA0()) {
      int first = firstArgument(call);
      int flag = byteIndex(kind, call) == first ? first + 1 : first;
      int named = namedA0(call, flag);
      if (named < 0 && kind == CallKind.FLAGGED) {
        throw ask(
            call,
            "the A0 level of this call is not known (a0-byte or byte-a0, in its arguments' order)",
            CallNames.guessWriter(call));
      }
      a0 = a0 != null ? a0 : named < 0 ? call.number(flag) != 0 : named == 1;
    } else if (a0 == null && kind == CallKind.BYTE) {
      a0 = a0OfPins(call);
    } else if (a0 == null) {
      a0 = kind == CallKind.DATA;
      if (a0 && Objects.equals(recorder.a0(), false) && !names.isGiven(call.name())) {
        throw ask(
            call, "A0 is low here, but the name says data (data if it sets A0)", CallKind.BYTE);
      }
    }
    return a0 ? Action.DATA : Action.COMMAND;
  }

  private boolean a0OfPins(Call call) {
    Boolean a0 = recorder.a0();
    if (recorder.isInI2cTransfer()) {
      return false; // The address or a control byte carries A0.
    } else if (a0 == null) {
      throw call.place()
          .error(
              "nothing before this byte sets A0; name the pin with --call PIN=a0-pin, or write the"
                  + " call as cmd(...); or data(...);");
    } else if (recorder.isDeselected()) {
      throw ask(call, "the chip is not selected here (ignore for another device)", CallKind.IGNORE);
    }
    return a0;
  }

  /** Skips a call, unless it sets the SPI unit up in a way that would change the bytes. */
  private void ignore(Call call) {
    for (CToken token : call.allTokens()) {
      if (GARBLING_SPI_SETTINGS.contains(token.written()) && !names.isGiven(call.name())) {
        throw token.error(token.written() + " changes the bytes that the chip receives");
      }
    }
    call.forgetArguments();
  }

  private Refusal ask(Call call, String cause, CallKind guess) {
    return names.askKind(call.place(), call.name(), cause, guess);
  }

  private static int namedA0(Call call, int index) {
    return call.isBareConstant(index) ? CallNames.a0In(call.word(index)) : -1;
  }

  private void reset(Call call) {
    if (call.size() > firstArgument(call) && !names.isGiven(call.name())) {
      throw ask(
          call,
          "what the argument of this reset means is not known (reset-ms, reset-us or reset-pin)",
          CallKind.RESET_PIN);
    }
    recorder.add(Action.WHOLE_RESET, 0, call.place());
  }

  private static boolean level(Call call) {
    boolean hasLevel = call.size() > firstArgument(call);
    long level = hasLevel ? call.number(call.size() - 1) : CallNames.levelIn(call.name());
    if (level != 0 && level != 1) {
      throw call.place().error("the pin's level is not known; write it as in RST = 0; or RST = 1;");
    }
    return level == 1;
  }

  private void u8g2(Call call) {
    Matcher bytes = U8G2_BYTES.matcher(call.name());
    if (call.name().equals("U8X8_DLY")) {
      // u8g2 stores the delay in one byte.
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
      throw call.place().error("this is not one of u8g2's macros");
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
            && !(call.value(0) instanceof CValue.Known)
            && !(call.value(0) instanceof Pointer pointer && pointer.array().isArray())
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
