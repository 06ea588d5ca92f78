package lcdsim.vcd.format;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DecimalTest {
  @Test
  void agreesWithBigDecimalAtEveryMagnitude() {
    Random random = new Random(1);
    Decimal number = new Decimal();
    for (int round = 0; round < 5000; round++) {
      long digits = random.nextLong() >> (5 + random.nextInt(59));
      BigDecimal exact = BigDecimal.valueOf(digits, random.nextInt(80) - 30);
      byte[] text = exact.toString().getBytes(UTF_8);
      BigDecimal scaled = exact.movePointRight(12).setScale(0, RoundingMode.HALF_UP);
      boolean fits = scaled.abs().compareTo(BigDecimal.valueOf(Long.MAX_VALUE)) <= 0;

      assertThat(number.parse(text, 0, text.length)).isTrue();
      assertThat(number.scaled(12))
          .as("%s", exact)
          .isEqualTo(fits ? scaled.longValue() : Decimal.INVALID);
      assertThat(number.toDouble())
          .as("%s", exact)
          .isCloseTo(exact.doubleValue(), within(2 * Math.ulp(exact.doubleValue())));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "-", ".", "-.", "e5", "1e", "1e+", "1.2.3", "1 2", "1e12345", "0x1"})
  void refusesWhatIsNoNumber(String text) {
    assertThat(Decimal.scaled(text, 0)).isEqualTo(Decimal.INVALID);
  }
}
