package lcdsim.vcd.write;

import java.util.Arrays;

/** The text of {@link RecordedChanges}, without its timestamps. */
final class VcdRecording {
  private final VcdEncoder encoder;
  private final TextBuffer buffer;
  private byte[] text = new byte[1 << 16];

  /** Each group's text starts here, and ends where the next starts. */
  private int[] starts = new int[1 << 8];

  private int groupStart;

  VcdRecording(VcdEncoder encoder, TextBuffer buffer) {
    this.encoder = encoder;
    this.buffer = buffer;
  }

  void beginGroup(int room) {
    buffer.reserve(room);
    groupStart = buffer.size;
  }

  /** Keeps what was written since {@link #beginGroup}, in place of this and all later groups. */
  void endGroup(int group) {
    int from = groupStart;
    if (buffer.bytes[from] == '#') {
      do {
        from++;
      } while (buffer.bytes[from - 1] != '\n');
    }
    int end = starts[group] + buffer.size - from;
    text = end > text.length ? Arrays.copyOf(text, end + end / 2) : text;
    starts = group + 1 == starts.length ? Arrays.copyOf(starts, 2 * starts.length) : starts;
    System.arraycopy(buffer.bytes, from, text, starts[group], buffer.size - from);
    starts[group + 1] = end;
  }

  void repeat(int group) {
    int length = starts[group + 1] - starts[group];
    encoder.beginChange(length);
    System.arraycopy(text, starts[group], buffer.bytes, buffer.size, length);
    buffer.size += length;
  }
}
