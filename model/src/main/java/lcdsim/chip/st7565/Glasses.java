package lcdsim.chip.st7565;

import java.util.Map;
import lcdsim.chip.ChipSpec.BuiltInPanel;

/**
 * The glasses of common modules. Their pads are those on which public drivers for each module put
 * an upright picture; no module sheet was seen, so none states its drive.
 */
final class Glasses {
  private Glasses() {}

  static Map<String, BuiltInPanel> of(Member member) {
    return switch (member) {
      case ST7565R ->
          Map.of(
              "dogm128", BuiltInPanel.of("seg=131..4 com=0..63"),
              "erc12864", BuiltInPanel.of("seg=0..127 com=63..0"),
              "64128n", BuiltInPanel.of("seg=127..0 com=0..63"),
              "lm6059", BuiltInPanel.of("seg=1..128 com=31..0,63..32"),
              "nhd-c12832", atOne33rd("seg=127..0 com=0..15,48..63"));
      case ST7567 ->
          Map.of(
              "os12864", BuiltInPanel.of("seg=127..0 com=0..63"),
              "pi132x64", BuiltInPanel.of("seg=131..0 com=0..63"),
              "lw12832", atOne33rd("seg=127..0 com=0..15,48..63"));
      case ST7567S ->
          Map.of(
              "dg128064", BuiltInPanel.of("seg=127..0 com=0..63"),
              "os12864", BuiltInPanel.of("seg=127..0 com=0..63"),
              "i2c128x64", BuiltInPanel.of("seg=0..127 com=63..0"),
              "i2c128x32", atOne33rd("seg=0..127 com=31..0"));
      case UC1701 ->
          Map.of(
              "mini12864", BuiltInPanel.of("seg=0..127 com=63..0"),
              "dogs102", BuiltInPanel.of("seg=131..30 com=0..63"));
    };
  }

  private static BuiltInPanel atOne33rd(String description) {
    return new BuiltInPanel(description, Map.of("SEL2", true), Map.of());
  }
}
