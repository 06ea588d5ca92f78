package lcdsim.vcd.format.sigrok;

import java.io.IOException;
import java.util.List;
import lcdsim.io.Source;
import lcdsim.vcd.Waveform;
import lcdsim.vcd.format.ArchiveFormat;
import lcdsim.vcd.format.ZipArchive;

/** sigrok sessions (.sr). */
public final class SigrokFormat implements ArchiveFormat {
  static final String METADATA = "metadata";

  /** The samples are in this file, or in logic-1-1 and so on, whatever the version says. */
  static final String LOGIC = "logic-1";

  @Override
  public boolean recognises(ZipArchive archive) {
    return archive.has(METADATA);
  }

  static List<String> logicChunks(ZipArchive archive) {
    return archive.has(LOGIC) ? List.of(LOGIC) : archive.numbered(LOGIC + "-", 1);
  }

  @Override
  public Waveform open(Source source, ZipArchive archive, long resolutionPs) throws IOException {
    SigrokMetadata metadata = SigrokMetadata.parse(archive.metadata(METADATA), source);
    SigrokReader logic = new SigrokReader(source, metadata, resolutionPs);
    List<String> chunks = logicChunks(archive);
    source.inflate(archive.read(chunks), archive.size(chunks));
    return metadata.analogNames().isEmpty()
        ? logic
        : new MixedSignalReader(source, logic, archive, metadata, resolutionPs);
  }

  /**
   * Reads an archive that has lost its end. Of all the archive formats, only this one allows it.
   */
  public static Waveform openWithoutDirectory(Source source, long resolutionPs) throws IOException {
    SigrokMetadata metadata = SigrokMetadata.parse(CutArchive.metadata(source.asFile()), source);
    if (metadata.names().isEmpty()) {
      throw source.error("is cut short, and its analog channels cannot be read then");
    }
    SigrokReader logic = new SigrokReader(source, metadata, resolutionPs);
    source.inflate(new CutArchive(source.asFile()), 0);
    return logic;
  }
}
