package lcdsim.panel;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import lcdsim.check.FoldedFinding;
import lcdsim.check.Rule;
import lcdsim.chip.Chip;
import lcdsim.chip.Setting;
import lcdsim.chip.scan.FramePlan;

/** Says how the picture on the glass differs from the expected one, and what is behind that. */
public final class PictureMismatch {
  private final PictureDifference difference;
  private final List<Chip> chips;
  private final GlassMap glass;
  private final List<PixelWrites> writes;

  /** {@code writes} has one for each chip, or none if they were not watched. */
  public PictureMismatch(
      PictureDifference difference, List<Chip> chips, Panel panel, List<PixelWrites> writes) {
    this.difference = difference;
    this.chips = chips;
    this.writes = writes;
    glass = new GlassMap(chips, panel);
  }

  /** {@code atPs} is when the picture was taken, in the input's own time. */
  public FoldedFinding finding(long atPs) {
    String message = difference.describe();
    String hint;
    if (!difference.sameSize()) {
      hint = "Describe the glass with --panel, or expect a picture of its size.";
    } else if (chips.get(0).blank().isPresent()) {
      hint = "The screen is blank.";
    } else {
      hint = likeness().orElse("See what the glass shows with run --png.") + firstWrite();
    }
    return FoldedFinding.of(Rule.PICTURE_MISMATCH, atPs, message, hint);
  }

  private Optional<String> likeness() {
    PictureMatcher matcher =
        new PictureMatcher(difference.expected(), difference.shown(), difference.tolerance());
    OptionalInt skipped = matcher.findSkippedColumns();
    return skipped.isPresent()
        ? Optional.of(describePacking(skipped.getAsInt()))
        : matcher.find().map(this::describe);
  }

  private String describePacking(int skipped) {
    Panel panel = glass.panel();
    int step = panel.width() > 1 && panel.seg(1) < panel.seg(0) ? -1 : 1;
    int first = panel.seg(0) + (skipped == 0 ? step : 0);
    int lastColumn = panel.width() - 1;
    int last =
        panel.seg(0)
            + step * (3 * (lastColumn / 2) + lastColumn % 2 + (lastColumn % 2 >= skipped ? 1 : 0));
    boolean fits = last >= 0 && last < chips.size() * glass.ramOf(0).width();
    String pads =
        "seg="
            + first
            + ".."
            + last
            + "/skip"
            + Math.floorMod(panel.seg(0) + step * skipped, 3)
            + " com="
            + panel.com(0)
            + ".."
            + panel.com(panel.height() - 1);
    return "It is the expected picture with two pixels in every three columns, so every third SEG is never dark. Send three pixels for each column address"
        + settings(List.of(Setting.Kind.PIXEL_FORMAT))
        + (fits ? "; or, if the glass leaves those SEGs out, give --panel \"" + pads + "\"." : ".");
  }

  private String describe(PictureMatcher.Match match) {
    List<String> words = new ArrayList<>();
    List<Setting.Kind> kinds = new ArrayList<>(match.turn().settings());
    if (!match.turn().words().isEmpty()) {
      words.add(match.turn().words());
    }
    String verb = match.wraps() ? "rolled " : "shifted ";
    if (match.down() != 0) {
      words.add(verb + (match.down() < 0 ? "up" : "down") + " by " + count(match.down(), "row"));
      kinds.addAll(List.of(Setting.Kind.START_LINE, Setting.Kind.FIRST_COM));
    }
    if (match.right() != 0) {
      words.add(
          verb + (match.right() < 0 ? "left" : "right") + " by " + count(match.right(), "column"));
      kinds.add(Setting.Kind.WINDOW_COLUMNS);
    }
    String what =
        match.right() != 0
            ? "the column address and the panel's offset"
            : match.down() != 0 && !match.wraps()
                ? "the row address and the panel's offset"
                : kinds.isEmpty() ? "how the firmware packs its pixels" : "";
    String inForce = settings(kinds);
    return "It is the expected picture "
        + String.join(" and ", words)
        + inForce
        + "."
        + (what.isEmpty() ? "" : " Check " + what + ".");
  }

  /** As in {@code : start line is 32 by Set Scroll Line (40h)}. */
  private String settings(List<Setting.Kind> kinds) {
    List<String> words = new ArrayList<>();
    for (Setting setting : chips.get(0).controller().settings()) {
      if (kinds.contains(setting.kind())) {
        words.add(
            setting.kind().title()
                + " is "
                + setting.words()
                + (setting.written() ? " by " : ", never set by ")
                + setting.instruction());
      }
    }
    return words.isEmpty() ? "" : ": " + String.join("; ", words);
  }

  /** Of the wrong pixels, the one written first is where the picture began to go wrong. */
  private String firstWrite() {
    Panel panel = glass.panel();
    long earliest = Long.MAX_VALUE;
    String words = "";
    for (int y = 0; y < panel.height() && !writes.isEmpty(); y++) {
      for (int x = 0; x < panel.width(); x++) {
        int row = glass.ramRow(x, y);
        if (difference.differsAt(x, y)
            && row != FramePlan.BLANK
            && !glass.isUnwritten(x, y)
            && writes.get(glass.chipOf(x)).timeOf(glass.ramColumn(x), row) < earliest) {
          PixelWrites ofChip = writes.get(glass.chipOf(x));
          earliest = ofChip.timeOf(glass.ramColumn(x), row);
          words =
              " The first write to leave a wrong pixel, at "
                  + x
                  + ", "
                  + y
                  + ", is "
                  + ofChip.describe(glass.ramColumn(x), row)
                  + ".";
        }
      }
    }
    return words.isEmpty() && !writes.isEmpty()
        ? " No write made the wrong pixels: they show no RAM, or RAM that was never written."
        : words;
  }

  private static String count(int signed, String noun) {
    return Math.abs(signed) + " " + noun + (Math.abs(signed) == 1 ? "" : "s");
  }
}
