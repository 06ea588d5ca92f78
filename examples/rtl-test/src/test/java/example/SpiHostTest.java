package example;

import static lcdsim.kernel.Time.ms;
import static lcdsim.testbench.LcdAssert.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import lcdsim.Bus;
import lcdsim.Picture;
import lcdsim.testbench.Lcd;
import org.junit.jupiter.api.Test;

class SpiHostTest {
  private static final Picture RINGS =
      Picture.of(192, 64, (x, y) -> (int) Math.hypot(x - 80, y - 24) / 6 % 2 * 255);

  @Test
  void theHostDrawsThePictureAndTheReferenceRtlDrivesTheSamePads() {
    try (Lcd lcd = Lcd.builder("st7539", Bus.SPI4).panel("192x64").build()) {
      lcd.trace(Path.of("target/board.fst"));
      Board board = new Board(lcd, 20_000_000, RINGS);
      ReferenceChip reference = new ReferenceChip(board, lcd);

      board.firmware.join(ms(100));

      assertThat(lcd).hasNoViolations();
      assertThat(lcd).shows(RINGS);
      assertEquals(List.of(), reference.mismatches);
      assertTrue(reference.comparisons > 1000);
    }
  }

  @Test
  void aClockThatIsTooFastIsFound() {
    try (Lcd lcd = Lcd.builder("st7539", Bus.SPI4).panel("192x64").build()) {
      new Board(lcd, 200_000_000, RINGS).firmware.join(ms(100));

      assertTrue(lcd.findings().stream().anyMatch(finding -> finding.rule().equals("tSCYC")));
    }
  }
}
