package lcdsim.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static lcdsim.vcd.Fixtures.trickle;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TextLinesTest {
  @ParameterizedTest
  @CsvSource({
    "UTF-8, false",
    "UTF-8, true",
    "UTF-16LE, false",
    "UTF-16LE, true",
    "UTF-16BE, false",
    "UTF-16BE, true",
    "windows-1252, false"
  })
  void decodesAsPeopleSave(String charset, boolean marked) {
    String padding = "x".repeat(5000);
    String text = (marked ? "\uFEFF" : "") + padding + "\nwait 5µs\r\n\r€\n\r\nend";
    assertThat(lines(trickle(text.getBytes(Charset.forName(charset)))))
        .containsExactly(padding, "wait 5µs", "", "€", "", "end");
  }

  @Test
  void splitsRandomTextAsTheJdkDoes() {
    Random random = new Random(1);
    for (int round = 0; round < 300; round++) {
      StringBuilder text = new StringBuilder();
      random
          .ints(round < 298 ? round % 9 : 200_000, 0, 4)
          .forEach(n -> text.append("a\r\né".charAt(n)));
      assertThat(lines(new ByteArrayInputStream(text.toString().getBytes(UTF_8))))
          .isEqualTo(text.toString().lines().toList());
    }
  }

  @Test
  void refusesBinaryData() {
    assertThatThrownBy(() -> lines(trickle(("a\n" + "b".repeat(5000) + "\0").getBytes(UTF_8))))
        .hasMessage("in:2: binary data in a text file");
  }

  @Test
  void quotedTextIsShortAndHarmless() {
    assertThat(Text.plain("µ\033[2J\u202Eb\tc\n😀")).isEqualTo("µ?[2J?b c?😀");
    assertThat(Text.quoted("😀".repeat(61))).isEqualTo("\"" + "😀".repeat(60) + "...\"");
  }

  private static List<String> lines(InputStream in) {
    List<String> all = new ArrayList<>();
    try (TextLines lines = TextLines.open(in, "in")) {
      for (String line; (line = lines.next()) != null; ) {
        all.add(line);
        assertThat(lines.lineNumber()).isEqualTo(all.size());
      }
    }
    return all;
  }
}
