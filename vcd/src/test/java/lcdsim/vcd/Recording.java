package lcdsim.vcd;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.StringJoiner;

/** Seeded samples of a few channels at 25 MHz, and the files that each tool would save of them. */
@SuppressWarnings("ByteBufferBackingArray") // Each buffer is a whole array.
final class Recording {
  static final int CHANNELS = 5;
  static final long SAMPLE_PS = 40_000;

  final byte[] samples;
  private final Random random;

  /** Bursts of edges on every sample, runs of all lengths, and a channel that never changes. */
  Recording(long seed, int length) {
    random = new Random(seed * 7919);
    samples = new byte[length];
    int levels = random.nextInt(1 << CHANNELS);
    for (int at = 0; at < length; levels ^= random.nextInt(1 << (CHANNELS - 1))) {
      int run = 1 + random.nextInt(random.nextInt(200) == 0 ? 20_000 : 1 << random.nextInt(8));
      Arrays.fill(samples, at, Math.min(length, at + run), (byte) levels);
      at += run;
    }
  }

  /** Each instant at which one of those channels changes, as "time levels". */
  List<String> instants(long channels) {
    List<String> instants = new ArrayList<>();
    for (int at = 0; at < samples.length; at++) {
      if (at == 0 || ((samples[at] ^ samples[at - 1]) & channels) != 0) {
        instants.add(at * SAMPLE_PS + " " + (samples[at] & channels));
      }
    }
    return instants;
  }

  byte[] sigrok() {
    String metadata = "samplerate=25 MHz\nprobe1=a\nprobe2=b\nprobe3=c\nprobe4=d\nprobe5=e\n";
    return Fixtures.zip("metadata", metadata, "logic-1-1", samples);
  }

  byte[] dsview() {
    StringBuilder header = new StringBuilder("samplerate = 25 MHz\ntotal samples = ");
    header.append(samples.length);
    List<Object> entries = new ArrayList<>(List.of("header", ""));
    for (int channel = 0; channel < CHANNELS; channel++) {
      BitSet bits = new BitSet();
      for (int at = 0; at < samples.length; at++) {
        bits.set(at, level(channel, at) == 1);
      }
      byte[] plane = Arrays.copyOf(bits.toByteArray(), (samples.length + 7) / 8);
      int probe = 3 * channel; // Probes 0 to 12: "L-1/" is then no prefix of "L-12/".
      header.append("\nprobe").append(probe).append(" = ").append(name(channel));
      for (int block = 0; block < 11; block++) {
        entries.add("L-" + probe + "/" + block);
        entries.add(
            Arrays.copyOfRange(plane, plane.length * block / 11, plane.length * (block + 1) / 11));
      }
    }
    entries.set(1, header.toString());
    return Fixtures.zip(entries.toArray());
  }

  byte[] saleae() {
    List<Object> entries = new ArrayList<>(List.of("meta.json", saleaeMetadata(CHANNELS, "")));
    for (int channel = 0; channel < CHANNELS; channel++) {
      entries.addAll(List.of("digital-" + channel + ".bin", saleaeChannel(channel)));
    }
    return Fixtures.zip(entries.toArray());
  }

  /** Each digital channel has an analog twin, listed first. {@code data} holds further members. */
  static String saleaeMetadata(int channels, String data) {
    StringJoiner rows = new StringJoiner(",");
    StringJoiner files = new StringJoiner(",");
    for (int i = 0; i < channels; i++) {
      rows.add("{'name':'volts','channel':{'type':'Analog','deviceChannel':%d}}".formatted(i));
      rows.add(
          "{'name':'%s','channel':{'type':'Digital','deviceChannel':%d}}".formatted(name(i), i));
      files.add("{'type':'Analog','deviceChannel':%d,'file':'./analog-%1$d.bin'}".formatted(i));
      files.add("{'type':'Digital','deviceChannel':%d,'file':'./digital-%1$d.bin'}".formatted(i));
    }
    return "{'version':20,'data':{%s'rowsSettings':[%s]},'binData':[%s]}"
        .formatted(data, rows, files)
        .replace('\'', '"');
  }

  /** Its chunks end anywhere, on an edge or not. */
  byte[] saleaeChannel(int channel) {
    ByteBuffer file = littleEndian(100 + 30 * samples.length).put("<SALEAE>".getBytes(US_ASCII));
    file.putInt(2).putInt(100).put((byte) 1).putDouble(25e6).position(51);
    long chunks = 0;
    for (int from = 0, to; from < samples.length; from = to, chunks++) {
      to = Math.min(samples.length, from + 1 + random.nextInt(1 << random.nextInt(17)));
      ByteArrayOutputStream runs = new ByteArrayOutputStream();
      for (int start = from, at = from + 1; at <= to; at++) {
        if (at == to || level(channel, at) != level(channel, start)) {
          runs.writeBytes(runLength(at - start - 1));
          start = at;
        }
      }
      file.putLong(from).putLong(to).putShort((short) level(channel, from));
      file.putLong(runs.size()).put(runs.toByteArray());
    }
    return Arrays.copyOf(file.putLong(43, chunks).array(), file.position());
  }

  /** In version 1, the channel is cut into two chunks. */
  byte[] saleaeExport(int channel, int version) {
    ByteBuffer file = littleEndian(100 + 8 * samples.length).put("<SALEAE>".getBytes(US_ASCII));
    file.putInt(version).putInt(0);
    int chunks = version + 1;
    if (version == 1) {
      file.putLong(chunks);
    }
    for (int chunk = 0; chunk < chunks; chunk++) {
      int from = samples.length * chunk / chunks;
      int to = samples.length * (chunk + 1) / chunks;
      file.putInt(level(channel, from));
      if (version == 1) {
        file.putDouble(25e6);
      }
      int countAt = file.putDouble(from / 25e6).putDouble(to / 25e6).position();
      file.putLong(0);
      for (int at = from + 1; at < to; at++) {
        if (level(channel, at) != level(channel, at - 1)) {
          file.putDouble(at / 25e6).putLong(countAt, file.getLong(countAt) + 1);
        }
      }
    }
    return Arrays.copyOf(file.array(), file.position());
  }

  static ByteBuffer littleEndian(int bytes) {
    return ByteBuffer.allocate(bytes).order(ByteOrder.LITTLE_ENDIAN);
  }

  private static byte[] runLength(int value) {
    if (value < 1 << 6) {
      return new byte[] {(byte) value};
    }
    byte last = (byte) (value & 0x7F);
    return value < 1 << 13
        ? new byte[] {(byte) (0x40 | value >> 7), last}
        : new byte[] {(byte) (0x40 | value >> 14), (byte) (0x80 | value >> 7), last};
  }

  private static String name(int channel) {
    return String.valueOf((char) ('a' + channel));
  }

  private int level(int channel, int sample) {
    return samples[sample] >> channel & 1;
  }
}
