package lcdsim.panel;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Random;
import java.util.function.IntUnaryOperator;
import lcdsim.Picture;
import lcdsim.chip.Setting;

/**
 * Finds how the expected picture would have to be moved, turned or inverted to give the one shown.
 */
final class PictureMatcher {
  /** A change of the expected picture's greys or axes. */
  record Turn(
      String words,
      List<Setting.Kind> settings,
      IntUnaryOperator column,
      IntUnaryOperator row,
      boolean inverts) {}

  /** A turn, and then a move right and down, which may wrap around. */
  record Match(Turn turn, int right, int down, boolean wraps) {}

  /**
   * The first turns are those of a register, which come with an offset on a glass smaller than the
   * chip.
   */
  private static final int TURNS_THAT_MAY_MOVE = 5;

  private final Picture expected;
  private final Picture shown;
  private final int tolerance;

  /**
   * The expected pixels that differ from a neighbour, spread so that a wrong guess fails within a
   * few.
   */
  private final int[] details;

  PictureMatcher(Picture expected, Picture shown, int tolerance) {
    this.expected = expected;
    this.shown = shown;
    this.tolerance = tolerance;
    int width = expected.width();
    List<Integer> found = new ArrayList<>();
    for (int y = 0; y < expected.height(); y++) {
      for (int x = 0; x < width; x++) {
        if (isDetail(x, y)) {
          found.add(y * width + x);
        }
      }
    }
    Collections.shuffle(found, new Random(1));
    details = found.stream().mapToInt(Integer::intValue).toArray();
  }

  /**
   * The simplest match of two pictures of one size. An even picture has no details, and so only
   * inverts.
   */
  Optional<Match> find() {
    List<Turn> turns = turns();
    for (Turn turn : turns) {
      if (fits(new Match(turn, 0, 0, false))) {
        return Optional.of(new Match(turn, 0, 0, false));
      }
    }
    for (Turn turn :
        details.length == 0 ? List.<Turn>of() : turns.subList(0, TURNS_THAT_MAY_MOVE)) {
      Optional<Match> moved = findMove(turn);
      if (moved.isPresent()) {
        return moved;
      }
    }
    return Optional.empty();
  }

  /**
   * The remainder by 3 of the glass's columns that the picture leaves out, if it fills the others.
   */
  OptionalInt findSkippedColumns() {
    for (int skipped = 0; skipped < 3 && details.length > 0; skipped++) {
      int gap = skipped;
      IntUnaryOperator spread = x -> 3 * (x / 2) + x % 2 + (x % 2 >= gap ? 1 : 0);
      if (fits(new Match(new Turn("", List.of(), spread, y -> y, false), 0, 0, false))) {
        return OptionalInt.of(skipped);
      }
    }
    return OptionalInt.empty();
  }

  private List<Turn> turns() {
    IntUnaryOperator same = IntUnaryOperator.identity();
    IntUnaryOperator across = x -> expected.width() - 1 - x;
    IntUnaryOperator down = y -> expected.height() - 1 - y;
    return List.of(
        new Turn("", List.of(), same, same, false),
        new Turn("inverted", List.of(Setting.Kind.INVERSE), same, same, true),
        new Turn(
            "mirrored left to right", List.of(Setting.Kind.MIRROR_COLUMNS), across, same, false),
        new Turn(
            "mirrored top to bottom",
            List.of(Setting.Kind.MIRROR_ROWS, Setting.Kind.COM_ORDER),
            same,
            down,
            false),
        new Turn(
            "turned upside down",
            List.of(Setting.Kind.MIRROR_COLUMNS, Setting.Kind.MIRROR_ROWS),
            across,
            down,
            false),
        new Turn(
            "with each three pixels in reverse order",
            List.of(Setting.Kind.REVERSE_PIXELS),
            x -> x + 2 - 2 * (x % 3),
            same,
            false),
        new Turn(
            "mirrored left to right in groups of three pixels",
            List.of(Setting.Kind.MIRROR_COLUMNS, Setting.Kind.REVERSE_PIXELS),
            x -> across.applyAsInt(x + 2 - 2 * (x % 3)),
            same,
            false),
        new Turn(
            "with each eight rows in reverse order, as when the bits of a byte are",
            List.of(),
            same,
            y -> y ^ 7,
            false),
        new Turn(
            "with each eight columns in reverse order, as when the bits of a byte are",
            List.of(),
            x -> x ^ 7,
            same,
            false));
  }

  /** Along one axis first, and the shortest move first. */
  private Optional<Match> findMove(Turn turn) {
    for (int distance = 1; distance < Math.max(shown.width(), shown.height()); distance++) {
      for (boolean wraps : new boolean[] {true, false}) {
        for (int move : new int[] {-distance, distance}) {
          for (Match match :
              List.of(new Match(turn, 0, move, wraps), new Match(turn, move, 0, wraps))) {
            if (fits(match)) {
              return Optional.of(match);
            }
          }
        }
      }
    }
    for (int down = -shown.height() / 2; down <= shown.height() / 2; down++) {
      for (int right = -shown.width() / 2; right <= shown.width() / 2; right++) {
        Match match = new Match(turn, right, down, false);
        if (fits(match)) {
          return Optional.of(match);
        }
      }
    }
    return Optional.empty();
  }

  /** Every pixel that stays on the glass must agree, and a third of the details must stay. */
  private boolean fits(Match match) {

    int lost = 0;
    for (int detail : details) {
      int verdict = compare(match, detail % expected.width(), detail / expected.width());
      lost += verdict == 0 ? 1 : 0;
      if (verdict < 0 || 3 * lost > 2 * details.length) {
        return false;
      }
    }
    for (int y = 0; y < expected.height(); y++) {
      for (int x = 0; x < expected.width(); x++) {
        if (compare(match, x, y) < 0) {
          return false;
        }
      }
    }
    return true;
  }

  /**
   * 1 if that expected pixel is where the match puts it, −1 if not, and 0 if that is off the glass.
   */
  private int compare(Match match, int x, int y) {
    int column = match.turn().column().applyAsInt(x) + match.right();
    int row = match.turn().row().applyAsInt(y) + match.down();
    column = match.wraps() ? Math.floorMod(column, shown.width()) : column;
    row = match.wraps() ? Math.floorMod(row, shown.height()) : row;
    if (column < 0 || column >= shown.width() || row < 0 || row >= shown.height()) {
      return 0;
    }
    int grey = match.turn().inverts() ? 255 - expected.grey(x, y) : expected.grey(x, y);
    return Math.abs(grey - shown.grey(column, row)) <= tolerance ? 1 : -1;
  }

  private boolean isDetail(int x, int y) {
    int grey = expected.grey(x, y);
    return (x > 0 && grey != expected.grey(x - 1, y))
        || (y > 0 && grey != expected.grey(x, y - 1))
        || (x + 1 < expected.width() && grey != expected.grey(x + 1, y));
  }
}
