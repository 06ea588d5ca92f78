package lcdsim.panel;

import java.util.List;
import lcdsim.check.Findings;
import lcdsim.check.Rule;
import lcdsim.chip.Chip;
import lcdsim.chip.Setting;
import lcdsim.io.Units;

/** The rules about what the glass shows. */
public final class GlassChecks {
  /** An assumption: most people see flicker below about this rate. */
  private static final double MIN_FRAME_HZ = 40;

  /**
   * Module sheets state their figures at 25 °C. Further off, the liquid crystal needs other ones.
   */
  private static final double ROOM_CELSIUS = 25;

  private static final double ROOM_SPREAD = 10;

  private final List<Chip> chips;
  private final Panel panel;

  /** It watches the chips from now on; the master comes first. */
  public GlassChecks(List<Chip> chips, Panel panel, Findings findings) {
    this.chips = chips;
    this.panel = panel;
    for (Chip chip : chips) {
      chip.scan().drive().ram().addListener(new RedrawFlicker(chip, findings));
    }
  }

  /** Adds what holds if the input ends here. */
  public void conclude(Findings findings, double frameHz, PixelCensus pixels) {
    GlassMap glass = new GlassMap(chips, panel);
    for (int i = 0; i < chips.size(); i++) {
      if (pixels.unwritten() > 0) {
        UnwrittenRam.check(glass, i, chips.get(i).lastTransferAt(), findings);
      }
      OffGlass.check(glass, i, chips.get(i).lastTransferAt(), findings);
    }
    Chip master = chips.get(0);
    if (master.blank().isEmpty()) {
      checkDrive(master, frameHz, findings);
    }
  }

  private void checkDrive(Chip master, double frameHz, Findings findings) {
    double celsius = master.board().temperature();
    if (panel.rating().isPresent() && Math.abs(celsius - ROOM_CELSIUS) > ROOM_SPREAD) {
      findings.leaveUnchecked("contrast", "the glass's figures hold at room temperature");
    } else if (panel.rating().isPresent()) {
      new Contrast(master, panel.rating().get()).check(findings);
    }
    // A cold glass is slow, and is driven slowly on purpose.
    if (frameHz < MIN_FRAME_HZ && celsius >= ROOM_CELSIUS - ROOM_SPREAD) {
      String instruction =
          master
              .controller()
              .setting(Setting.Kind.FRAME_RATE)
              .map(Setting::instruction)
              .orElse("the frame rate");
      findings.reportState(
          master.lastTransferAt(),
          Rule.FLICKER,
          "rate",
          "the frame rate is " + Units.fixed(frameHz, 1) + " Hz, which the eye sees as flicker",
          "Aim for 60 Hz or more: check "
              + (master.board().hasExternalClock() ? "the clock on CL, " : "")
              + instruction
              + " and any divider.");
    }
  }
}
