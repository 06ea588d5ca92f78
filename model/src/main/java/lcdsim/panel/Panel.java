package lcdsim.panel;

import java.util.Arrays;
import java.util.Optional;
import lcdsim.chip.scan.DriveRating;

/** The user's glass: which SEG pad each column is wired to, and which COM pad each row. */
public final class Panel {
  private final int[] segs;
  private final int[] coms;
  private final boolean described;

  private final Optional<DriveRating> rating;

  Panel(int[] segs, int[] coms, boolean described, Optional<DriveRating> rating) {
    this.rating = rating;
    this.segs = segs;
    this.coms = coms;
    this.described = described;
  }

  /** Every pad, in order. */
  public static Panel whole(int segCount, int comCount) {
    return new Panel(run(0, segCount), run(0, comCount), false, Optional.empty());
  }

  /** A glass from a description such as {@code 240x160 offset=48,0}; see docs/guides/panels.md. */
  public static Panel describedBy(String description, int segCount, int comCount) {
    return new PanelParser(segCount, comCount).parse(description);
  }

  static int[] run(int first, int count) {
    int[] pads = new int[count];
    Arrays.setAll(pads, i -> first + i);
    return pads;
  }

  public int width() {
    return segs.length;
  }

  public int height() {
    return coms.length;
  }

  public int seg(int x) {
    return segs[x];
  }

  public int com(int y) {
    return coms[y];
  }

  /** The drive that the glass was made for, if the user said. */
  public Optional<DriveRating> rating() {
    return rating;
  }

  /** Whether the user said what the glass is. */
  public boolean isDescribed() {
    return described;
  }
}
