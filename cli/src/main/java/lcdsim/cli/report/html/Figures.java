package lcdsim.cli.report.html;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import lcdsim.Picture;
import lcdsim.check.Trait;
import lcdsim.cli.report.Markup;
import lcdsim.verdict.Verdict;

/** The pictures of the HTML page, side by side with their captions. */
final class Figures {
  private static final int WIDEST_ALONE = 800;
  private static final int WIDEST_OF_SEVERAL = 430;
  private static final int MAX_ZOOM = 4;

  private interface Png {
    void writeTo(OutputStream out) throws IOException;
  }

  private record Figure(String caption, int width, Png png) {
    Figure(String caption, Picture picture) {
      this(caption, picture.width(), picture::writePng);
    }
  }

  private final Markup page;

  Figures(Markup page) {
    this.page = page;
  }

  void show(Verdict verdict) throws IOException {
    List<Figure> figures = of(verdict);
    page.open("div", "class", "figures");
    for (Figure figure : figures) {
      ByteArrayOutputStream png = new ByteArrayOutputStream();
      figure.png().writeTo(png);
      int zoom =
          Math.max(
              1,
              Math.min(
                  MAX_ZOOM,
                  (figures.size() == 1 ? WIDEST_ALONE : WIDEST_OF_SEVERAL) / figure.width()));
      page.open("figure")
          .empty(
              "img",
              "alt",
              figure.caption(),
              "width",
              zoom * figure.width(),
              "src",
              "data:image/png;base64," + Base64.getEncoder().encodeToString(png.toByteArray()));
      page.element("figcaption", figure.caption()).close().newline();
    }
    page.close().newline();
  }

  private static List<Figure> of(Verdict verdict) {
    List<Figure> figures = new ArrayList<>();
    verdict
        .glass()
        .ifPresent(
            glass -> {
              boolean isLate = verdict.report().evidence().setUp().leavesRegistersUnknown();
              figures.add(
                  new Figure(
                      isLate
                          ? "With the unknown registers at their reset values"
                          : "The final picture",
                      glass.picture()));
              if (looksOtherwise(verdict)) {
                figures.add(new Figure("As an eye would see it", glass.preview().get()));
              }
            });
    verdict
        .illustrations()
        .difference()
        .ifPresent(
            difference -> {
              figures.add(new Figure("Expected", difference.expected()));
              figures.add(
                  new Figure(
                      "Red is too dark, blue too light",
                      Math.max(difference.expected().width(), figures.get(0).width()),
                      difference::writePng));
            });
    verdict
        .illustrations()
        .afterFix()
        .ifPresent(picture -> figures.add(new Figure("After the fix", picture)));
    return figures;
  }

  /** Wrong contrast and unwritten RAM are what the plain picture does not show. */
  private static boolean looksOtherwise(Verdict verdict) {
    return verdict.findings().stream().anyMatch(finding -> finding.has(Trait.SHOWS_IN_THE_PREVIEW));
  }
}
