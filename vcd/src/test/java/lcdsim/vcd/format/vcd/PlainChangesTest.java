package lcdsim.vcd.format.vcd;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import lcdsim.io.Source;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PlainChangesTest {
  @ParameterizedTest
  @ValueSource(strings = {"\n", "\r\n", " "})
  void takesWhatSimulatorsAndAnalysersWrite(String space) {
    String body = "#7 1! b101_ab #123456789012 0! ".replace(" ", space).replace('_', ' ');
    String vcd =
        "$var wire 1 ! a $end $var wire 8 ab b $end $enddefinitions " + body + "$end".repeat(30);
    Source source = Source.of(new ByteArrayInputStream(vcd.getBytes(UTF_8)), "in");
    Tokens tokens = new Tokens(source);
    VcdHeader header = new VcdHeader(tokens, new VcdOrigin());
    Timescale picoseconds = new Timescale(1000, 0, header.origin(), source, 0);
    PlainChanges plain =
        new PlainChanges(tokens, header.identifiers(), picoseconds, header.takeWidths());

    assertThat(plain.read(0)).isEqualTo(3);
    assertThat(plain.run.times).startsWith(7, 7, 123456789012L);
    assertThat(plain.run.ids).startsWith(0, 1, 0);
    assertThat(plain.run.values).startsWith(1, 5, 0);
  }
}
