package lcdsim.chip;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import lcdsim.Finding;
import lcdsim.chip.instruction.Instruction;
import lcdsim.support.Runs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** A chip takes any bytes at all, and no hint then helps to program its memory. */
class GarbledStreamTest {
  private static final String TOWARDS_PROGRAMMING =
      "(?s).*(E4h|E5h|EXTB|[Oo]pen it|(OTP|PROM) Write|PROM page|WR/RD|EPMWR|EPCTIN).*";

  @ParameterizedTest
  @EnumSource
  void randomInstructionsLeaveAChipThatCanBeReportedOn(Part part) {
    Random random = new Random(part.segs);
    for (int round = 0; round < 12; round++) {
      Rig rig = new Rig(part, "").reset().relight();
      Chip chip = rig.session().chip();
      List<Instruction> table = chip.controller().table().instructions();
      for (int i = 0; i < 400; i++) {
        send(chip, table.get(random.nextInt(table.size())), random);
        if (random.nextInt(8) == 0) {
          chip.read(random.nextBoolean());
        }
        if (random.nextInt(40) == 0) {
          rig.send("wait 11ms; temp " + (random.nextInt(150) - 50)).relight();
        }
      }
      assertThat(rig.findings())
          .isNotEmpty()
          .extracting(Finding::hint)
          .noneMatch(hint -> hint.matches(TOWARDS_PROGRAMMING));
      assertThat(Runs.picture(rig.session()).width()).isEqualTo(part.segs);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "ST7586S, cmd E2",
    "ST7586S, cmd E4; data 59; cmd E2",
    "ST7586S, cmd E4 00",
    "ST7586S, cmd E4; data FF",
    "ST7591, cmd FB 93 F8",
    "ST7592, cmd 93",
    "ST7592, cmd FF 93 FC",
    "ST7529, cmd FC"
  })
  void aStrayProgrammingInstructionPointsToTheDriver(Part part, String stray) {
    assertThat(Rig.lit(part, "").send(stray).findings())
        .extracting(Finding::hint)
        .singleElement()
        .asString()
        .contains("driver is for this controller")
        .doesNotMatch(TOWARDS_PROGRAMMING);
  }

  @Test
  void hintsOnI2cNameNoSelectAndNoA0Pin() {
    assertThat(new Rig(Part.ST7539, "bus i2c").reset().findings())
        .extracting(Finding::hint)
        .singleElement()
        .asString()
        .doesNotContain("select");
    assertThat(Rig.lit(Part.ST7539, "bus i2c").send("cmd 81").findings())
        .extracting(Finding::hint)
        .singleElement()
        .asString()
        .doesNotContain("A0");
  }

  /** Small parameters are as likely as any others, since most fields are narrow. */
  private static void send(Chip chip, Instruction instruction, Random random) {
    int free = ~Instruction.bitsMarked(instruction.pattern(), '0') & random.nextInt(256);
    chip.write(false, Instruction.bitsMarked(instruction.pattern(), '1') | free);
    for (int i = 0; i < instruction.parameterPatterns().size(); i++) {
      chip.write(
          chip.controller().table().parametersAreData(), random.nextInt(256) >> random.nextInt(9));
    }
    for (int i = random.nextInt(4) == 0 ? random.nextInt(300) : 0; i > 0; i--) {
      chip.write(true, random.nextInt(256));
    }
  }
}
