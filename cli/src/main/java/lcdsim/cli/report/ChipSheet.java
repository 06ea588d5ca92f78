package lcdsim.cli.report;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import lcdsim.Bus;
import lcdsim.check.timing.Bound;
import lcdsim.chip.ChipSpec;
import lcdsim.chip.instruction.Instruction;
import lcdsim.chip.instruction.InstructionTable;
import lcdsim.cli.terminal.DocPage;
import lcdsim.io.Units;
import lcdsim.session.Chips;
import lcdsim.session.Session;
import lcdsim.session.Setup;

/** What {@code lcdsim chips} prints. It all comes from the model's tables and the docs' pages. */
public final class ChipSheet {
  /** More parameters than this that are all alike are shown as one, with their number. */
  private static final int PARAMETERS_SPELT_OUT = 4;

  private final ChipSpec chip;
  private final StringBuilder text = new StringBuilder();

  private ChipSheet(ChipSpec chip) {
    this.chip = chip;
  }

  public static String list() {
    Table table = new Table("lllll").row("Chip", "SEG x COM", "Buses", "Drive", "Revisions");
    for (ChipSpec chip : Chips.all()) {
      table.row(
          chip.id(),
          chip.segs() + " x " + chip.coms(),
          buses(chip),
          chip.summary(),
          revisions(chip));
    }
    return table + "\nlcdsim chips NAME prints a chip's instructions, limits and assumptions.\n";
  }

  public static String of(ChipSpec chip) {
    ChipSheet sheet = new ChipSheet(chip);
    sheet.board();
    sheet.instructions(new Session(new Setup(chip)).chip().controller().table());
    sheet.limits();
    sheet.assumptions();
    return sheet.text.toString();
  }

  private void board() {
    text.append(chip.titleWithRevision() + ": " + chip.segs() + " SEG x " + chip.coms() + " COM, ")
        .append(chip.summary() + "\n\n");
    if (!chip.standInNote().isEmpty()) {
      text.append(chip.standInNote() + "\n\n");
    }
    ChipSpec.Ratings ratings = chip.ratings();
    List<String> straps =
        chip.straps().stream().map(s -> s.name() + "=" + (s.usuallyHigh() ? 1 : 0)).toList();
    List<String> panels =
        chip.panels().entrySet().stream()
            .map(panel -> panel.getKey() + " (" + panel.getValue().description() + ")")
            .sorted()
            .toList();
    Table facts = new Table("ll");
    if (chip.hasRevisions()) {
      facts.row(
          "Revisions",
          revisions(chip) + "; this is " + chip.revision() + ", and --revision picks another");
    }
    text.append(
        facts
            .row("Buses", buses(chip))
            .row("Straps", listed(straps))
            .row("External rails", listed(chip.externalRails()))
            .row("Panels", listed(panels))
            .row(
                "Supply",
                Units.volts(ratings.minVdd())
                    + " to "
                    + Units.volts(ratings.maxVdd())
                    + ", absolute maximum "
                    + Units.volts(ratings.absoluteVdd()))
            .row("Temperature", ratings.coldest() + " to " + ratings.hottest() + " C"));
  }

  private void instructions(InstructionTable table) {
    text.append("\nIn bit patterns D7 comes first, a letter is a field, and - is ignored.")
        .append(" Parameters are sent with A0 = " + (table.parametersAreData() ? 1 : 0) + ".\n");
    List<String> pages = table.pageNames();
    for (int page = 0; page < pages.size(); page++) {
      Table rows = new Table("llll");
      for (Instruction instruction : table.instructions()) {
        if (instruction.isOnPage(page)) {
          rows.row(
              "  " + Units.hex(Instruction.bitsMarked(instruction.pattern(), '1')),
              bits(instruction.pattern()),
              instruction.name(),
              parameters(instruction));
        }
      }
      heading(pages.size() == 1 ? "Instructions" : "Instructions: " + pages.get(page));
      text.append(rows);
    }
  }

  private void limits() {
    List<Bound> bounds = chip.acTables().all().stream().distinct().toList();
    for (String name : bounds.stream().map(Bound::table).distinct().toList()) {
      Table rows = new Table("llll");
      for (Bound bound : bounds) {
        if (bound.table().equals(name)) {
          rows.row(
              "  " + bound.limit().symbol(),
              bound.limit().title(),
              bound.demand(),
              bound.limit().isDemand() ? "" : "(the chip's own behaviour)");
        }
      }
      heading("Limits: " + name);
      text.append(rows);
    }
  }

  private void assumptions() {
    for (String page : chip.docPages()) {
      String suffix = page.equals(chip.id()) ? "" : " (" + page + ")";
      text.append('\n').append(DocPage.sections(Resources.text("chips/" + page + ".md"), suffix));
    }
    text.append('\n').append(DocPage.sections(Resources.text("chips/README.md"), " (all chips)"));
    text.append("\nNothing was compared with silicon.\n");
  }

  private void heading(String title) {
    text.append('\n').append(title).append('\n');
  }

  private static String parameters(Instruction instruction) {
    List<String> patterns = instruction.parameterPatterns();
    List<String> words = new ArrayList<>();
    if (patterns.size() > PARAMETERS_SPELT_OUT
        && Collections.frequency(patterns, patterns.get(0)) == patterns.size()) {
      words.add(patterns.size() + " x " + bits(patterns.get(0)));
    } else {
      patterns.forEach(pattern -> words.add(bits(pattern)));
    }
    for (Instruction.Range range : instruction.ranges()) {
      words.add("(" + range.letter() + " = " + range.min() + ".." + range.max() + ")");
    }
    return String.join(" ", words);
  }

  private static String bits(String pattern) {
    return pattern.replace('~', '-');
  }

  private static String revisions(ChipSpec chip) {
    return String.join(", ", chip.revisions().stream().map(ChipSpec::revision).toList());
  }

  private static String buses(ChipSpec chip) {
    return listed(chip.buses().stream().map(Bus::id).toList());
  }

  private static String listed(Collection<String> names) {
    return names.isEmpty() ? "none" : String.join(", ", names);
  }
}
