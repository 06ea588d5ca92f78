package lcdsim.cli.command.options;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import lcdsim.Picture;
import lcdsim.check.Rule;
import lcdsim.check.timing.Limit;
import lcdsim.io.Text;
import lcdsim.panel.PictureDifference;
import lcdsim.verdict.CheckSettings;
import lcdsim.verdict.Policy;

/** The options that decide the findings and the verdict, which run and check have in common. */
public final class CheckOptions {
  private static final int USUAL_FRAMES = 4;

  /** Some hours of simulated time. */
  private static final int MAX_FRAMES = 1_000_000;

  private final Argument frames;
  private final Argument prom;
  private final Argument expect;
  private final Argument tolerance;
  private final Argument waive;
  private final Argument strict;

  public CheckOptions(Syntax syntax, String promDescription) {
    frames =
        syntax.value(
            "--frames", "N", "Whole frames to run after the input ends (" + USUAL_FRAMES + ").");
    prom = syntax.file("--prom", promDescription);
    expect =
        syntax.file("--expect", "Fail unless the glass shows this picture (PNG, PGM, BMP...).");
    tolerance =
        syntax.value(
            "--expect-tolerance",
            "N",
            "How far a pixel may differ, in greys of 255 ("
                + PictureDifference.USUAL_TOLERANCE
                + ").");
    waive =
        syntax.repeatable(
            "--waive", "RULE", "Report this rule's findings, but do not fail on them. Repeatable.");
    strict = syntax.flag("--strict", "Fail on warnings and unresolved findings too.");
  }

  public CheckSettings values() {
    return new CheckSettings(
        frames.integer(0, MAX_FRAMES, USUAL_FRAMES),
        prom.isGiven() ? Optional.of(prom.path()) : Optional.empty(),
        expect.isGiven() ? Optional.of(Picture.read(expect.path())) : Optional.empty(),
        tolerance.integer(0, 255, PictureDifference.USUAL_TOLERANCE),
        new Policy(waivedRules(), strict.isSet()));
  }

  public Argument prom() {
    return prom;
  }

  public Argument expect() {
    return expect;
  }

  private Set<String> waivedRules() {
    Set<String> waived = new LinkedHashSet<>();
    for (String name : waive.items()) {
      waived.add(ruleNamed(name));
    }
    return waived;
  }

  private String ruleNamed(String name) {
    for (Limit limit : Limit.values()) {
      if (limit.isDemand() && limit.symbol().equalsIgnoreCase(name)) {
        return limit.symbol();
      }
    }
    List<String> ids = new ArrayList<>();
    for (Rule rule : Rule.named()) {
      if (rule.id().equalsIgnoreCase(name)) {
        return rule.id();
      }
      ids.add(rule.id());
    }
    throw waive.fault(
        Text.quoted(name)
            + " is not a rule; give a timing symbol such as tSCYC, or one of "
            + String.join(", ", ids));
  }
}
