package lcdsim.rtl.random;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import lcdsim.Bus;
import lcdsim.chip.Chip;
import lcdsim.chip.ChipSpec;
import lcdsim.chip.TransferListener;
import lcdsim.chip.instruction.Fields;
import lcdsim.chip.instruction.Instruction;
import lcdsim.chip.instruction.InstructionTable;
import lcdsim.chip.scan.ScanWatcher;
import lcdsim.rtl.build.RtlChip;
import lcdsim.rtl.build.RtlCoverage;
import lcdsim.rtl.cosim.Cosim;
import lcdsim.session.Session;
import lcdsim.session.Setup;

/**
 * What some runs made one type of chip do. It counts what the model executed, not what was sent.
 */
public final class Coverage implements Cosim.Observer {
  /** A row of the instruction table on one of its pages. */
  private record Entry(int row, int page) {}

  private final InstructionTable table;
  private final Set<Entry> executed = new HashSet<>();
  private final Set<Bus> buses = EnumSet.noneOf(Bus.class);
  private final Set<String> corners = new LinkedHashSet<>();
  private final Set<String> cornersMade = new HashSet<>();
  private final RtlCoverage rtl = new RtlCoverage();
  private long pinSequences;
  private int pairs;
  private long picturePs;

  public Coverage(ChipSpec chip) {
    table = new Session(new Setup(chip)).chip().controller().table();
    Generator.allCorners(chip, table).forEach(corner -> corners.add(corner.name()));
  }

  @Override
  public void modelStarts(Session session) {
    pairs += session.setup().hasSlave() ? 1 : 0;
    buses.add(session.setup().bus());
    Watcher watcher = new Watcher(session.chip());
    session.chip().addListener(watcher);
    session.chip().scan().addWatcher(watcher);
  }

  @Override
  public void rtlEnded(RtlChip chip) {
    rtl.add(chip);
  }

  void add(Program program) {
    cornersMade.addAll(program.corners());
    pinSequences += program.lines().stream().filter(line -> line.startsWith("pins ")).count();
  }

  public int corners() {
    return corners.size();
  }

  public List<String> missingCorners() {
    return corners.stream().filter(name -> !cornersMade.contains(name)).toList();
  }

  public long pinSequences() {
    return pinSequences;
  }

  /** The runs that had a slave chip. */
  public int pairs() {
    return pairs;
  }

  /** Empty unless the design was built to count. */
  public RtlCoverage rtl() {
    return rtl;
  }

  /** The instructions executed. One that is on several pages counts once for each. */
  public int covered() {
    return executed.size();
  }

  /** The names of the others, with their page where the chip has several. */
  public List<String> missing() {
    List<String> names = new ArrayList<>();
    List<String> pages = table.pageNames();
    for (int row = 0; row < table.instructions().size(); row++) {
      Instruction instruction = table.instructions().get(row);
      for (int page = 0; page < pages.size(); page++) {
        if (instruction.isOnPage(page) && !executed.contains(new Entry(row, page))) {
          names.add(instruction.name() + (pages.size() > 1 ? " (" + pages.get(page) + ")" : ""));
        }
      }
    }
    return names;
  }

  public List<Bus> buses() {
    return List.copyOf(buses);
  }

  /** For how long the pads showed the RAM. */
  public long picturePs() {
    return picturePs;
  }

  private final class Watcher implements TransferListener, ScanWatcher {
    private final Chip chip;
    private int page;
    private long since;
    private boolean frameShowsRam;
    private boolean showing;

    Watcher(Chip chip) {
      this.chip = chip;
    }

    @Override
    public void wrote(boolean a0, int value) {
      page = chip.controller().page();
    }

    @Override
    public void completed(Instruction instruction, Fields fields) {
      executed.add(new Entry(chip.controller().table().instructions().indexOf(instruction), page));
    }

    @Override
    public boolean wants(long from, long to) {
      return true;
    }

    @Override
    public void frameBegan() {
      frameShowsRam = chip.scan().plan().orElseThrow().showsRam();
    }

    @Override
    public void padsChanged() {
      long now = chip.board().now();
      picturePs += showing ? now - since : 0;
      since = now;
      showing = frameShowsRam && chip.isDriving();
    }
  }
}
