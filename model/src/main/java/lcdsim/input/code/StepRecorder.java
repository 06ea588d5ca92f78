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
  private static final int MAX_STEPS = 500_000;

  /** The smallest buffer of Arduino's Wire, which drops what does not fit. */
  private static final int MAX_WIRE_BYTES = 32;

  /** A state to go back to. */
  record Mark(
      int steps,
      int readings,
      @Nullable Boolean a0,
      boolean isDeselected,
      @Nullable CToken resetFell,
      long lowPs,
      int i2cStart) {}

  private record Reading(String name, String meaning) {}

  private final List<CodeStep> steps = new ArrayList<>();
  private final List<Reading> readings = new ArrayList<>();
  private @Nullable Boolean a0;
  private boolean isDeselected;
  private @Nullable CToken resetFell;
  private long lowPs;

  /** The index of the step that began the open I2C transfer, or -1. */
  private int i2cStart = -1;

  private long effects;
  private long nops;

  Mark mark() {
    return new Mark(steps.size(), readings.size(), a0, isDeselected, resetFell, lowPs, i2cStart);
  }

  void backTo(Mark mark) {
    steps.subList(mark.steps(), steps.size()).clear();
    readings.subList(mark.readings(), readings.size()).clear();
    a0 = mark.a0();
    isDeselected = mark.isDeselected();
    resetFell = mark.resetFell();
    lowPs = mark.lowPs();
    i2cStart = mark.i2cStart();
  }

  /** Counts up with each step, pin change and access to hardware. */
  long effects() {
    return effects;
  }

  void touchHardware() {
    effects++;
  }

  /** Counts up with each nop, so that a loop of nothing else is known as a delay. */
  long nops() {
    return nops;
  }

  void nop() {
    nops++;
  }

  long waitedPs() {
    return steps.stream().filter(s -> s.action() == Action.WAIT).mapToLong(CodeStep::value).sum();
  }

  boolean hasMoreThanDelays() {
    return resetFell != null || steps.stream().anyMatch(step -> step.action() != Action.WAIT);
  }

  void waitIfAny(long ps, CToken place) {
    if (ps > 0) {
      add(Action.WAIT, ps, place);
    }
  }

  void add(Action action, long value, CToken place) {
    effects++;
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
    if (steps.size() == MAX_STEPS) {
      throw place.error("the code is over the limit of " + MAX_STEPS + " transfers and delays");
    }
    if (isInI2cTransfer() && action != Action.I2C_STOP) {
      checkWithinI2cTransfer(action, place);
    }
    i2cStart =
        action == Action.I2C_START ? steps.size() : action == Action.I2C_STOP ? -1 : i2cStart;
    steps.add(new CodeStep(action, value, place));
  }

  /** Wire only collects the bytes, and sends them at endTransmission. */
  private void checkWithinI2cTransfer(Action action, CToken place) {
    if (action != Action.COMMAND) {
      throw place.error("the I2C transfer before this is not ended, so nothing of it is sent yet");
    } else if (steps.size() - i2cStart > MAX_WIRE_BYTES) {
      throw place.error("this transfer has over 32 bytes, which Wire drops on some boards");
    }
  }

  boolean isInI2cTransfer() {
    return i2cStart >= 0;
  }

  void setPin(CallKind pin, boolean high, CToken place) {
    effects++;
    if (pin == CallKind.A0_PIN) {
      a0 = high;
    } else if (pin == CallKind.CS_PIN) {
      isDeselected = high;
    } else if (!high && resetFell == null) {
      resetFell = place;
      lowPs = 0;
    } else if (high && resetFell != null) {
      resetFell = null;
      add(Action.RESET, lowPs, place);
    }
  }

  /** The level of the A0 pin, or null if it is not known. */
  @Nullable Boolean a0() {
    return a0;
  }

  boolean isDeselected() {
    return isDeselected;
  }

  /** After a function that is read by its name, the level of A0 is not known. */
  void forgetA0() {
    a0 = null;
  }

  void read(String name, String meaning) {
    Reading reading = new Reading(name, meaning);
    if (!readings.contains(reading)) {
      readings.add(reading);
    }
  }

  List<CodeStep> steps() {
    return steps;
  }

  /** Refuses code that stops half way through a reset or a transfer. */
  void requireComplete() {
    if (resetFell != null) {
      throw resetFell.error("reset goes low here and is never released");
    } else if (isInI2cTransfer()) {
      throw steps
          .get(i2cStart)
          .place()
          .error("this I2C transfer is never ended, so it is not sent");
    }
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
