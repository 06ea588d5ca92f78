package lcdsim.rtl.random;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import lcdsim.bus.Pins;
import lcdsim.chip.Chip;
import lcdsim.chip.scan.FramePlan;
import lcdsim.kernel.Time;
import lcdsim.rtl.cosim.SteadyPictures;
import lcdsim.session.Setup;

/** The steps that the parts of a random program share, each fitted to the state of the chip. */
final class Routines {
  /** DC is compared by frames only where the polarities repeat within so many. */
  private static final int MAX_FRAMES_HELD = 8;

  private final ScriptBuilder script;
  private final Recipe recipe;
  private final Random random;
  private final Setup setup;
  private final boolean holdsPictures;
  private final boolean spi;

  Routines(ScriptBuilder script, Recipe recipe, Random random, boolean holdsPictures) {
    this.script = script;
    this.recipe = recipe;
    this.random = random;
    this.holdsPictures = holdsPictures;
    setup = script.setup();
    spi = Pins.isSpi(setup.bus());
  }

  /** Sends it as it should be sent, and tells whether the chip took it so. */
  boolean send(Encoded instruction) {
    // The first try may be taken as a parameter of an instruction that was left waiting.
    for (int tries = 0; tries < 2; tries++) {
      turnTo(instruction.page());
      script.command(instruction.opcode());
      script.write(parametersAreData(), instruction.parameterBytes());
      if (script.hasJustCompleted(instruction)) {
        readReply();
        script.data(instruction.data().stream().mapToInt(Integer::intValue).toArray());
        script.read(true, instruction.reads(), spi);
        return true;
      }
    }
    return false;
  }

  boolean parametersAreData() {
    return script.chip().controller().table().parametersAreData();
  }

  void turnTo(int page) {
    for (int tries = 0; tries < 2 && script.chip().controller().page() != page; tries++) {
      script.command(recipe.pages().get(page));
    }
  }

  void readReply() {
    if (script.chip().reply().isPending()) {
      script.read(true, oneIn(3) ? 1 + random.nextInt(3) : 2, spi);
    }
  }

  void read(boolean a0, int max) {
    script.read(a0, 1 + random.nextInt(max), spi);
  }

  /** Writes and reads in any order, after any of the commands that open the RAM or after none. */
  void accessRam() {
    turnTo(0);
    if (!recipe.openRam().isEmpty() && !oneIn(6)) {
      script.command(oneOf(recipe.openRam()));
    }
    for (int bursts = random.nextInt(4); bursts >= 0; bursts--) {
      // A long burst reaches the end of a row from anywhere in it.
      int max = oneIn(4) ? setup.chip().segs() : 8;
      if (spi || random.nextBoolean()) {
        script.data(noise(1 + random.nextInt(max)));
      } else {
        read(true, max);
      }
    }
  }

  /** Writes from the present address, far enough to wrap in a small window. */
  void writeRam() {
    turnTo(0);
    recipe.openRam().stream().limit(1).forEach(script::command);
    script.data(noise(random.nextInt(3, 20)));
  }

  /** Reads what the chip tells of its registers. */
  void query() {
    script.read(false, 2, spi);
    List<Integer> queries = new ArrayList<>(recipe.queries());
    Collections.shuffle(queries, random);
    for (int query : queries) {
      send(Encoded.of(query));
      script.read(false, 1, spi);
    }
  }

  /** Back to the reset values, but with the whole RAM on show. */
  void restart() {
    script.reset(Time.us(20));
    recipe.fullDuty().forEach(this::send);
    showPicture();
  }

  boolean showsPicture() {
    return script.chips().stream()
        .allMatch(chip -> chip.isDriving() && chip.currentPlan().showsRam());
  }

  void showPicture() {
    for (int tries = 0; tries < 2 && !showsPicture(); tries++) {
      turnTo(0);
      script.command(recipe.show().stream().mapToInt(Integer::intValue).toArray());
    }
  }

  /** Waits until the present settings have been on the pads for that many frames. */
  void watch(double frames) {
    if (holdsPictures) {
      script.pause(
          wholeNanoseconds((double) SteadyPictures.holdPs(script.chip(), MAX_FRAMES_HELD)));
      return;
    }
    Chip chip = script.chips().get(0);
    double restOfFrame =
        chip.scan()
            .plan()
            .map(old -> lengthOf(old) * (1 - chip.scan().tickInFrame() / ticksOf(old)))
            .orElse(0.0);
    script.pause(wholeNanoseconds(restOfFrame + frames * lengthOf(chip.currentPlan())));
  }

  /** Ends at a random moment of the frame. */
  void pauseForUpTo(double frames) {
    script.pause(
        wholeNanoseconds(random.nextDouble() * frames * lengthOf(script.chip().currentPlan())));
  }

  int[] noise(int count) {
    return random.ints(count, 0, script.isWide() ? 1 << 16 : 1 << 8).toArray();
  }

  boolean oneIn(int odds) {
    return random.nextInt(odds) == 0;
  }

  <T> T oneOf(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }

  private double lengthOf(FramePlan plan) {
    return 1e12
        * ticksOf(plan)
        / (setup.hasExternalClock() ? script.externalHertz() : plan.oscillatorHz());
  }

  private double ticksOf(FramePlan plan) {
    return (double) script.chip().scan().drive().ticksPerFrame(plan);
  }

  private static long wholeNanoseconds(double ps) {
    return 1000 * (1 + (long) (ps / 1000));
  }
}
