package lcdsim.chip;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import lcdsim.chip.instruction.Instruction;
import lcdsim.chip.instruction.InstructionTable;
import lcdsim.chip.ram.AddressWindow;
import lcdsim.chip.scan.Drive;
import lcdsim.chip.scan.FramePlan;
import lcdsim.io.Units;

/**
 * Collects a controller's settings. Each names the instructions that set it, the usual one first.
 */
public final class Settings {
  private final InstructionTable table;
  private final Drive drive;
  private final FramePlan plan;
  private final Map<Setting.Kind, Setting> byKind = new EnumMap<>(Setting.Kind.class);
  private final Map<Setting.Kind, List<Instruction>> setBy = new EnumMap<>(Setting.Kind.class);
  private int showRamCommand;

  Settings(InstructionTable table, Drive drive, FramePlan plan) {
    this.table = table;
    this.drive = drive;
    this.plan = plan;
  }

  public void add(Setting.Kind kind, double number, String words, String... instructions) {
    List<Instruction> setters = new ArrayList<>();
    for (String name : instructions) {
      setters.add(table.named(name));
    }
    setBy.put(kind, setters);
    byKind.put(kind, new Setting(kind, number, words, setters.get(0).title(), anyHasRun(setters)));
  }

  public void number(Setting.Kind kind, int number, String... instructions) {
    add(kind, number, Integer.toString(number), instructions);
  }

  public void onOrOff(Setting.Kind kind, boolean on, String... instructions) {
    add(kind, on ? 1 : 0, on ? "on" : "off", instructions);
  }

  public void vop(double volts, String... instructions) {
    add(Setting.Kind.VOP, volts, Units.volts(volts), instructions);
  }

  public void bias(int ratio, String instruction) {
    add(Setting.Kind.BIAS, ratio, "1/" + ratio, instruction);
  }

  public void duty(String... instructions) {
    add(Setting.Kind.DUTY, plan.lines(), "1/" + plan.lines(), instructions);
  }

  /** The duty and the frame rate of a chip on which those straps choose both. */
  public void strappedDuty(List<String> straps) {
    String source = "the straps " + String.join(", ", straps);
    byKind.put(
        Setting.Kind.DUTY,
        new Setting(Setting.Kind.DUTY, plan.lines(), "1/" + plan.lines(), source, true));
    byKind.put(
        Setting.Kind.FRAME_RATE,
        new Setting(Setting.Kind.FRAME_RATE, frameHz(), frameRateInWords(), source, true));
  }

  /** For an instruction whose lowest command code shows the RAM again. */
  public void allPixelsOn(boolean on, String instruction) {
    int undo = Instruction.bitsMarked(table.named(instruction).pattern(), '1');
    allPixels(on ? 1 : 0, on ? "on" : "off", instruction, undo);
  }

  /** {@code undo} is the command that shows the RAM again. */
  public void allPixels(int number, String words, String instruction, int undo) {
    add(Setting.Kind.ALL_PIXELS, number, words, instruction);
    showRamCommand = undo;
  }

  public void addressOrder(boolean downFirst, String instruction) {
    add(
        Setting.Kind.ADDRESS_ORDER,
        downFirst ? 1 : 0,
        downFirst ? "down first" : "across first",
        instruction);
  }

  /** A window whose column addresses hold three pixels each. */
  public void window(AddressWindow window, String columnInstruction, String rowInstruction) {
    int pixels = 3 * window.width();
    add(
        Setting.Kind.WINDOW_COLUMNS,
        pixels,
        window.columns() + " (" + pixels + " pixels)",
        columnInstruction);
    add(Setting.Kind.WINDOW_ROWS, window.height(), window.rows(), rowInstruction);
  }

  public void inversion(String... instructions) {
    add(
        Setting.Kind.INVERSION,
        plan.inversion().selections(),
        plan.inversion().describe(),
        instructions);
  }

  public void frameRate(String... instructions) {
    add(Setting.Kind.FRAME_RATE, frameHz(), frameRateInWords(), instructions);
  }

  private double frameHz() {
    return (double) plan.oscillatorHz() / drive.ticksPerFrame(plan);
  }

  private String frameRateInWords() {
    return Units.trimmed(frameHz(), 1) + " Hz";
  }

  int showRamCommand() {
    return showRamCommand;
  }

  List<Setting> list() {
    return List.copyOf(byKind.values());
  }

  /** Marks a setting as back at its reset value. */
  void forgetWrites(Setting.Kind kind) {
    for (Instruction instruction : setBy.getOrDefault(kind, List.of())) {
      instruction.setHasRun(false);
    }
  }

  Map<Setting.Kind, List<Instruction>> instructionsByKind() {
    return setBy;
  }

  static boolean anyHasRun(List<Instruction> instructions) {
    for (Instruction instruction : instructions) {
      if (instruction.hasRun()) {
        return true;
      }
    }
    return false;
  }
}
