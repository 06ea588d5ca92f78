package lcdsim.output.excerpt;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import lcdsim.check.Findings;
import lcdsim.check.Tally;
import lcdsim.chip.TransferListener;
import lcdsim.chip.instruction.Fields;
import lcdsim.chip.instruction.Instruction;
import lcdsim.chip.instruction.InstructionTable;
import lcdsim.io.Units;
import lcdsim.session.Session;
import org.jspecify.annotations.Nullable;

/** The decoded instructions of a run: its first, its last, and those around each new finding. */
public final class CommandLog implements TransferListener, Findings.Listener {
  private static final int FIRST_ENTRIES = 120;
  private static final int LAST_ENTRIES = 20;
  private static final int AROUND_A_FINDING = 3;
  private static final int MAX_ENTRIES = 400;
  private static final int BYTES_SHOWN = 8;
  private static final String DATA = "data";
  private static final String READ = "read, as the model answers";

  /** A reset, or a command with all that follows it. */
  public static final class Entry {
    private final long number;
    private final long ps;
    private final List<String> bytes = new ArrayList<>();
    private long moreBytes;
    private String meaning;

    Entry(long number, long ps, String meaning) {
      this.number = number;
      this.ps = ps;
      this.meaning = meaning;
    }

    /** Counted from 0, so a gap shows how many were left out. */
    public long number() {
      return number;
    }

    /** In the input's own time. */
    public long ps() {
      return ps;
    }

    public String bytes() {
      return String.join(" ", bytes) + (moreBytes == 0 ? "" : " and " + moreBytes + " more");
    }

    public String meaning() {
      return meaning;
    }
  }

  private final Session session;
  private final List<Entry> kept = new ArrayList<>();
  private final Deque<Entry> recent = new ArrayDeque<>();
  private @Nullable Entry current;
  private long count;
  private long keepsBefore = FIRST_ENTRIES;
  private String name = "";

  private CommandLog(Session session) {
    this.session = session;
  }

  /** Follows the session's master chip from now on. */
  public static CommandLog of(Session session) {
    CommandLog log = new CommandLog(session);
    session.chip().addListener(log);
    session.findings().addListener(log);
    return log;
  }

  public List<Entry> entries() {
    List<Entry> all = new ArrayList<>(kept);
    all.addAll(recent);
    return all;
  }

  @Override
  public void reset(boolean asserted) {
    begin(asserted ? "reset falls" : "reset rises");
    current = null;
  }

  @Override
  public void wrote(boolean a0, int value) {
    InstructionTable table = session.chip().controller().table();
    if (session.chip().takesAsCommand(a0)) {
      begin(session.chip().nameOf(value));
    } else if (current == null
        || name.equals(READ)
        || (a0 && !table.parametersAreData() && !name.equals(DATA))) {
      begin(DATA);
    }
    addByte(value);
  }

  @Override
  public void read(boolean a0, int value) {
    if (current == null || !name.equals(READ)) {
      begin(READ);
    }
    addByte(value);
  }

  @Override
  public void completed(Instruction instruction, Fields fields) {
    if (current != null && name.equals(instruction.name())) {
      current.meaning = instruction.describe(fields);
    }
  }

  @Override
  public void found(Tally tally, boolean first) {
    if (first && kept.size() < MAX_ENTRIES) {
      while (recent.size() > AROUND_A_FINDING) {
        recent.removeFirst();
      }
      kept.addAll(recent);
      recent.clear();
      keepsBefore = Math.max(keepsBefore, count + AROUND_A_FINDING);
    }
  }

  private void begin(String meaning) {
    name = meaning;
    current = new Entry(count, session.setup().origin() + session.simulation().now(), meaning);
    if (count++ < keepsBefore) {
      kept.add(current);
    } else {
      recent.addLast(current);
    }
    if (recent.size() > LAST_ENTRIES) {
      recent.removeFirst();
    }
  }

  private void addByte(int value) {
    Entry entry = Objects.requireNonNull(current);
    if (entry.bytes.size() < BYTES_SHOWN) {
      entry.bytes.add(value < 0 ? "XX" : Units.hexDigits(value));
    } else {
      entry.moreBytes++;
    }
  }
}
