package lcdsim.vcd.format.csv;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import lcdsim.io.Lines;
import lcdsim.io.Source;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PlainRowsTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "Time [s],A,B|-0.500000000,0,0|1.234567891,0,1|1234567891000",
        "Time[s], A, B|-0.500000000000000, 1, 1|-0.123456789012500, 0, 1|-123456789013",
        "Time [ms];A;B|0,5;0;0|12,25;0;1|12250000000",
        "Sample,A,B|0,0,0|7,0,1|7000",
        "A,B|1,0|0,1|1000"
      })
  void takesTheRowsOfEachAnalyser(String headings, String first, String next, long timePs) {
    String text = String.join("\r\n", headings, first, next) + "\r\n".repeat(50);
    Lines lines = new Lines(Source.of(new ByteArrayInputStream(text.getBytes(UTF_8)), "in"));
    Cells cells = new Cells(lines);
    CsvLayout layout = CsvLayout.read(lines, cells, 1000);
    CsvRows rows = new CsvRows(lines, cells, layout);
    PlainRows plain = PlainRows.like(lines, cells, layout, 0b11);

    assertThat(plain.next(rows.time())).isTrue();
    assertThat(plain.time()).isEqualTo(timePs);
    assertThat(plain.levels()).isEqualTo(0b10);
    assertThat(lines.text()).isEqualTo(next);
  }
}
