package lcdsim.rtl.random;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.SplittableRandom;
import lcdsim.Bus;
import lcdsim.chip.ChipSpec;
import lcdsim.chip.instruction.InstructionTable;
import lcdsim.kernel.Time;
import lcdsim.session.Setup;

/**
 * Writes a random script. It fills the RAM and starts the display. Then come scenes of two kinds: a
 * few random actions and a wait, and a corner followed by all that could show its effect. A lost
 * picture is soon brought back, since a fault of the scan shows only in a picture. Last come every
 * I2C address and the {@link InputChanges}.
 */
public final class Generator {
  /** Seeds 1 to 20 share all corners out among them, as do 21 to 40, and so on. */
  static final int PROGRAMS_IN_A_ROUND = 20;

  private static final int RANDOM_SCENES = 20;
  private static final int MAX_ACTIONS_IN_A_SCENE = 14;

  private final Random random;
  private final Scope scope;
  private final Setup setup;
  private final Recipe recipe;
  private final ScriptBuilder script;
  private final Routines routines;
  private final RandomActions actions;
  private final Set<String> cornersMade = new HashSet<>();

  private Generator(ChipSpec spec, long seed, Scope scope) {
    this.scope = scope;
    // Random's own first values hardly differ between neighbouring seeds.
    random = new Random(new SplittableRandom(seed).nextLong());
    setup = boardOf(spec, seed);
    recipe = Recipe.of(spec);
    script = new ScriptBuilder(setup);
    routines = new Routines(script, recipe, random, scope.holdsPictures());
    actions = new RandomActions(script, routines, recipe, scope, random);
  }

  /** Consecutive seeds take the chip's buses in turn. */
  public static Program program(ChipSpec chip, long seed, Scope scope) {
    Generator generator = new Generator(chip, seed, scope);
    generator.write(seed);
    return new Program(
        chip.id() + "-" + seed + ".lcd", generator.script.lines(), generator.cornersMade);
  }

  static List<Corner> allCorners(ChipSpec chip, InstructionTable table) {
    List<Corner> corners = new ArrayList<>(FieldCorners.of(table));
    Recipe recipe = Recipe.of(chip);
    corners.addAll(OpcodeCorners.of(table, recipe));
    corners.addAll(recipe.corners());
    return corners;
  }

  private Setup boardOf(ChipSpec spec, long seed) {
    Setup board =
        new Setup(spec).bus(spec.buses().get(Math.floorMod(seed, spec.buses().size())).id());
    boolean pair = scope.fixed().slave || (scope.slave() && seed % 4 == 0);
    for (ChipSpec.Strap strap : spec.straps().stream().limit(scope.straps()).toList()) {
      board.strap(
          strap.name(),
          switch (strap.name()) {
            case "MS" -> true;
            case "CLS" -> pair || !scope.externalClock() || random.nextInt(4) != 0;
            default -> random.nextBoolean();
          });
    }
    board.apply(scope.fixed());
    return pair && !board.hasExternalClock() ? board.withSlave() : board;
  }

  private List<Corner> cornersOf(long seed) {
    List<Corner> all = allCorners(setup.chip(), script.chip().controller().table());
    Collections.shuffle(all, new Random(Math.floorDiv(seed - 1, PROGRAMS_IN_A_ROUND)));
    int place = Math.floorMod(seed - 1, PROGRAMS_IN_A_ROUND);
    return all.subList(
        place * all.size() / PROGRAMS_IN_A_ROUND, (place + 1) * all.size() / PROGRAMS_IN_A_ROUND);
  }

  private void write(long seed) {
    if (!routines.oneIn(8)) {
      script.reset(Time.us(20));
    }
    if (setup.hasExternalClock()) {
      actions.startExternalClock();
    }
    fillRam();
    List<Runnable> scenes = new ArrayList<>();
    cornersOf(seed).forEach(corner -> scenes.add(() -> playCorner(corner)));
    // A picture that is held takes many frames, so there are fewer.
    scenes.addAll(
        Collections.nCopies(
            RANDOM_SCENES / (scope.holdsPictures() ? 2 : 1), this::playRandomScene));
    // The garbled picture of a slave out of step depends on the selection matrix.
    if (setup.hasSlave() && !scope.holdsPictures()) {
      recipe.ownTimings(random).forEach(timing -> scenes.add(() -> playPairOutOfStep(timing)));
    }
    Collections.shuffle(scenes, random);
    scenes.forEach(Runnable::run);
    // Whatever went astray in the RAM is on show at last.
    routines.restart();
    routines.watch(1);

    if (setup.bus() == Bus.I2C) {
      actions.tryEveryI2cAddress();
      routines.restart();
    }
    new InputChanges(script, routines, actions, recipe, random).play(seed);
  }

  private void fillRam() {
    for (int chip = 0; chip < script.chips().size(); chip++) {
      script.select(chip == 0, chip == 1);
      recipe.fill(script, routines::noise);
    }
    script.selectAll();
    recipe.fullDuty().forEach(routines::send);
    routines.showPicture();
  }

  private void playRandomScene() {
    for (int left = random.nextInt(MAX_ACTIONS_IN_A_SCENE); left >= 0; left--) {
      actions.act();
    }
    if (!routines.showsPicture()) {
      pause(routines.oneIn(4) ? 1.2 : 0.05);
      routines.showPicture();
    }
    // Greys and polarity repeat only after several frames.
    pause(routines.oneIn(12) ? 5 : 1.6);
  }

  private void playPairOutOfStep(Encoded timing) {
    routines.restart();
    pause(1.2);
    actions.addressOneChip(timing);
    pause(3);
    routines.showPicture();
    pause(2);
    routines.restart();
  }

  private void pause(double maxFrames) {
    if (scope.holdsPictures()) {
      routines.watch(1);
    } else {
      routines.pauseForUpTo(maxFrames);
    }
  }

  private void playCorner(Corner corner) {
    // Earlier settings, such as a short duty, may hide the effect; or they may be what it takes.
    if (corner.needsReset() || random.nextBoolean()) {
      routines.restart();
    }
    routines.showPicture();
    script.comment(corner.name());
    Corner.Setting setting = corner.setting().apply(random);
    boolean taken = true;
    for (Encoded instruction : setting.instructions()) {
      taken &= routines.send(instruction);
      recipe.enabling(instruction, random).forEach(routines::send);
    }
    if (taken && (scope.temperature() || setting.temperatures().isEmpty())) {
      cornersMade.add(corner.name());
    }
    routines.query();
    routines.writeRam();
    routines.accessRam();
    for (double celsius : scope.temperature() ? setting.temperatures() : List.<Double>of()) {
      script.temperature(celsius);
      routines.watch(0.1);
    }
    setting.afterwards().forEach(routines::send);
    routines.watch(routines.oneIn(6) ? 4 : 1.05);
  }
}
