package lcdsim.vcd.write;

import java.util.Arrays;

/** Changes as they were once written, in groups, to be written again at other times. */
public final class RecordedChanges {
  private final VcdWriter writer;
  private final TextBuffer buffer;
  private byte[] text = new byte[1 << 16];
  private int[] ends = new int[1 << 8];
  private int groups;
  private int groupStart;

  RecordedChanges(VcdWriter writer, TextBuffer buffer) {
    this.writer = writer;
    this.buffer = buffer;
  }

  public void clear() {
    groups = 0;
  }

  public int groups() {
    return groups;
  }

  public int bytes() {
    return startOf(groups);
  }

  /** What is written from here on, at one time and in up to that many bytes, makes a group. */
  public void beginGroup(int room) {
    buffer.reserve(room);
    groupStart = buffer.size;
  }

  /** False if nothing was written, which makes no group. */
  public boolean endGroup() {
    int from = groupStart;
    if (from == buffer.size) {
      return false;
    }
    if (buffer.bytes[from] == '#') {
      do {
        from++;
      } while (buffer.bytes[from - 1] != '\n');
    }
    int end = bytes() + buffer.size - from;
    text = end > text.length ? Arrays.copyOf(text, 2 * end) : text;
    ends = groups == ends.length ? Arrays.copyOf(ends, 2 * groups) : ends;
    System.arraycopy(buffer.bytes, from, text, bytes(), buffer.size - from);
    ends[groups++] = end;
    return true;
  }

  /**
   * The variables do not learn of this, so the groups repeated must end on their present values.
   */
  public void repeat(int group, long ps) {
    int start = startOf(group);
    int length = ends[group] - start;
    writer.setTime(ps);
    writer.beginChange(length);
    System.arraycopy(text, start, buffer.bytes, buffer.size, length);
    buffer.size += length;
  }

  private int startOf(int group) {
    return group == 0 ? 0 : ends[group - 1];
  }
}
