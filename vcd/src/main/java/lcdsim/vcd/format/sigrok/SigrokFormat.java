package lcdsim.vcd.format.sigrok;

import java.io.IOException;
import java.util.List;
import java.util.zip.ZipException;
import lcdsim.io.Source;
import lcdsim.vcd.Waveform;
import lcdsim.vcd.format.WaveformFormat;
import lcdsim.vcd.format.ZipArchive;

/**
 * sigrok sessions (.sr). This format takes any ZIP archive that the others have left, because a
 * session can be read even without the archive's directory.
 */
public final class SigrokFormat implements WaveformFormat {
  static final String METADATA = "metadata";

  /** The samples are in this file, or in logic-1-1 and so on, whatever the version says. */
  static final String LOGIC = "logic-1";

  @Override
  public boolean recognises(Source source) {
    return ZipArchive.isOne(source);
  }

  @Override
  public Waveform open(Source source, long resolutionPs) {
    try {
      ZipArchive archive;
      try {
        archive = ZipArchive.open(source);
      } catch (ZipException noDirectory) {
        return openCut(source, resolutionPs);
      }
      return openWhole(source, archive, resolutionPs);
    } catch (IOException e) {
      throw source.failure(e);
    }
  }

  static List<String> logicChunks(ZipArchive archive) {
    return archive.has(LOGIC) ? List.of(LOGIC) : archive.numbered(LOGIC + "-", 1);
  }

  private static Waveform openWhole(Source source, ZipArchive archive, long resolutionPs)
      throws IOException {
    if (!archive.has(METADATA)) {
      throw source.error(
          "is a ZIP archive but no session of sigrok, Saleae, DSView or Vivado. Unpack it, or"
              + " export the capture as CSV or VCD");
    }
    SigrokMetadata metadata = SigrokMetadata.parse(archive.metadata(METADATA), source);
    SigrokReader logic = new SigrokReader(source, metadata, resolutionPs);
    List<String> chunks = logicChunks(archive);
    source.inflate(archive.read(chunks), archive.size(chunks));
    return metadata.analogNames().isEmpty()
        ? logic
        : new MixedSignalReader(source, logic, archive, metadata, resolutionPs);
  }

  private static Waveform openCut(Source source, long resolutionPs) throws IOException {
    SigrokMetadata metadata = SigrokMetadata.parse(CutArchive.metadata(source.asFile()), source);
    if (metadata.names().isEmpty()) {
      throw source.error("is cut short, and its analog channels cannot be read then");
    }
    SigrokReader logic = new SigrokReader(source, metadata, resolutionPs);
    source.inflate(new CutArchive(source.asFile()), 0);
    return logic;
  }
}
