package lcdsim.vcd.format.dsview;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import lcdsim.io.InputLimits;
import lcdsim.io.Source;
import lcdsim.vcd.Sampling;
import lcdsim.vcd.Waveform;
import lcdsim.vcd.format.ArchiveFormat;
import lcdsim.vcd.format.ChannelEdges;
import lcdsim.vcd.format.IniFile;
import lcdsim.vcd.format.MergedWaveform;
import lcdsim.vcd.format.SampleClock;
import lcdsim.vcd.format.ZipArchive;

/** DSView's logic sessions (.dsl). Channel N is in the files L-N/0, L-N/1 and so on. */
public final class DsViewFormat implements ArchiveFormat {
  private static final String HEADER = "header";
  private static final String EXPORT = "In DSView, export the capture as CSV or VCD";

  @Override
  public boolean recognises(ZipArchive archive) {
    return archive.has(HEADER);
  }

  @Override
  public Waveform open(Source source, ZipArchive archive, long resolutionPs) throws IOException {
    IniFile header = new IniFile(archive.metadata(HEADER), source);
    if (header.count("device mode", 0) != 0) {
      throw source.error("is a DSView oscilloscope session, which is not read. " + EXPORT);
    }
    List<String> names = new ArrayList<>();
    List<List<String>> blocks = new ArrayList<>();
    for (int probe = 0; probe < InputLimits.MAX_SESSION_CHANNELS; probe++) {
      String name = header.text("probe" + probe);
      List<String> files = archive.numbered("L-" + probe + "/", 0);
      if ((name == null) != files.isEmpty()) {
        // Taking the files in another order could give a channel another's name.
        throw source.error("the DSView session's samples do not match its probes. " + EXPORT);
      }
      if (name != null) {
        names.add(name);
        blocks.add(files);
      }
    }
    long samples = header.count("total samples", 0);
    if (names.isEmpty() || samples == 0) {
      throw source.error("the DSView session holds no samples");
    }
    // A session saved from a cursor range keeps the whole capture's "total samples", but counts
    // its own blocks. Less than a word of samples is rounding, not loss.
    long statedBlocks = header.count("total blocks", 0);
    long longest = 0;
    for (List<String> files : blocks) {
      longest = Math.max(longest, archive.size(files) * Byte.SIZE);
    }
    long expected = statedBlocks > 0 ? Math.min(longest, samples) : samples;
    for (List<String> files : blocks) {
      long stored = archive.size(files) * Byte.SIZE;
      if (files.size() < statedBlocks || stored < expected - Long.SIZE) {
        source.warnCutShort();
      }
      samples = Math.min(samples, stored);
    }
    return new Reader(source, names, archive, blocks, samples, header.hertz(), resolutionPs);
  }

  private static final class Reader extends MergedWaveform {
    private final ZipArchive archive;
    private final List<List<String>> blocks;
    private final long samples;
    private final Sampling sampling;

    Reader(
        Source source,
        List<String> names,
        ZipArchive archive,
        List<List<String>> blocks,
        long samples,
        long hertz,
        long resolutionPs) {
      super(source, names, SampleClock.of(hertz, resolutionPs, source), 0);
      this.archive = archive;
      this.blocks = blocks;
      this.samples = samples;
      sampling = SampleClock.sampling(hertz, resolutionPs);
      archive.resetProgress();
    }

    @Override
    protected ChannelEdges openChannel(int channel) throws IOException {
      return new BitPlaneEdges(archive.read(blocks.get(channel)), samples);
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
