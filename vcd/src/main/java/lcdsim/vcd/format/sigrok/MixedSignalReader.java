package lcdsim.vcd.format.sigrok;

import java.io.IOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import lcdsim.io.Source;
import lcdsim.io.Text;
import lcdsim.vcd.Channel;
import lcdsim.vcd.SampleReader;
import lcdsim.vcd.Sampling;
import lcdsim.vcd.format.InstrumentWaveform;
import lcdsim.vcd.format.LittleEndianInput;
import lcdsim.vcd.format.SampleClock;
import lcdsim.vcd.format.ZipArchive;

/** A sigrok session with analog channels: their samples, in time order with the logic changes. */
final class MixedSignalReader extends InstrumentWaveform {
  private record AnalogChannel(int id, List<String> chunks) {}

  private record OpenChannel(int id, LittleEndianInput floats) {}

  private final SigrokReader logic;
  private final ZipArchive archive;
  private final SampleClock clock;
  private final long logicSamples;
  private final List<AnalogChannel> selected = new ArrayList<>();
  private final List<OpenChannel> open = new ArrayList<>();
  private boolean started;
  private boolean logicWanted;
  private boolean logicPending;
  private long analogSamples;
  private long sample;
  private int nextChannel;

  MixedSignalReader(
      Source source,
      SigrokReader logic,
      ZipArchive archive,
      SigrokMetadata metadata,
      long resolutionPs)
      throws IOException {
    super(source, channelsOf(metadata));
    this.logic = logic;
    this.archive = archive;
    clock = SampleClock.of(metadata.hertz(), resolutionPs, source);
    logicSamples =
        archive.size(SigrokFormat.logicChunks(archive)) / Math.max(1, metadata.sampleBytes());
    logicWanted = !metadata.names().isEmpty();
    for (int number : metadata.analogNames().keySet()) {
      List<String> chunks = archive.numbered("analog-1-" + number + "-", 1);
      selected.add(new AnalogChannel(metadata.names().size() + selected.size(), chunks));
    }
  }

  private static List<Channel> channelsOf(SigrokMetadata metadata) {
    List<Channel> channels = pins(metadata.names());
    for (String name : metadata.analogNames().values()) {
      channels.add(analog(channels.size(), name));
    }
    return channels;
  }

  @Override
  public Sampling sampling() {
    return logic.sampling();
  }

  @Override
  public void select(BitSet ids) {
    logic.select(ids);
    logicWanted = !ids.get(0, logic.channels().size()).isEmpty();
    for (int i = selected.size() - 1; i >= 0; i--) {
      if (!ids.get(selected.get(i).id())) {
        selected.remove(i);
      }
    }
  }

  @Override
  public Optional<SampleReader> samples() {
    if (!selected.isEmpty() || !logicWanted) {
      return Optional.empty();
    }
    return Optional.of(
        (timesPs, levels) -> {
          int count = logic.read(timesPs, levels);
          time = logic.time();
          return count;
        });
  }

  @Override
  public boolean next() {
    try {
      if (!started) {
        start();
      }
      boolean analogPending = sample < analogSamples;
      long analogTime = clock.timeOf(sample, source);
      if (logicPending && (!analogPending || logic.time() <= analogTime)) {
        time = logic.time();
        id = logic.id();
        value = logic.value();
        logicPending = logic.next();
        return true;
      }
      time = analogPending || !logicWanted ? analogTime : Math.max(analogTime, logic.time());
      if (analogPending) {
        readAnalog();
      }
      return analogPending;
    } catch (IOException e) {
      throw source.failure(e);
    }
  }

  @Override
  public double progress() {
    return archive.progress();
  }

  private void readAnalog() throws IOException {
    OpenChannel channel = open.get(nextChannel);
    id = channel.id();
    volts = channel.floats().take(Float.BYTES).getFloat();
    if (++nextChannel == open.size()) {
      nextChannel = 0;
      sample++;
    }
  }

  private void start() throws IOException {
    started = true;
    for (AnalogChannel channel : selected) {
      long samples = archive.size(channel.chunks()) / Float.BYTES;
      analogSamples = open.isEmpty() ? samples : Math.min(analogSamples, samples);
      open.add(
          new OpenChannel(channel.id(), new LittleEndianInput(archive.read(channel.chunks()))));
      // A session has one rate. Some instruments sample their analog inputs at another.
      if (samples < 0.99 * logicSamples || (logicSamples > 0 && samples > 1.01 * logicSamples)) {
        source.warn(
            Text.quoted(channels().get(channel.id()).name())
                + " has "
                + samples
                + " samples and the logic channels have "
                + logicSamples
                + ", so their times may not agree");
      }
    }
    logicPending = logicWanted && logic.next();
  }
}
