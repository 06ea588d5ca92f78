package lcdsim.input.capture;

import java.util.Arrays;
import lcdsim.vcd.SampleReader;
import org.jspecify.annotations.Nullable;

/** Turns a logic analyser's samples into pin words, by a table for each byte of a sample. */
final class SampleMapper {
  private final SampleReader reader;
  private final int constant;
  private final int inverted;
  private final int[] @Nullable [] tables = new int[Long.BYTES][];
  private final long[] levels = new long[PinBatch.CAPACITY];

  /** {@code constant} has the levels of the pins that no channel drives. */
  SampleMapper(SampleReader reader, PinAssignment assignment, int constant, int inverted) {
    this.reader = reader;
    this.constant = constant;
    this.inverted = inverted;
    for (int role = 0; role < Role.COUNT; role++) {
      PinSource source = assignment.source(role);
      if (source != null && source.channel() != null) {
        connect(source.channel().id(), 1 << role);
      }
    }
  }

  void fill(PinBatch batch) {
    int count = reader.read(batch.times, levels);
    int unknown = pinsOf(reader.unknownChannels());
    int[] values = batch.values;
    Arrays.fill(batch.unknowns, 0, count, unknown);
    Arrays.fill(values, 0, count, constant ^ (inverted & ~unknown));
    for (int part = 0; part < Long.BYTES; part++) {
      int[] table = tables[part];
      for (int i = 0; table != null && i < count; i++) {
        values[i] ^= table[(int) (levels[i] >>> (Byte.SIZE * part)) & 0xFF];
      }
    }
    batch.count = count;
  }

  private int pinsOf(long channels) {
    int pins = 0;
    for (int part = 0; part < Long.BYTES; part++) {
      int[] table = tables[part];
      pins |= table == null ? 0 : table[(int) (channels >>> (Byte.SIZE * part)) & 0xFF];
    }
    return pins;
  }

  private void connect(int channel, int pin) {
    int[] table = tables[channel / Byte.SIZE];
    table = table == null ? new int[1 << Byte.SIZE] : table;
    tables[channel / Byte.SIZE] = table;
    for (int bits = 0; bits < table.length; bits++) {
      table[bits] |= (bits >> (channel % Byte.SIZE) & 1) == 0 ? 0 : pin;
    }
  }
}
