package lcdsim.bench;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static lcdsim.bench.RedrawTraffic.CHANNELS;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Writes a Saleae Logic 2 session. It holds a byte for each edge in memory until the end. */
@SuppressWarnings("ByteBufferBackingArray") // Each buffer is a whole array.
final class SaleaeRecorder implements RedrawTraffic.Recorder {
  private static final int CHUNK_BYTES = 1 << 16;

  private final OutputStream out;
  private final List<ChannelRuns> channels = new ArrayList<>();
  private int levels;

  SaleaeRecorder(OutputStream out) {
    this.out = out;
  }

  @Override
  public void change(long sample, int next) {
    for (int i = 0; i < CHANNELS.size(); i++) {
      if (sample == 0) {
        channels.add(new ChannelRuns(next >> i & 1));
      } else if (((next ^ levels) >> i & 1) != 0) {
        channels.get(i).endRun(sample, false);
      }
    }
    levels = next;
  }

  @Override
  public void end(long samples) throws IOException {
    StringJoiner rows = new StringJoiner(",");
    StringJoiner files = new StringJoiner(",");
    try (ZipOutputStream zip = new ZipOutputStream(out)) {
      zip.setLevel(Deflater.BEST_SPEED);
      for (int i = 0; i < CHANNELS.size(); i++) {
        String channel = "'type':'Digital','deviceChannel':" + i;
        rows.add("{'name':'" + CHANNELS.get(i) + "','channel':{" + channel + "}}");
        files.add("{" + channel + ",'file':'./digital-" + i + ".bin'}");
        zip.putNextEntry(new ZipEntry("digital-" + i + ".bin"));
        channels.get(i).endRun(samples, true);
        channels.get(i).writeTo(zip);
      }
      zip.putNextEntry(new ZipEntry("meta.json"));
      String meta = "{'version':20,'data':{'rowsSettings':[" + rows + "]},'binData':[" + files;
      zip.write((meta + "]}").replace('\'', '"').getBytes(US_ASCII));
    }
  }

  private static ByteBuffer littleEndian(int bytes) {
    return ByteBuffer.allocate(bytes).order(ByteOrder.LITTLE_ENDIAN);
  }

  private static final class ChannelRuns {
    private final List<byte[]> chunks = new ArrayList<>();
    private final ByteArrayOutputStream runs = new ByteArrayOutputStream();
    private long chunkStart;
    private int chunkLevel;
    private long runStart;
    private int level;

    ChannelRuns(int level) {
      this.level = level;
      chunkLevel = level;
    }

    void endRun(long sample, boolean last) {
      long value = sample - runStart - 1;
      int shift = 0;
      while (value >> shift >= 0x40) {
        shift += 7;
      }
      runs.write((int) (value >> shift) | (shift > 0 ? 0x40 : 0));
      for (shift -= 7; shift >= 0; shift -= 7) {
        runs.write((int) (value >> shift & 0x7F) | (shift > 0 ? 0x80 : 0));
      }
      runStart = sample;
      level ^= 1;
      if (last || runs.size() >= CHUNK_BYTES) {
        ByteBuffer chunk = littleEndian(26 + runs.size()).putLong(chunkStart).putLong(sample);
        chunk.putShort((short) chunkLevel).putLong(runs.size()).put(runs.toByteArray());
        chunks.add(chunk.array());
        runs.reset();
        chunkStart = sample;
        chunkLevel = level;
      }
    }

    void writeTo(OutputStream out) throws IOException {
      ByteBuffer header = littleEndian(51).put("<SALEAE>".getBytes(US_ASCII)).putInt(2).putInt(100);
      header.put((byte) 1).putDouble((double) RedrawTraffic.SAMPLE_HERTZ);
      out.write(header.putLong(43, chunks.size()).array());
      for (byte[] chunk : chunks) {
        out.write(chunk);
      }
    }
  }
}
