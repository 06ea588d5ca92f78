package lcdsim.chip;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import lcdsim.check.Findings;
import lcdsim.check.Rule;

/**
 * Judges the settings that an input leaves: those it never defined, and those that hide the
 * picture.
 */
final class SettingChecks {
  private SettingChecks() {}

  /** For an input without a hardware reset. */
  static void reportNoReset(Controller controller, long at, Findings findings) {
    String message = "the input has no reset, so the model assumed the reset state";
    String hint = "Reset the chip after power-up, and start the capture before that.";
    Optional<Set<Setting.Kind>> restored = controller.restoredBySoftware();
    if (restored.isPresent()) {
      List<String> undefined = new ArrayList<>();
      for (Setting setting : controller.settings()) {
        if (!setting.written() && !restored.get().contains(setting.kind())) {
          undefined.add(setting.kind().title());
        }
      }
      message =
          "the input has only a software reset, which does not replace the pin"
              + (undefined.isEmpty()
                  ? ""
                  : "; the model assumed the reset values of " + String.join(", ", undefined));
      hint =
          "The datasheet requires a pulse on RST after power-up. Wire the pin, and capture it from the start.";
    }
    findings.reportState(at, Rule.NO_RESET, "", message, hint);
  }

  static void adviseIfNeverSet(Setting setting, boolean assumed, long at, Findings findings) {
    if (!setting.written()) {
      findings.reportState(
          at,
          Rule.NEVER_SET,
          setting.kind().title(),
          setting.instruction()
              + " never came, so its "
              + (assumed ? "assumed " : "")
              + "reset value gives a "
              + setting.kind().title()
              + " of "
              + setting.words(),
          "Set what the module's sheet gives; a reset value suits a glass only by chance.");
    }
  }

  static void adviseIfHidden(Setting allPixels, String undo, long at, Findings findings) {
    if (allPixels.number() != 0) {
      findings.reportState(
          at,
          Rule.HIDDEN_PICTURE,
          "",
          allPixels.instruction()
              + " is left set, so every pixel is "
              + (allPixels.number() > 0 ? "on" : "off")
              + " whatever the RAM holds",
          "Send " + undo + " to show the RAM.");
    }
  }
}
