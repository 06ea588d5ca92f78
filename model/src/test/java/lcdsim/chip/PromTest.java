package lcdsim.chip;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import lcdsim.chip.power.Prom;
import lcdsim.io.InputException;
import lcdsim.session.Chips;
import lcdsim.session.PromFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PromTest {
  /** As the first release wrote it. Users keep such files, so this text never changes. */
  private static final String FORMAT_1 = "lcdsim-prom 1\nchip st7591\noffset -3\nwrites 2\n";

  @TempDir Path folder;

  static String write(Part part) {
    return switch (part) {
      case ST7586S -> Flows.ST7586S_OTP_WRITE;
      case ST7591 -> Flows.ST7591_PROM_WRITE;
      case ST7592 -> "cmd FF;" + Flows.ST7592_PROM_WRITE;
      default -> Flows.ST7529_EEPROM_WRITE;
    };
  }

  private static String stepUp(Part part) {
    return switch (part) {
      case ST7586S -> "cmd C1;";
      case ST7591 -> "cmd FB DE F8;";
      case ST7592 -> "cmd FF D6 FC;";
      default -> "cmd D6;";
    };
  }

  private static Rig burn(Rig rig, Part part) {
    return rig.send(stepUp(part) + write(part)).reset().relight();
  }

  @ParameterizedTest
  @CsvSource({"ST7586S, 1, 16.48, 0.04", "ST7591, 3, 7.76, 0.04", "ST7592, 3, 8, 0.02"})
  void takesItsNumberOfWritesAndNoMore(Part part, int writes, double volts, double step) {
    Rig rig = Rig.lit(part, "strap EXTB 0");
    for (int i = 1; i <= writes; i++) {
      burn(rig, part).hasTopRail(volts + i * step).isQuiet();
    }
    burn(rig, part).hasTopRail(volts + writes * step).raises("sequence");
  }

  @ParameterizedTest
  @CsvSource({"ST7586S, 16.48", "ST7591, 7.76", "ST7592, 8"})
  void needsExtbLow(Part part, double volts) {
    burn(Rig.lit(part, ""), part).hasTopRail(volts).raises("sequence");
  }

  @ParameterizedTest
  @CsvSource({
    "ST7586S, strap EXTB 0, cmd E4; data 59; cmd E2; wait 100ms; cmd E1, 16.48",
    "ST7586S, strap EXTB 0, cmd E4; data 19; cmd E0; data 20; wait 100ms; cmd E2; wait 100ms; cmd E1, 16.48",
    "ST7591, strap EXTB 0, cmd FB 91 00; wait 10ms; cmd 93; wait 50ms; cmd 92 F8, 7.76",
    "ST7592, strap EXTB 0, cmd FF 91; data 20; wait 50ms; cmd 92 93; wait 50ms; cmd FC, 8",
    "ST7529, '', cmd 31 FC 30, 13.88"
  })
  void needsWritingEnabled(Part part, String board, String flow, double volts) {
    Rig.lit(part, board)
        .send(stepUp(part) + flow)
        .reset()
        .relight()
        .hasTopRail(volts)
        .raises("sequence");
  }

  @ParameterizedTest
  @CsvSource({
    "ST7586S, strap EXTB 0, 16.52",
    "ST7591, strap EXTB 0, 7.8",
    "ST7592, strap EXTB 0, 8.02",
    "ST7529, '', 13.92"
  })
  void aFileCarriesTheOffsetToTheNextRun(Part part, String board, double volts) throws IOException {
    ChipSpec chip = Chips.named(part.id());
    Path file = folder.resolve("board.prom");
    Prom prom = PromFile.read(file, chip);
    burn(new Rig(part, board, prom).reset().relight(), part);
    Files.writeString(file, PromFile.text(prom, chip));

    new Rig(part, "", PromFile.read(file, chip)).reset().relight().hasTopRail(volts);
  }

  @Test
  void format1StaysReadable() throws IOException {
    Prom prom =
        PromFile.read(
            Files.writeString(folder.resolve("old.prom"), FORMAT_1), Chips.named("st7591"));
    Rig rig = new Rig(Part.ST7591, "strap EXTB 0", prom).reset().light("").hasTopRail(7.64);

    burn(rig, Part.ST7591).hasTopRail(7.68).isQuiet();
    burn(rig, Part.ST7591).hasTopRail(7.68).raises("sequence");
    assertThat(prom.writes()).isEqualTo(3);
  }

  @ParameterizedTest
  @CsvSource({
    "st7591, prom 1, prom 2, bad.prom:1, newer",
    "st7591, lcdsim-prom, hello, bad.prom:1, not a PROM file",
    "st7591, -3, many, bad.prom:3, offset",
    "st7591, -3, 32, bad.prom:3, offset",
    "st7591, writes 2, '', bad.prom, writes",
    "st7592, -3, -3, bad.prom:2, st7591",
    "st7539, -3, -3, bad.prom, no PROM"
  })
  void aBadFileIsRefused(String chip, String good, String bad, String place, String cause)
      throws IOException {
    Path file = Files.writeString(folder.resolve("bad.prom"), FORMAT_1.replace(good, bad));
    assertThatThrownBy(() -> PromFile.read(file, Chips.named(chip)))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll(place, cause);
  }
}
