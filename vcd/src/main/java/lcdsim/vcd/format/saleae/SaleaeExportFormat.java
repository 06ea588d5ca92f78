package lcdsim.vcd.format.saleae;

import java.io.FileInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import lcdsim.io.InputLimits;
import lcdsim.io.Source;
import lcdsim.io.Units;
import lcdsim.vcd.Sampling;
import lcdsim.vcd.Waveform;
import lcdsim.vcd.format.MergedWaveform;
import lcdsim.vcd.format.SampleClock;
import lcdsim.vcd.format.WaveformFormat;

/**
 * Saleae Logic 2's binary export. It is a folder with one file for each channel, and any of these
 * files stands for all of them.
 */
public final class SaleaeExportFormat implements WaveformFormat {
  /** Logic 2 rounds the times of its exports to nanoseconds or finer. */
  private static final long ROUNDING_PS = 1000;

  /** The first channel's file if the path is the folder of an export, or else the path itself. */
  public static Path fileFor(Path path) {
    if (!Files.isDirectory(path)) {
      return path;
    }
    List<Path> files = new ArrayList<>(channelsIn(path).values());
    return files.isEmpty() ? path : files.get(0);
  }

  @Override
  public boolean recognises(Source source) {
    return new String(source.head(), StandardCharsets.ISO_8859_1).startsWith(SaleaeHeader.MAGIC);
  }

  @Override
  public Waveform open(Source source, long resolutionPs) {
    try {
      Path file = source.asFile().toAbsolutePath();
      Map<String, Path> channels = channelsIn(file.resolveSibling(""));
      return new Reader(
          source,
          channels.containsValue(file) ? channels : Map.of("Channel 0", file),
          resolutionPs);
    } catch (IOException e) {
      throw source.failure(e);
    }
  }

  /** The files hold no names, so the channels get Logic 2's default ones. */
  private static Map<String, Path> channelsIn(Path folder) {
    Map<String, Path> channels = new LinkedHashMap<>();
    for (int number = 0; number < InputLimits.MAX_SESSION_CHANNELS; number++) {
      Path file = folder.resolve("digital_" + number + ".bin");
      if (Files.isRegularFile(file)) {
        channels.put("Channel " + number, file);
      }
    }
    return channels;
  }

  private static final class Reader extends MergedWaveform {
    private final List<Path> files;
    private final Sampling sampling;

    Reader(Source source, Map<String, Path> channels, long resolutionPs) throws IOException {
      super(source, List.copyOf(channels.keySet()), new SampleClock(1, 1), 0);
      files = List.copyOf(channels.values());
      TransitionTimes first = openChannel(0);
      for (int channel = 1; channel < files.size(); channel++) {
        TransitionTimes other = openChannel(channel);
        // Logic 2 does not empty the folder, so a channel of an earlier export may be left in it.
        if (other.start() != first.start() || other.end() != first.end()) {
          throw source.error(
              "the folder mixes different captures: "
                  + span(0, first)
                  + ", but "
                  + span(channel, other)
                  + ". Export into an empty folder");
        }
      }
      long hertz = first.hertz();
      sampling =
          hertz > 0 || resolutionPs > 0
              ? SampleClock.sampling(hertz, resolutionPs)
              : firstTimes().sampling(ROUNDING_PS);
    }

    private String span(int channel, TransitionTimes times) {
      return files.get(channel).getFileName()
          + " runs from "
          + Units.time(times.start())
          + " to "
          + Units.time(times.end());
    }

    @Override
    protected TransitionTimes openChannel(int channel) throws IOException {
      Path file = files.get(channel);
      String name = files.size() == 1 ? "the channel" : String.valueOf(file.getFileName());
      return new TransitionTimes(source.own(new FileInputStream(file.toFile())), name, source);
    }

    @Override
    public Sampling sampling() {
      return sampling;
    }

    @Override
    public double progress() {
      return Double.NaN;
    }
  }
}
