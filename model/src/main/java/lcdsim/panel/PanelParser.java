package lcdsim.panel;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import lcdsim.chip.scan.DriveRating;
import lcdsim.io.InputException;
import lcdsim.io.Text;

/** Reads a panel description. */
final class PanelParser {
  private static final Pattern SIZE = Pattern.compile("(?:size=)?(\\d{1,4})x(\\d{1,4})");
  private static final Pattern OFFSET = Pattern.compile("offset=(\\d{1,4}),(\\d{1,4})");
  private static final Pattern MIRROR = Pattern.compile("mirror=(x|y|xy)");
  private static final Pattern RUN =
      Pattern.compile("(\\d{1,4})(?:\\.\\.(\\d{1,4}))?(?:/skip([0-2]))?");

  private static final Pattern VOP = Pattern.compile("vop=(\\d{1,2}(?:\\.\\d{1,6})?)v?");
  private static final Pattern BIAS = Pattern.compile("bias=(?:1/)?(\\d{1,2}(?:\\.\\d{1,6})?)");
  private static final Pattern DUTY = Pattern.compile("duty=(?:1/)?(\\d{1,4})");

  private final int segCount;
  private final int comCount;
  private int[] size = {};
  private int[] offset = {0, 0};
  private int[] segs = {};
  private int[] coms = {};
  private String mirror = "";
  private double vop = Double.NaN;
  private double bias = Double.NaN;
  private int duty = -1;

  PanelParser(int segCount, int comCount) {
    this.segCount = segCount;
    this.comCount = comCount;
  }

  Panel parse(String description) {
    String tidy = description.toLowerCase(Locale.ROOT).replaceAll("\\s++", " ").strip();
    for (String word : tidy.replaceAll(" ?([=,]) ?", "$1").split(" ", -1)) {
      take(word);
    }
    int[] columns = axis("SEG", segs, 0, segCount, mirror.contains("x"));
    int[] rows = axis("COM", coms, 1, comCount, mirror.contains("y"));
    return new Panel(columns, rows, true, rating(rows.length));
  }

  private Optional<DriveRating> rating(int rows) {
    if (Double.isNaN(vop) && Double.isNaN(bias) && duty < 0) {
      return Optional.empty();
    }
    if (!(vop > 0 && bias >= 2) || duty == 0) {
      throw new InputException(
          "a glass's drive needs a Vop above 0 and a bias of 2 or more, as in vop=13.0 bias=14; duty=160 may follow");
    }
    return Optional.of(new DriveRating(vop, bias, duty < 0 ? rows : duty));
  }

  private void take(String word) {
    Matcher sizeWord = SIZE.matcher(word);
    Matcher offsetWord = OFFSET.matcher(word);
    Matcher vopWord = VOP.matcher(word);
    Matcher biasWord = BIAS.matcher(word);
    Matcher dutyWord = DUTY.matcher(word);
    if (sizeWord.matches()) {
      size = pair(sizeWord);
    } else if (offsetWord.matches()) {
      offset = pair(offsetWord);
    } else if (vopWord.matches()) {
      vop = Double.parseDouble(vopWord.group(1));
    } else if (biasWord.matches()) {
      bias = Double.parseDouble(biasWord.group(1));
    } else if (dutyWord.matches()) {
      duty = Integer.parseInt(dutyWord.group(1));
    } else if (MIRROR.matcher(word).matches()) {
      mirror = word.substring("mirror=".length());
    } else if (word.startsWith("seg=")) {
      segs = runs(word.substring("seg=".length()));
    } else if (word.startsWith("com=")) {
      coms = runs(word.substring("com=".length()));
    } else {
      throw new InputException(
          Text.quoted(word)
              + " does not describe a panel; use WxH, offset=SEG,COM, mirror=x|y|xy, seg=PADS,"
              + " com=PADS, vop=VOLTS, bias=N or duty=N");
    }
  }

  private int[] axis(String kind, int[] listed, int index, int count, boolean mirrored) {
    int length = size.length == 0 ? Math.max(1, count - offset[index]) : size[index];
    if (listed.length > 0 && size.length > 0 && listed.length != length) {
      throw new InputException(
          "the panel lists " + listed.length + " " + kind + " pads, but its size has " + length);
    }
    int[] pads = listed.length > 0 ? listed : Panel.run(offset[index], length);
    if (pads.length == 0) {
      throw new InputException("the panel has no " + kind + " pads");
    }
    int[] ordered = new int[pads.length];
    for (int i = 0; i < pads.length; i++) {
      if (pads[i] >= count) {
        throw new InputException(
            "the panel needs " + kind + pads[i] + ", but the last is " + kind + (count - 1));
      }
      ordered[mirrored ? pads.length - 1 - i : i] = pads[i];
    }
    return ordered;
  }

  private int[] runs(String text) {
    List<Integer> pads = new ArrayList<>();
    for (String item : text.split(",", -1)) {
      Matcher run = RUN.matcher(item);
      if (!run.matches()) {
        throw new InputException(
            Text.quoted(item) + " is not a run of pads, such as 5, 0..79 or 358..0/skip2");
      }
      int first = Integer.parseInt(run.group(1));
      int last = run.group(2) == null ? first : Integer.parseInt(run.group(2));
      int skipped = run.group(3) == null ? -1 : Integer.parseInt(run.group(3));
      for (int i = 0; i <= Math.abs(last - first); i++) {
        int pad = first + i * Integer.signum(last - first);
        if (pad % 3 != skipped) {
          pads.add(pad);
        }
      }
      if (pads.size() > segCount + comCount) {
        throw new InputException("the panel lists more pads than the chip has");
      }
    }
    return pads.stream().mapToInt(Integer::intValue).toArray();
  }

  private static int[] pair(Matcher matched) {
    return new int[] {Integer.parseInt(matched.group(1)), Integer.parseInt(matched.group(2))};
  }
}
