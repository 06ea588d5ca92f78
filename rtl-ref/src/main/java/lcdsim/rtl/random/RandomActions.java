package lcdsim.rtl.random;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.Random;
import lcdsim.Bus;
import lcdsim.chip.instruction.Instruction;
import lcdsim.io.Units;
import lcdsim.kernel.Time;
import lcdsim.rtl.random.CleanEdges.Transfer;
import lcdsim.session.Setup;

/** The things that a random program does by chance, one at a time. */
final class RandomActions {
  private static final int I2C_ADDRESSES = 128;

  private final ScriptBuilder script;
  private final Routines routines;
  private final Recipe recipe;
  private final Scope scope;
  private final Random random;
  private final Setup setup;
  private final Encoder encoder;

  /** Instructions are dealt like cards, so that a program has each before it has any twice. */
  private final Deque<Instruction> deck = new ArrayDeque<>();

  RandomActions(
      ScriptBuilder script, Routines routines, Recipe recipe, Scope scope, Random random) {
    this.script = script;
    this.routines = routines;
    this.recipe = recipe;
    this.scope = scope;
    this.random = random;
    setup = script.setup();
    encoder = new Encoder(setup.chip(), random);
  }

  void act() {
    if (setup.hasSlave() && routines.oneIn(5)) {
      addressOneChip(routines.oneOf(recipe.ownSettings(random)));
    }
    int dice = random.nextInt(100);
    if (dice < 54) {
      sendInstruction();
    } else if (dice < 67) {
      routines.accessRam();
    } else if (dice < 70) {
      routines.read(random.nextBoolean(), 3);
    } else if (dice < 74) {
      routines.query();
    } else if (dice < 83) {
      drivePins();
    } else if (dice < 88) {
      changeTemperature();
    } else if (dice < 91) {
      script.command(routines.noise(1));
    } else if (dice < 93) {
      script.data(routines.noise(1 + random.nextInt(3)));
    } else if (dice < 96) {
      routines.pauseForUpTo(0.1);
    } else if (dice < 97) {
      script.reset(routines.oneIn(3) ? Time.ns(1 + random.nextInt(6000)) : Time.us(20));
    } else {
      changeClocks();
    }
  }

  /** Sends it to the master or to the slave alone, and accesses its RAM. */
  void addressOneChip(Encoded instruction) {
    // An instruction left waiting would otherwise be completed in one chip only.
    script.command(recipe.pages().get(0), recipe.pages().get(0));
    boolean master = routines.oneIn(3);
    script.select(master, !master);
    routines.send(instruction);
    routines.accessRam();
    routines.query();
    script.selectAll();
  }

  /** Writes to and reads from each of the 128 addresses, the reserved ones too. */
  void tryEveryI2cAddress() {
    for (int address = 0; address < I2C_ADDRESSES; address++) {
      for (int value : List.of(random.nextInt(0x100), Transfer.READ)) {
        List<Integer> steps =
            CleanEdges.of(
                Bus.I2C,
                address,
                script.usesControlBytes(),
                List.of(new Transfer(false, value)),
                random);
        script.pins(PinTrouble.write(steps, setup));
        script.remark(
            (value == Transfer.READ ? "a read from" : "a write to")
                + " I2C address "
                + Units.hex(address));
      }
    }
  }

  void startExternalClock() {
    script.externalClock(random.nextInt(100, 2000));
  }

  private Instruction deal() {
    if (deck.isEmpty()) {
      List<Instruction> all = new ArrayList<>(script.chip().controller().table().instructions());
      Collections.shuffle(all, random);
      deck.addAll(all);
    }
    return deck.remove();
  }

  /**
   * Turns to a page that has it, mostly; otherwise the bytes mean what they mean where they land.
   */
  private Encoded prepare(Instruction instruction) {
    int page =
        routines.oneIn(3)
            ? random.nextInt(recipe.pages().size())
            : script.chip().controller().page();
    while (!instruction.isOnPage(page)) {
      page = (page + 1) % recipe.pages().size();
    }
    if (!routines.oneIn(12)) {
      routines.turnTo(page);
    }
    Encoded encoded = encoder.encode(instruction, page);
    return page != 0 || routines.oneIn(4)
        ? encoded
        : recipe
            .relatedParameters(encoded.opcode(), random)
            .map(related -> Encoded.of(encoded.opcode(), related))
            .orElse(encoded);
  }

  private void sendInstruction() {
    Instruction instruction = deal();
    Encoded encoded = prepare(instruction);
    script.command(encoded.opcode());
    script.remark(instruction.name());
    sendParameters(encoded.parameterBytes());
    if (!routines.oneIn(6)) {
      routines.readReply();
    }
    if (routines.oneIn(3)) {
      recipe.enabling(encoded, random).forEach(routines::send);
    }
  }

  private void sendParameters(int[] parameters) {
    boolean a0 = routines.parametersAreData();
    if (parameters.length == 0 || !routines.oneIn(6)) {
      script.write(a0, parameters);
      return;
    }
    int split = random.nextInt(parameters.length);
    script.write(a0, Arrays.copyOf(parameters, split));
    int[] rest = Arrays.copyOfRange(parameters, split, parameters.length);
    switch (random.nextInt(4)) {
      case 0 -> script.write(!a0, rest);
      case 1 -> {
        routines.read(random.nextBoolean(), 1);
        script.write(a0, rest);
      }
      case 2 -> {
        routines.pauseForUpTo(0.5);
        script.write(a0, rest);
      }
      default -> {} // The instruction is left waiting.
    }
  }

  private void drivePins() {
    PinTrouble trouble = routines.oneOf(List.of(PinTrouble.values()));
    List<Transfer> transfers = transfersWithAnEffect();
    boolean asI2c =
        trouble == PinTrouble.FOR_ANOTHER_CHIP && sharesPinsWithI2c() && random.nextBoolean();
    drivePins(trouble, transfers, asI2c ? Bus.I2C : setup.bus());
  }

  void drivePins(PinTrouble trouble, List<Transfer> meant, Bus protocol) {
    List<Transfer> transfers = new ArrayList<>(meant);
    int selects = protocol == Bus.I2C ? script.chip().i2cAddress() : script.selectPins();
    if (trouble == PinTrouble.FOR_ANOTHER_CHIP && setup.bus() == Bus.I2C) {
      // Another chip's data may look like our address.
      transfers.add(0, new Transfer(transfers.get(0).a0(), (selects | 1) << 1));
      selects ^= script.usesControlBytes() ? 1 << random.nextInt(7) : 2 << random.nextInt(6);
    }
    List<Integer> clean =
        CleanEdges.of(protocol, selects, script.usesControlBytes(), transfers, random);
    script.pins(PinTrouble.write(trouble.spoil(clean, setup.bus(), random), setup));
    script.remark(trouble.words());
  }

  private boolean sharesPinsWithI2c() {
    return setup.bus().dataLines() == 0
        && setup.bus() != Bus.I2C
        && setup.chip().buses().contains(Bus.I2C);
  }

  /** They change the picture or bring an answer, so it shows whether the chip took them. */
  private List<Transfer> transfersWithAnEffect() {
    List<Transfer> transfers = new ArrayList<>();
    routines.turnTo(0);
    if (routines.oneIn(3)) {
      Encoded encoded = prepare(deal());
      transfers.add(new Transfer(false, encoded.opcode()));
      encoded
          .parameters()
          .forEach(value -> transfers.add(new Transfer(routines.parametersAreData(), value)));
    } else if (!recipe.queries().isEmpty() && routines.oneIn(3)) {
      transfers.add(new Transfer(false, routines.oneOf(recipe.queries())));
    } else if (!recipe.openRam().isEmpty()) {
      transfers.add(new Transfer(false, routines.oneOf(recipe.openRam())));
    }
    for (int value : routines.noise(random.nextInt(2, 5))) {
      transfers.add(
          routines.oneIn(3)
              ? new Transfer(!routines.oneIn(3), Transfer.READ)
              : new Transfer(true, value));
    }
    return transfers;
  }

  /** Anywhere in the sensor's range, so that any bit of its code may change. */
  void jumpInTemperature() {
    if (scope.temperature()) {
      script.temperature(random.nextInt(-80, 176) / 2.0);
    }
  }

  private void changeTemperature() {
    if (scope.temperature()) {
      // Most are among the thresholds that a reset sets, in quarters of a degree.
      script.temperature(
          (routines.oneIn(3) ? random.nextInt(-180, 380) : random.nextInt(-50, 70)) / 4.0);
    }
  }

  void changeClocks() {
    if (setup.hasExternalClock() && random.nextBoolean()) {
      script.externalClock(0);
      script.pause(Time.us(1 + random.nextInt(100)));
      startExternalClock();
    } else {
      script.clock(
          setup.bus() == Bus.I2C ? random.nextInt(300, 3400) : random.nextInt(500, 20_000));
    }
  }
}
