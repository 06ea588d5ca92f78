package lcdsim.input.code;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import lcdsim.input.code.CodeStep.Action;
import lcdsim.io.Units;
import org.jspecify.annotations.Nullable;

/** Collects the steps of the code, the levels of its control pins, and how its names were read. */
final class StepRecorder {
  static final int MOST_STEPS = 500_000;
  private static final int NOT_SET = -1;

  /** A state to go back to. */
  record Mark(
      int steps,
      int readings,
      int a0,
      int select,
      @Nullable CToken resetFell,
      long lowPs,
      boolean inI2c) {}

  private record Reading(String name, String meaning) {}

  private final List<CodeStep> steps = new ArrayList<>();
  private final List<Reading> readings = new ArrayList<>();
  private int a0 = NOT_SET;
  private int select = NOT_SET;
  private @Nullable CToken resetFell;
  private long lowPs;
  private boolean inI2c;

  Mark mark() {
    return new Mark(steps.size(), readings.size(), a0, select, resetFell, lowPs, inI2c);
  }

  void backTo(Mark mark) {
    steps.subList(mark.steps(), steps.size()).clear();
    readings.subList(mark.readings(), readings.size()).clear();
    a0 = mark.a0();
    select = mark.select();
    resetFell = mark.resetFell();
    lowPs = mark.lowPs();
    inI2c = mark.inI2c();
  }

  /** Whether what has happened since the mark could be all that a call of that kind does. */
  boolean hasActedSince(Mark mark, @Nullable CallKind kind) {
    List<CodeStep> added = steps.subList(mark.steps(), steps.size());
    if (kind == CallKind.DELAY_MS || kind == CallKind.DELAY_US) {
      return !added.isEmpty() || lowPs != mark.lowPs();
    }
    return added.stream().anyMatch(step -> step.action() != Action.WAIT);
  }

  void add(Action action, long value, CToken place) {
    if (resetFell != null && action == Action.WAIT) {
      lowPs = Math.min(lowPs + value, Units.MAX_TIME);
      return;
    }
    if (resetFell != null) {
      throw place.error(
          "reset has been low since line "
              + resetFell.line()
              + ", so this is lost; release it first");
    }
    if (steps.size() == MOST_STEPS) {
      throw place.error("the code is over the limit of " + MOST_STEPS + " transfers and delays");
    }
    inI2c = action == Action.I2C_START || (inI2c && action != Action.I2C_STOP);
    steps.add(new CodeStep(action, value, place));
  }

  /** What a byte is that the call puts on the bus as the pins stand. */
  Action actionOfByte(Call call) {
    if (inI2c) {
      return Action.COMMAND; // The address carries A0.
    }
    if (a0 == NOT_SET) {
      throw call.needsKind(
          "nothing before this byte sets A0", "cmd or =data, if it sends only those");
    }
    if (select == 1) {
      throw call.needsKind("the chip is not selected here", "ignore, if it is for another device");
    }
    return a0 == 0 ? Action.COMMAND : Action.DATA;
  }

  void setPin(CallKind pin, boolean high, CToken place) {
    if (pin == CallKind.A0_PIN) {
      a0 = high ? 1 : 0;
    } else if (pin == CallKind.CS_PIN) {
      select = high ? 1 : 0;
    } else if (!high && resetFell == null) {
      resetFell = place;
      lowPs = 0;
    } else if (high && resetFell != null) {
      resetFell = null;
      add(Action.RESET, lowPs, place);
    }
  }

  boolean isA0Low() {
    return a0 == 0;
  }

  /** A function that is read by its name leaves A0 at a level of its own. */
  void forgetA0() {
    a0 = NOT_SET;
  }

  void read(String name, String meaning) {
    Reading reading = new Reading(name, meaning);
    if (!readings.contains(reading)) {
      readings.add(reading);
    }
  }

  List<CodeStep> finish() {
    if (resetFell != null) {
      throw resetFell.error("reset goes low here and is never released");
    }
    return steps;
  }

  /** A sentence for each way in which names were read. */
  List<String> readings() {
    Map<String, List<String>> names = new LinkedHashMap<>();
    for (Reading reading : readings) {
      names.computeIfAbsent(reading.meaning(), meaning -> new ArrayList<>()).add(reading.name());
    }
    List<String> sentences = new ArrayList<>();
    names.forEach(
        (meaning, list) ->
            sentences.add("Read " + String.join(", ", list) + " as " + meaning + "."));
    return sentences;
  }
}
