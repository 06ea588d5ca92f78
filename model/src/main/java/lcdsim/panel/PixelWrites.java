package lcdsim.panel;

import java.util.ArrayList;
import java.util.List;
import lcdsim.chip.Chip;
import lcdsim.chip.TransferListener;
import lcdsim.chip.ram.PixelRam;
import lcdsim.io.Units;

/** Remembers, for each pixel of a chip's RAM, the write that last stored it. */
public final class PixelWrites implements TransferListener, PixelRam.Listener {
  private final Chip chip;
  private final long origin;
  private final int width;
  private final long[] times;
  private final int[] values;
  private final int[] places;
  private int value;
  private int place;

  /** {@code origin} is the input's own time at the simulation's time 0. */
  private PixelWrites(Chip chip, long origin) {
    this.chip = chip;
    this.origin = origin;
    PixelRam ram = chip.scan().drive().ram();
    width = ram.width();
    times = new long[width * ram.height()];
    values = new int[times.length];
    places = new int[times.length];
  }

  /** Watches each chip from now on. */
  public static List<PixelWrites> watch(List<Chip> chips, long origin) {
    List<PixelWrites> all = new ArrayList<>();
    for (Chip chip : chips) {
      PixelWrites writes = new PixelWrites(chip, origin);
      chip.addListener(writes);
      chip.scan().drive().ram().addListener(writes);
      all.add(writes);
    }
    return all;
  }

  @Override
  public void wrote(boolean a0, int written) {
    value = written;
    place = a0 ? place + 1 : 0;
  }

  @Override
  public void stored(int x, int y, int before, int after) {
    int pixel = y * width + x;
    times[pixel] = chip.board().now();
    values[pixel] = value;
    places[pixel] = place;
  }

  /** In the input's own time. */
  long timeOf(int x, int y) {
    return origin + times[y * width + x];
  }

  /** As in {@code data 7Eh at 12 ms, number 5 after its command}. */
  String describe(int x, int y) {
    return "data "
        + Units.hex(values[y * width + x])
        + " at "
        + Units.time(timeOf(x, y))
        + ", number "
        + places[y * width + x]
        + " after its command";
  }
}
