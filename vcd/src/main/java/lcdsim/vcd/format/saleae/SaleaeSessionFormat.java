package lcdsim.vcd.format.saleae;

import java.io.IOException;
import java.util.List;
import lcdsim.io.Source;
import lcdsim.vcd.Sampling;
import lcdsim.vcd.Waveform;
import lcdsim.vcd.format.ChannelEdges;
import lcdsim.vcd.format.MergedWaveform;
import lcdsim.vcd.format.SampleClock;
import lcdsim.vcd.format.WaveformFormat;
import lcdsim.vcd.format.ZipArchive;

/** The digital channels of a Saleae Logic 2 session (.sal). */
public final class SaleaeSessionFormat implements WaveformFormat {
  @Override
  public boolean recognises(Source source) {
    return ZipArchive.holds(source, SaleaeMetadata.FILE);
  }

  @Override
  public Waveform open(Source source, long resolutionPs) {
    try {
      ZipArchive archive = ZipArchive.open(source);
      SaleaeMetadata metadata = SaleaeMetadata.parse(archive.metadata(SaleaeMetadata.FILE));
      long hertz = runsIn(archive, metadata.files().get(0)).hertz();
      archive.resetProgress();
      return new Reader(source, archive, metadata, hertz, resolutionPs);
    } catch (IOException e) {
      throw source.failure(e);
    }
  }

  private static RunLengthEdges runsIn(ZipArchive archive, String file) throws IOException {
    return new RunLengthEdges(archive.read(List.of(file)), file);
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
      RunLengthEdges runs = runsIn(archive, files.get(channel));
      if (runs.hertz() != hertz) {
        throw new IOException("the channels differ in sample rate. " + SaleaeHeader.EXPORT_CSV);
      }
      return runs;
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
