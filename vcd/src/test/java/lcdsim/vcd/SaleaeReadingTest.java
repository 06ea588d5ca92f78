package lcdsim.vcd;

import static lcdsim.vcd.Fixtures.batched;
import static lcdsim.vcd.Fixtures.changes;
import static lcdsim.vcd.Fixtures.open;
import static lcdsim.vcd.Fixtures.zip;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import lcdsim.io.InputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SaleaeReadingTest {
  /** 1 MHz; one chunk of the samples 0 to 138, high at first, with runs of 3, 130 and 5. */
  private static final String CHANNEL =
      "3c53414c4541453e 02000000 64000000 01 0000000080842e41 00000000000000000000000000000000 0000"
          + " 0100000000000000 0000000000000000 8a00000000000000 0100 0400000000000000 02 4101 04";

  private static final List<String> CHANGES = List.of("0 a=1", "3000000 a=0", "133000000 a=1");

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({"19, 02, 0", "22, 03, 0", "23, 03, 1", "22, 04, 1"})
  void aVersionThatIsNotKnownIsReadWithANote(String version, String fileVersion, int notes) {
    String metadata = Recording.saleaeMetadata(1, "").replace(":20", ":" + version);
    Waveform session =
        open(session(metadata, CHANNEL.replace(" 02000000", " " + fileVersion + "000000")));

    assertThat(changes(session)).isEqualTo(CHANGES);
    assertThat(session.notes()).hasSize(notes);
    assertThat(session.warnings()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({"8a, 8b", "4101 04, 4101", "' 0100 ', ' 0100 0000 '"})
  void aNewLayoutIsBlamedOnItsVersionAndNotOnDamage(String original, String changed) {
    String channel = CHANNEL.replace(" 02000000", " 04000000").replace(original, changed);
    assertThatThrownBy(() -> changes(open(session(Recording.saleaeMetadata(1, ""), channel))))
        .hasMessageContainingAll("has version 4", "Export Raw Data");
  }

  /** Two chunks. The first has two index entries, and the second begins with an edge. */
  @Test
  void version1HasTheLevelInAnIndexAfterTheRuns() {
    String rate = " 40420f0000000000 0100000000000000 ";
    String channel =
        CHANNEL.substring(0, CHANNEL.indexOf(" 0100000000000000")).replace(" 02000000", " 01000000")
            + " 0200000000000000"
            + " 0000000000000000 8500000000000000 8500000000000000"
            + rate
            + "0300000000000000 02 4101"
            + " 0200000000000000 0000000000000000 0000000000000000 01000000"
            + " 0300000000000000 0100000000000000 00000000"
            + " 8500000000000000 8a00000000000000 0500000000000000"
            + rate
            + "0100000000000000 04"
            + " 0100000000000000 0000000000000000 0000000000000000 01000000";

    assertThat(changes(open(session(Recording.saleaeMetadata(1, ""), channel)))).isEqualTo(CHANGES);
  }

  @ParameterizedTest
  @ValueSource(strings = {",'binData':[{'type':'Digital','index':3,'file':'./digital-3.bin'}]", ""})
  void oldSessionsNumberTheirChannelsByIndexOrByFileName(String files) {
    String metadata =
        "{'version':14,'data':{'rowsSettings':[{'name':'a','channel':{'type':'Digital','deviceChannel':3}}]}"
            + files
            + "}";
    byte[] session = zip("meta.json", metadata.replace('\'', '"'), "digital-3.bin", bytes(CHANNEL));

    assertThat(changes(open(session))).isEqualTo(CHANGES);
  }

  @Test
  void aTrimmedCaptureBeginsWithinItsFirstChunk() {
    String trimmed = CHANNEL.replace(" 0000 01", " 01 0500000000000000 01 8a00000000000000 01");

    assertThat(changes(open(session(Recording.saleaeMetadata(1, ""), trimmed))))
        .containsExactly("5000000 a=0", "133000000 a=1");
  }

  @Test
  void aChannelLeftOverFromAnotherExportIsRefused() throws IOException {
    Files.write(folder.resolve("digital_0.bin"), new Recording(1, 5000).saleaeExport(0, 0));
    Files.write(folder.resolve("digital_4.bin"), new Recording(2, 2500).saleaeExport(0, 0));

    assertThatThrownBy(() -> Waveforms.open(folder))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll(
            "digital_0.bin runs from 0 ns to 200 us", "digital_4.bin", "100 us");
  }

  @ParameterizedTest
  @CsvSource({"startOfCapture, 0", "trigger, -10000000"})
  void timesCountFromWhereLogicShowsZero(String zero, long startPs) {
    String data = "'digitalTriggerTime':1e-5,'timeManager':{'t0':{'type':'" + zero + "'}},";
    Waveform session = open(session(Recording.saleaeMetadata(1, data), CHANNEL));

    assertThat(changes(session))
        .containsExactly(
            startPs + " a=1", (startPs + 3_000_000) + " a=0", (startPs + 133_000_000) + " a=1");
    assertThat(session.time()).isEqualTo(startPs + 138_000_000);
  }

  /** The first chunk ends high. The second begins at that level, or at the other. */
  @ParameterizedTest
  @CsvSource({"01, 139000000 a=0", "00, 138000000 a=0;139000000 a=1"})
  void aChunksEndIsAnEdgeOnlyIfTheLevelChanges(String level, String later) {
    String second = "8a00000000000000 8c00000000000000 " + level + "00 0200000000000000 00 00";
    String channel = CHANNEL.replace(" 0100000000000000", " 0200000000000000") + second;

    assertThat(changes(open(session(Recording.saleaeMetadata(1, ""), channel))).stream().skip(3))
        .containsExactly(later.split(";", -1));
  }

  @Test
  void readsOnlyTheSpanThatAllChannelsCover() {
    String late = CHANNEL.replace("0000000000000000 8a", "0500000000000000 8f");
    byte[] session =
        zip(
            "meta.json",
            Recording.saleaeMetadata(2, ""),
            "digital-0.bin",
            bytes(CHANNEL.replace("8a", "87").replace("4101 04", "4101 01")),
            "digital-1.bin",
            bytes(late));

    assertThat(changes(open(session)))
        .containsExactly("5000000 a=0", "5000000 b=1", "8000000 b=0", "133000000 a=1");
  }

  @ParameterizedTest
  @CsvSource({
    "' 64000000', ' 65000000', has an unknown header",
    "8a, 8b, do not add up",
    "8a, 85, do not add up",
    "4101 04, 4181 84, malformed run length",
    "4101 04, 4101 04 00, goes on after its last chunk",
    "4101 04, 4101, cut short",
    "' 0100 ', ' 0200 ', malformed chunk",
    "80842e41, 00000000, sample rate",
    "3c53, 3c54, does not begin with"
  })
  void refusesAChannelThatIsNotAsExpected(String original, String changed, String cause) {
    byte[] session = session(Recording.saleaeMetadata(1, ""), CHANNEL.replace(original, changed));
    assertThatThrownBy(() -> changes(open(session))).hasMessageContaining(cause);
  }

  @Test
  void refusesGapsAndSessionsWithoutLogic() {
    String metadata = Recording.saleaeMetadata(1, "");
    String gap =
        CHANNEL.replace(" 0100000000000000", " 0200000000000000")
            + "9000000000000000 9100000000000000 0100 0100000000000000 00";

    assertThatThrownBy(() -> changes(open(session(metadata, gap)))).hasMessageContaining("a gap");
    assertThatThrownBy(() -> open(session(metadata.replace("Digital", "Analog"), CHANNEL)))
        .hasMessageContaining("no digital channels");
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1})
  void aBinaryExportIsItsFolderOrAnyOfItsFiles(int version) throws IOException {
    Recording recording = new Recording(version, 50_000);
    for (int channel = 0; channel < 3; channel++) {
      Path file = folder.resolve("digital_" + 5 * channel + ".bin");
      Files.write(file, recording.saleaeExport(channel, version));
    }
    for (Path given : List.of(folder, folder.resolve("digital_5.bin"))) {
      Waveform export = Waveforms.open(given);

      assertThat(export.channels())
          .map(Channel::name)
          .containsExactly("Channel 0", "Channel 5", "Channel 10");
      assertThat(export.sampling().periodPs()).isEqualTo(Recording.SAMPLE_PS);
      assertThat(batched(export, 0b111, 64)).isEqualTo(recording.instants(0b111));
      assertThat(export.time()).isEqualTo(50_000 * Recording.SAMPLE_PS);
    }
    Path renamed = Files.copy(folder.resolve("digital_5.bin"), folder.resolve("clock.bin"));
    try (Waveform alone = Waveforms.open(renamed)) {
      assertThat(alone.channels()).hasSize(1);
    }
  }

  @Test
  void readsABinaryExportCutShortAsFarAsItGoes() {
    Recording recording = new Recording(1, 50_000);
    byte[] whole = recording.saleaeExport(0, 0);
    Waveform cut = open(Arrays.copyOf(whole, 44 + 8 * 30 + 3));

    assertThat(batched(cut, 1, 64)).isEqualTo(recording.instants(1).subList(0, 1 + 30));
    assertThat(cut.warnings()).singleElement().asString().contains("cut short");
  }

  @ParameterizedTest
  @CsvSource({"12, 1, is an analog channel", "8, 7, version 7", "51, 63, out of order"})
  void refusesABinaryExportWithTheCause(int offset, byte value, String cause) {
    byte[] export = new Recording(1, 5000).saleaeExport(0, 0);
    export[offset] = value;
    assertThatThrownBy(() -> changes(open(export))).hasMessageContaining(cause);
  }

  private static byte[] session(String metadata, String channel) {
    return zip("meta.json", metadata, "digital-0.bin", bytes(channel));
  }

  private static byte[] bytes(String hex) {
    return HexFormat.of().parseHex(hex.replace(" ", ""));
  }
}
