package lcdsim.rtl.random;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.Function;
import lcdsim.Bus;
import lcdsim.chip.Chip;
import lcdsim.chip.ChipSpec;
import lcdsim.chip.instruction.Instruction;
import lcdsim.chip.instruction.InstructionTable;
import lcdsim.chip.scan.FramePlan;
import lcdsim.kernel.Time;
import lcdsim.session.Options;
import lcdsim.session.Setup;

/**
 * Writes a random script. It fills the RAM and starts the display; then come scenes of a few random
 * actions and a wait. A scene that leaves the glass blank is short, and is followed by the commands
 * that bring the picture back, since a fault of the scan shows only in a picture.
 */
public final class Generator {
  private static final int SCENES = 24;
  private static final int MOST_ACTIONS_IN_A_SCENE = 12;

  private final Random random;
  private final Setup setup;
  private final Recipe recipe;
  private final Encoder encoder;
  private final ScriptBuilder draft;
  private final Chip chip;
  private final InstructionTable table;
  private final boolean wideBus;
  private final boolean spi;

  /** Instructions are dealt like cards, so that a program has each before it has any twice. */
  private final Deque<Instruction> deck = new ArrayDeque<>();

  private Generator(ChipSpec spec, long seed, Options fixed) {
    // Random's own first values hardly differ between neighbouring seeds.
    random = new Random(new SplittableRandom(seed).nextLong());
    setup = new Setup(spec).bus(spec.buses().get(Math.floorMod(seed, spec.buses().size())).id());
    for (ChipSpec.Strap strap : spec.straps()) {
      setup.strap(
          strap.name(),
          switch (strap.name()) {
            case "MS" -> true;
            case "CLS" -> !oneIn(4);
            default -> random.nextBoolean();
          });
    }
    Bus bus = setup.apply(fixed).bus();
    recipe = Recipe.of(spec);
    encoder = new Encoder(spec, random);
    draft = new ScriptBuilder(setup);
    chip = draft.chip();
    table = chip.controller().table();
    wideBus = bus.dataLines() > Byte.SIZE;
    spi = bus == Bus.SPI4 || bus == Bus.SPI3;
  }

  /**
   * Consecutive seeds take the chip's buses in turn.
   *
   * @param fixed a bus and straps that are not left to chance; it may give nothing else
   */
  public static Program program(ChipSpec chip, long seed, Options fixed) {
    Generator generator = new Generator(chip, seed, fixed);
    generator.write();
    return new Program(chip.id() + "-" + seed + ".lcd", generator.draft.lines());
  }

  private void write() {
    if (!oneIn(8)) {
      draft.reset(Time.us(20));
    }
    if (setup.hasExternalClock()) {
      startExternalClock();
    }
    recipe.filler().fill(draft, this::noise, wideBus);
    showPicture();
    for (int scene = 0; scene < SCENES; scene++) {
      for (int actions = random.nextInt(MOST_ACTIONS_IN_A_SCENE); actions >= 0; actions--) {
        act();
      }
      if (!showsPicture()) {
        pauseForFrames(oneIn(4) ? 1.2 : 0.05);
        showPicture();
      }
      // Greys and polarity repeat only after several frames.
      pauseForFrames(oneIn(12) ? 5 : 1.6);
    }
  }

  private void act() {
    int dice = random.nextInt(100);
    if (dice < 62) {
      sendInstruction();
    } else if (dice < 76) {
      accessRam();
    } else if (dice < 82) {
      read(random.nextBoolean(), 3);
    } else if (dice < 88) {
      // Most are among the thresholds that a reset sets, in quarters of a degree.
      draft.temperature((oneIn(3) ? random.nextInt(-180, 380) : random.nextInt(-50, 70)) / 4.0);
    } else if (dice < 91) {
      draft.command(noise(1));
    } else if (dice < 93) {
      draft.data(noise(1 + random.nextInt(3)));
    } else if (dice < 96) {
      pauseForFrames(0.1);
    } else if (dice < 97) {
      draft.reset(oneIn(3) ? Time.ns(1 + random.nextInt(6000)) : Time.us(20));
    } else {
      changeBoard();
    }
  }

  private void sendInstruction() {
    if (deck.isEmpty()) {
      List<Instruction> all = new ArrayList<>(table.instructions());
      Collections.shuffle(all, random);
      deck.addAll(all);
    }
    Instruction instruction = deck.remove();
    int page = oneIn(3) ? random.nextInt(recipe.pages().size()) : chip.controller().page();
    while (!instruction.isOnPage(page)) {
      page = (page + 1) % recipe.pages().size();
    }
    // Otherwise the bytes mean whatever they mean on the page in force.
    if (!oneIn(12)) {
      turnTo(page);
    }
    int[] bytes = encoder.encode(instruction);
    Function<Random, int[]> related = page == 0 ? recipe.related().get(bytes[0]) : null;
    int[] parameters =
        related != null && !oneIn(4)
            ? related.apply(random)
            : Arrays.copyOfRange(bytes, 1, bytes.length);
    draft.command(bytes[0]);
    draft.remark(instruction.name());
    sendParameters(parameters);
    if (chip.reply().isPending() && !oneIn(6)) {
      read(true, 3);
    }
  }

  private void sendParameters(int[] parameters) {
    boolean a0 = table.parametersAreData();
    if (parameters.length == 0 || !oneIn(6)) {
      draft.write(a0, parameters);
      return;
    }
    int split = random.nextInt(parameters.length);
    draft.write(a0, Arrays.copyOf(parameters, split));
    int[] rest = Arrays.copyOfRange(parameters, split, parameters.length);
    switch (random.nextInt(4)) {
      case 0 -> draft.write(!a0, rest);
      case 1 -> {
        read(random.nextBoolean(), 1);
        draft.write(a0, rest);
      }
      case 2 -> {
        pauseForFrames(0.5);
        draft.write(a0, rest);
      }
      default -> {} // The instruction is left waiting.
    }
  }

  private void accessRam() {
    turnTo(0);
    if (!recipe.openRam().isEmpty() && !oneIn(6)) {
      draft.command(recipe.openRam().get(random.nextInt(recipe.openRam().size())));
    }
    for (int bursts = random.nextInt(3); bursts >= 0; bursts--) {
      // A long burst reaches the end of a row from anywhere in it.
      int most = oneIn(4) ? setup.chip().segs() : 8;
      if (spi || random.nextBoolean()) {
        draft.data(noise(1 + random.nextInt(most)));
      } else {
        read(true, most);
      }
    }
  }

  private void changeBoard() {
    if (setup.hasExternalClock() && random.nextBoolean()) {
      draft.externalClock(0);
      draft.pause(Time.us(1 + random.nextInt(100)));
      startExternalClock();
    } else if (setup.bus() == Bus.I2C && random.nextBoolean()) {
      int own = chip.i2cAddress();
      draft.i2cAddress(own ^ (2 << random.nextInt(6)));
      draft.write(random.nextBoolean(), noise(2));
      draft.i2cAddress(own);
    } else {
      draft.clock(setup.bus() == Bus.I2C ? random.nextInt(300, 3400) : random.nextInt(500, 20_000));
    }
  }

  private void startExternalClock() {
    draft.externalClock(random.nextInt(100, 2000));
  }

  private void read(boolean a0, int most) {
    draft.read(a0, 1 + random.nextInt(most), spi);
  }

  private void turnTo(int page) {
    // The first command may be taken as a parameter of an instruction that was left waiting.
    for (int tries = 0; tries < 2 && chip.controller().page() != page; tries++) {
      draft.command(recipe.pages().get(page));
    }
  }

  private boolean showsPicture() {
    return chip.isDriving() && chip.currentPlan().showsRam();
  }

  private void showPicture() {
    for (int tries = 0; tries < 2 && !showsPicture(); tries++) {
      turnTo(0);
      draft.command(recipe.show().stream().mapToInt(Integer::intValue).toArray());
    }
  }

  private void pauseForFrames(double most) {
    FramePlan plan = chip.currentPlan();
    double hertz = setup.hasExternalClock() ? draft.externalHertz() : plan.oscillatorHz();
    double frameNs = 1e9 * chip.scan().drive().ticksPerFrame(plan) / hertz;
    draft.pause(1000 * (1 + (long) (random.nextDouble() * most * frameNs)));
  }

  private int[] noise(int count) {
    return random.ints(count, 0, wideBus ? 1 << 16 : 1 << 8).toArray();
  }

  private boolean oneIn(int odds) {
    return random.nextInt(odds) == 0;
  }
}
