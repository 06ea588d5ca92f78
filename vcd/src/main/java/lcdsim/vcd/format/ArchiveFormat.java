package lcdsim.vcd.format;

import java.io.IOException;
import lcdsim.io.Source;
import lcdsim.vcd.Waveform;

/** A kind of waveform file that is a ZIP archive. Each is listed in {@code Archives}. */
public interface ArchiveFormat {
  /** Whether the archive holds the files of this format. */
  boolean recognises(ZipArchive archive);

  /** As {@link WaveformFormat#open}. The archive is closed with the source. */
  Waveform open(Source source, ZipArchive archive, long resolutionPs) throws IOException;
}
