package lcdsim.input.capture;

import static org.assertj.core.api.Assertions.assertThat;

import lcdsim.panel.Panel;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BoardChannelsTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "16x8 offset=4,2 mirror=y      | seg=4..19 com=9..2",
        "seg=358..0/skip2 com=0..3,9,7 | seg=358..0/skip2 com=0..3,9..7/skip2",
        "seg=5 com=40,0,1              | seg=5 com=40,0..1"
      })
  void describesAGlassByItsRunsOfPads(String given, String described) {
    assertThat(BoardChannels.describe(Panel.describedBy(given, 384, 160))).isEqualTo(described);
  }
}
