package lcdsim.chip.st7565;

import static lcdsim.kernel.Time.ns;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import lcdsim.Bus;
import lcdsim.check.timing.AcTables;
import lcdsim.chip.Board;
import lcdsim.chip.ChipSpec;
import lcdsim.chip.Controller;
import lcdsim.chip.InputRatings;
import lcdsim.chip.st7565.Member.Feature;

/** The datasheet figures of one chip of the ST7565 family. */
public final class St7565 implements ChipSpec {
  public static final St7565 ST7565R = new St7565(Member.ST7565R, "");
  public static final St7565 ST7567 = new St7565(Member.ST7567, "");
  public static final St7565 ST7567S = new St7565(Member.ST7567S, "");
  public static final St7565 UC1701 = new St7565(Member.UC1701, "");

  static final int SEGS = 132;

  /** Without the icon line. */
  static final int ROWS = 64;

  private final Member member;

  /** The chip that the user named, if that has no model of its own; else empty. */
  private final String standsInFor;

  private St7565(Member member, String standsInFor) {
    this.member = member;
    this.standsInFor = standsInFor;
  }

  /** An equal chip, whose reports say that it stands in for that relative. */
  public St7565 standingInFor(String relative) {
    return new St7565(member, relative);
  }

  @Override
  public String title() {
    return member.name();
  }

  @Override
  public String standInNote() {
    return standsInFor.isEmpty()
        ? ""
        : "The " + standsInFor + " is modelled as the " + title() + ", whose datasheet may differ.";
  }

  @Override
  public List<String> docPages() {
    return List.of(id(), "st7565-family");
  }

  @Override
  public int segs() {
    return SEGS;
  }

  @Override
  public int coms() {
    return ROWS + 1;
  }

  @Override
  public String summary() {
    return "one line at a time, with an icon line";
  }

  @Override
  public List<Bus> buses() {
    return member.buses;
  }

  @Override
  public List<Strap> straps() {
    List<Strap> straps = new ArrayList<>();
    for (String name : member.dutyStraps) {
      straps.add(new Strap(name, false));
    }
    if (member.has(Feature.EXTERNAL_CLOCK_AND_RAILS)) {
      straps.add(new Strap("CLS", true));
    }
    if (member.has(Feature.SERIAL_READS)) {
      for (String name : List.of("SA0", "SA1", "ID0", "ID1", "ID2", "ID3")) {
        straps.add(new Strap(name, true));
      }
    }
    return straps;
  }

  @Override
  public Ratings ratings() {
    return member.ratings;
  }

  @Override
  public InputRatings inputRatings(Bus bus, double vdd) {
    InputRatings levels =
        switch (member) {
          case ST7565R -> InputRatings.of(vdd, 0.2, 0.3);
          case ST7567 -> InputRatings.of(vdd, 0.3, 0.3);
          case ST7567S -> InputRatings.of(vdd, 0.3, 0.3).cappedAt(3.6);
          case UC1701 -> InputRatings.of(vdd, 0.2, 0.4).cappedAt(vdd + 0.3);
        };
    return member == Member.UC1701 || bus == Bus.I2C
        ? levels
        : levels.withEdges(0, ns(15), vdd, 0.2);
  }

  @Override
  public List<String> externalRails() {
    return member.has(Feature.EXTERNAL_CLOCK_AND_RAILS)
        ? List.of("VOUT", "V0", "V1", "V2", "V3", "V4")
        : List.of();
  }

  @Override
  public Map<String, BuiltInPanel> panels() {
    return Glasses.of(member);
  }

  @Override
  public boolean takesA0FromI2cAddress() {
    return false;
  }

  @Override
  public boolean hasIconLine() {
    return true;
  }

  @Override
  public int promBits() {
    return 0;
  }

  @Override
  public Controller create(Board board) {
    return new St7565Controller(board, member);
  }

  @Override
  public AcTables acTables() {
    return BusTiming.of(member);
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof St7565 chip && chip.member == member;
  }

  @Override
  public int hashCode() {
    return title().hashCode();
  }
}
