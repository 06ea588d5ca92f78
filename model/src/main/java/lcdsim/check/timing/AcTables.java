package lcdsim.check.timing;

import java.util.ArrayList;
import java.util.List;
import lcdsim.Bus;
import lcdsim.kernel.Time;
import org.jspecify.annotations.Nullable;

/** A chip's AC tables, written down as its datasheet prints them. */
public final class AcTables {
  private static final String RESET = "reset";
  private static final String EXTERNAL_CLOCK = "external clock";

  private final String chip;
  private final List<Table> tables = new ArrayList<>();

  public AcTables(String chip) {
    this.chip = chip;
  }

  /** A bus table that holds from that supply up. */
  public Table bus(Bus bus, double vdd) {
    return add(bus.title(), vdd);
  }

  public Table reset(double vdd) {
    return add(RESET, vdd);
  }

  /** One bus table for each of those supplies, to be filled row by row. */
  public BySupply busBySupply(Bus bus, double... supplies) {
    return new BySupply(addEach(bus.title(), supplies));
  }

  public BySupply resetBySupply(double... supplies) {
    return new BySupply(addEach(RESET, supplies));
  }

  public Table externalClock(double vdd) {
    return add(EXTERNAL_CLOCK, vdd);
  }

  public Limits select(Bus bus, double vdd, boolean externalClock) {
    List<Bound> bounds = new ArrayList<>();
    List<Limits.Unchecked> unchecked = new ArrayList<>();
    for (String subject :
        externalClock ? List.of(RESET, bus.title(), EXTERNAL_CLOCK) : List.of(RESET, bus.title())) {
      Table table = tableFor(subject, vdd);
      if (table == null) {
        unchecked.add(new Limits.Unchecked(subject + " timing", "the datasheet has no limits"));
      } else {
        bounds.addAll(table.bounds);
        unchecked.addAll(table.unchecked);
      }
    }
    unchecked.add(Limits.Unchecked.EDGE_TIMES);
    return new Limits(List.copyOf(bounds), List.copyOf(unchecked));
  }

  /** The figures of every table. */
  public List<Bound> all() {
    List<Bound> bounds = new ArrayList<>();
    for (Table table : tables) {
      bounds.addAll(table.bounds);
    }
    return bounds;
  }

  /** The table for the highest supply not above {@code vdd}, else the lowest table. */
  private @Nullable Table tableFor(String subject, double vdd) {
    Table lowest = null;
    Table best = null;
    for (Table table : tables) {
      if (table.subject.equals(subject)) {
        if (lowest == null || table.vdd < lowest.vdd) {
          lowest = table;
        }
        if (table.vdd <= vdd && (best == null || table.vdd > best.vdd)) {
          best = table;
        }
      }
    }
    return best == null ? lowest : best;
  }

  private Table add(String subject, double vdd) {
    Table table = new Table(chip, subject, vdd);
    tables.add(table);
    return table;
  }

  private List<Table> addEach(String subject, double[] supplies) {
    List<Table> added = new ArrayList<>();
    for (double vdd : supplies) {
      added.add(add(subject, vdd));
    }
    return added;
  }

  /** Tables that differ only in their figures. A row has one for each, in nanoseconds. */
  public static final class BySupply {
    private final List<Table> tables;

    private BySupply(List<Table> tables) {
      this.tables = tables;
    }

    public BySupply atLeast(Limit limit, int... nanoseconds) {
      for (int i = 0; i < tables.size(); i++) {
        tables.get(i).atLeast(limit, Time.ns(nanoseconds[i]));
      }
      return this;
    }

    public BySupply atMost(Limit limit, int... nanoseconds) {
      for (int i = 0; i < tables.size(); i++) {
        tables.get(i).atMost(limit, Time.ns(nanoseconds[i]));
      }
      return this;
    }
  }

  /** One table. */
  public static final class Table {
    private final String subject;
    private final double vdd;
    private String name;
    private boolean secondHand;
    private final List<Bound> bounds = new ArrayList<>();
    private final List<Limits.Unchecked> unchecked = new ArrayList<>();

    private Table(String chip, String subject, double vdd) {
      this.subject = subject;
      this.vdd = vdd;
      this.name = chip + ", " + subject + ", " + vdd + " V table";
    }

    /** The figures that follow are not the datasheet's, but quoted by that source. */
    public Table secondHand(String source) {
      name = "second-hand, from " + source;
      secondHand = true;
      return this;
    }

    public Table atLeast(Limit limit, long ps) {
      bounds.add(new Bound(limit, false, ps, name, secondHand));
      return this;
    }

    public Table atMost(Limit limit, long ps) {
      bounds.add(new Bound(limit, true, ps, name, secondHand));
      return this;
    }

    public Table between(Limit limit, long minPs, long maxPs) {
      return atLeast(limit, minPs).atMost(limit, maxPs);
    }

    public Table notChecked(String what, String why) {
      return notChecked(new Limits.Unchecked(what, why));
    }

    public Table notChecked(Limits.Unchecked item) {
      unchecked.add(item);
      return this;
    }
  }
}
