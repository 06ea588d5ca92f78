package lcdsim.rtl.cosim;

import static java.util.stream.Collectors.joining;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import lcdsim.chip.Chip;
import lcdsim.chip.TransferListener;
import lcdsim.chip.instruction.Fields;
import lcdsim.chip.instruction.Instruction;
import lcdsim.chip.ram.PixelRam;
import lcdsim.chip.scan.FramePlan;
import lcdsim.chip.scan.MultiLineDrive;
import lcdsim.chip.scan.Scan;
import lcdsim.chip.scan.ScanWatcher;
import lcdsim.io.Units;
import org.jspecify.annotations.Nullable;

/**
 * Knows which RAM cells one chip's SEGs show, and the last write to each. The model runs ahead of
 * the comparison, so what it does is queued, and takes effect when the comparison has got there.
 */
final class RamHistory implements TransferListener, PixelRam.Listener, ScanWatcher {
  private static final int LINES_IN_A_GROUP = 4;

  private sealed interface Event permits Store, Selection {
    long time();
  }

  /** A transfer of display data, the {@code number}th since that instruction. */
  private record Write(long time, int data, long number, String instruction) {}

  private record Store(int cell, int value, Write write) implements Event {
    @Override
    public long time() {
      return write.time();
    }
  }

  /** The plan is null while the pads show no RAM. */
  private record Selection(long time, @Nullable FramePlan plan, int line) implements Event {}

  private final Chip chip;
  private final Scan scan;
  private final PixelRam ram;
  private final long origin;
  private final Deque<Event> queued = new ArrayDeque<>();
  private final @Nullable Store[] lastStores;
  private Write lastWrite = new Write(0, 0, 0, "power-on");
  private Selection lastQueued = new Selection(0, null, 0);
  private Selection selection = lastQueued;

  /** {@code origin} is the input's own time at the start of the run. */
  RamHistory(Chip chip, long origin) {
    this.chip = chip;
    this.origin = origin;
    scan = chip.scan();
    ram = scan.drive().ram();
    lastStores = new Store[ram.width() * ram.height()];
    chip.addListener(this);
    ram.addListener(this);
    scan.addWatcher(this);
  }

  /** The comparison has reached that time. */
  void advanceTo(long time) {
    while (!queued.isEmpty() && queued.element().time() <= time) {
      Event event = queued.remove();
      if (event instanceof Store store) {
        lastStores[store.cell()] = store;
      } else {
        selection = (Selection) event;
      }
    }
  }

  /** Lines of a report on the cells that a SEG shows with that COM, or else with those selected. */
  List<String> describe(int seg, OptionalInt com) {
    Map<String, List<Integer>> rowsByWrite = new LinkedHashMap<>();
    for (int row : rowsShown(com)) {
      Store store = lastStores[row * ram.width() + seg];
      rowsByWrite.computeIfAbsent(describe(store), words -> new ArrayList<>()).add(row);
    }
    List<String> lines = new ArrayList<>();
    rowsByWrite.forEach((write, rows) -> lines.add(describeCells(seg, rows) + "; " + write));
    return lines.isEmpty() ? List.of("RAM: the model shows none of it here") : lines;
  }

  @Override
  public void wrote(boolean a0, int value) {
    lastWrite =
        new Write(chip.board().now(), value, lastWrite.number() + 1, lastWrite.instruction());
  }

  @Override
  public void completed(Instruction instruction, Fields fields) {
    lastWrite = new Write(chip.board().now(), 0, 0, instruction.describe(fields));
  }

  @Override
  public void stored(int x, int y, int before, int after) {
    queued.add(new Store(y * ram.width() + x, after, lastWrite));
  }

  @Override
  public boolean wants(long from, long to) {
    return true;
  }

  @Override
  @SuppressWarnings("ReferenceEquality") // The scan keeps one plan until a register changes.
  public void padsChanged() {
    FramePlan plan = chip.isDriving() ? scan.plan().orElse(null) : null;
    if (plan != lastQueued.plan() || scan.line() != lastQueued.line()) {
      lastQueued = new Selection(chip.board().now(), plan, scan.line());
      queued.add(lastQueued);
    }
  }

  private int[] rowsShown(OptionalInt com) {
    FramePlan plan = selection.plan();
    if (plan == null || !plan.showsRam()) {
      return new int[0];
    }
    int first = selection.line();
    int end = first + (scan.drive() instanceof MultiLineDrive ? LINES_IN_A_GROUP : 1);
    return IntStream.range(0, plan.lines())
        .filter(
            line ->
                com.isPresent() ? plan.com(line) == com.getAsInt() : line >= first && line < end)
        .map(plan::row)
        .filter(row -> row != FramePlan.BLANK)
        .toArray();
  }

  private String describeCells(int seg, List<Integer> rows) {
    String numbers = rows.stream().map(String::valueOf).collect(joining(", "));
    String values =
        rows.stream()
            .map(row -> lastStores[row * ram.width() + seg])
            .map(store -> store == null ? "0" : Integer.toString(store.value()))
            .collect(joining(", "));
    return rows.size() == 1
        ? "RAM: row " + numbers + " of SEG" + seg + " holds " + values
        : "RAM: rows " + numbers + " of SEG" + seg + " hold " + values;
  }

  private String describe(@Nullable Store store) {
    if (store == null) {
      return "never written";
    }
    Write write = store.write();
    return "last written at "
        + Units.time(origin + write.time())
        + " by data "
        + Units.hex(write.data())
        + ", write "
        + write.number()
        + " after "
        + write.instruction();
  }
}
