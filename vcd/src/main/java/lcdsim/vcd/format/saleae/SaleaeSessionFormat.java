package lcdsim.vcd.format.saleae;

import java.io.IOException;
import java.util.List;
import lcdsim.io.Source;
import lcdsim.io.Text;
import lcdsim.vcd.Sampling;
import lcdsim.vcd.Waveform;
import lcdsim.vcd.format.ArchiveFormat;
import lcdsim.vcd.format.ChannelEdges;
import lcdsim.vcd.format.MergedWaveform;
import lcdsim.vcd.format.SampleClock;
import lcdsim.vcd.format.ZipArchive;

/** The digital channels of a Saleae Logic 2 session (.sal). */
public final class SaleaeSessionFormat implements ArchiveFormat {
  @Override
  public boolean recognises(ZipArchive archive) {
    return archive.has(SaleaeMetadata.FILE);
  }

  @Override
  public Waveform open(Source source, ZipArchive archive, long resolutionPs) throws IOException {
    SaleaeMetadata metadata = SaleaeMetadata.read(archive);
    ChannelChunks first = new ChannelChunks(archive, metadata.files().get(0));
    if (!metadata.isKnownVersion() || !first.isKnownVersion()) {
      source.note(
          "this Saleae session has version "
              + Text.quoted(metadata.version())
              + ", with channel files of version "
              + first.version()
              + ", which lcdsim does not know. It is read like the nearest known version");
    }
    archive.resetProgress();
    return new Reader(source, archive, metadata, first.hertz(), resolutionPs);
  }

  private static final class Reader extends MergedWaveform {
    private final ZipArchive archive;
    private final List<String> files;
    private final long hertz;
    private final Sampling sampling;

    Reader(
        Source source, ZipArchive archive, SaleaeMetadata metadata, long hertz, long resolutionPs) {
      super(source, metadata.names(), SampleClock.ofHertz(hertz), metadata.originPs());
      this.archive = archive;
      this.hertz = hertz;
      files = metadata.files();
      sampling = SampleClock.sampling(hertz, resolutionPs);
    }

    @Override
    protected ChannelEdges openChannel(int channel) throws IOException {
      ChannelChunks chunks = new ChannelChunks(archive, files.get(channel));
      if (chunks.hertz() != hertz) {
        throw new IOException("the channels differ in sample rate. " + SaleaeHeader.EXPORT_CSV);
      }
      return new RunLengthEdges(chunks);
    }

    @Override
    public Sampling sampling() {
      return sampling;
    }

    @Override
    public double progress() {
      return archive.progress();
    }
  }
}
