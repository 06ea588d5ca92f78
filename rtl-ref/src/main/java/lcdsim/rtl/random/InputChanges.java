package lcdsim.rtl.random;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import lcdsim.chip.instruction.Instruction;
import lcdsim.kernel.Time;
import lcdsim.rtl.random.CleanEdges.Transfer;

/**
 * Changes the chip's other inputs between an instruction and its effect: before each parameter,
 * each byte of a reply and each RAM access. That shows a design that uses an input when it should
 * use a latched copy, or that loses its place.
 */
final class InputChanges {
  /** Each program takes one instruction in this many. */
  private static final int SHARES = 5;

  private final ScriptBuilder script;
  private final Routines routines;
  private final RandomActions actions;
  private final Recipe recipe;
  private final Random random;

  InputChanges(
      ScriptBuilder script,
      Routines routines,
      RandomActions actions,
      Recipe recipe,
      Random random) {
    this.script = script;
    this.routines = routines;
    this.actions = actions;
    this.recipe = recipe;
    this.random = random;
  }

  /** The seed picks this program's share of the instructions that have parameters. */
  void play(long seed) {
    script.comment("inputs that change between an instruction and its effect");
    List<Runnable> harmless =
        List.of(
            actions::jumpInTemperature,
            this::talkToAnotherChip,
            actions::changeClocks,
            this::letTimePass);
    for (Runnable change : harmless) {
      duringReplies(change);
      duringRamAccesses(change);
    }
    routines.watch(1);

    List<Instruction> withParameters =
        script.chip().controller().table().instructions().stream()
            .filter(instruction -> !instruction.parameterPatterns().isEmpty())
            .toList();
    // The seed picks the bus too, so equal periods would keep an instruction to one bus.
    int shares = script.setup().chip().buses().size() == SHARES ? SHARES - 1 : SHARES;
    for (int i = Math.floorMod(seed, shares); i < withParameters.size(); i += shares) {
      duringParameters(withParameters.get(i), () -> harmless.forEach(Runnable::run));
      routines.watch(1);
    }

    duringReplies(this::reset);
    duringRamAccesses(this::reset);
    if (!withParameters.isEmpty()) {
      duringParameters(routines.oneOf(withParameters), this::reset);
    }
    routines.restart();
    routines.watch(1);
  }

  private void duringReplies(Runnable change) {
    for (int query : recipe.queries()) {
      recipe.enabling(Encoded.of(query), random).forEach(routines::send);
      routines.turnTo(0);
      script.command(query);
      for (int read = 0; read < 2; read++) {
        change.run();
        routines.read(script.chip().reply().isPending(), 1);
      }
    }
  }

  private void duringRamAccesses(Runnable change) {
    // Three transfers fill a column in every packing, and take a read past its dummy.
    for (int access = 0; access < 2; access++) {
      routines.turnTo(0);
      recipe.openRam().stream().skip(access).limit(1).forEach(script::command);
      for (int transfer = 0; transfer < 3; transfer++) {
        change.run();
        if (access == 0) {
          script.data(routines.noise(1));
        } else {
          routines.read(true, 1);
        }
      }
    }
  }

  private void duringParameters(Instruction instruction, Runnable change) {
    routines.showPicture();
    Encoded encoded = Encoder.legal(instruction, random);
    routines.turnTo(encoded.page());
    script.command(encoded.opcode());
    script.remark(instruction.name());
    for (int parameter : encoded.parameters()) {
      change.run();
      script.write(routines.parametersAreData(), parameter);
    }
    change.run();
    recipe.enabling(encoded, random).forEach(routines::send);
    routines.query();
    routines.writeRam();
  }

  /** Moves every bus pin but the select. */
  private void talkToAnotherChip() {
    List<Transfer> transfers =
        IntStream.of(routines.noise(2))
            .mapToObj(value -> new Transfer(random.nextBoolean(), value))
            .toList();
    actions.drivePins(PinTrouble.FOR_ANOTHER_CHIP, transfers, script.setup().bus());
  }

  private void letTimePass() {
    routines.pauseForUpTo(0.05);
  }

  private void reset() {
    script.reset(Time.us(20));
  }
}
