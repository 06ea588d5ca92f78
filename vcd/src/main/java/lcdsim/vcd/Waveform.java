package lcdsim.vcd;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import lcdsim.io.InputException;

/**
 * A cursor over the value changes of a waveform file, in time order. Moving it allocates nothing.
 *
 * <p>Logic values use Verilog's two words: a bit of ({@link #value}, {@link #unknown}) is (0, 0)
 * for 0, (1, 0) for 1, (0, 1) for z and (1, 1) for x. A channel's first change is its starting
 * value, and a change may repeat a value. Every method reports bad input as an {@link
 * InputException}.
 */
public interface Waveform extends AutoCloseable {
  /** The file's name, for messages. */
  String source();

  List<Channel> channels();

  Sampling sampling();

  /** Limits the changes reported to these channel ids. Call it before the first {@link #next}. */
  void select(BitSet ids);

  /**
   * Lets a value of these one-bit channels that is no level read as x, where it would be an error.
   * A CSV column that nobody asked for may hold remarks. Call it before the first {@link #next}.
   */
  default void tolerate(BitSet ids) {}

  /**
   * The selected channels in batches, if they are all single bits with ids below 64 and the format
   * stores whole samples. Call it after {@link #select}, and then never call {@link #next}.
   */
  default Optional<SampleReader> samples() {
    return Optional.empty();
  }

  /** Moves to the next change; false at the end of the file. */
  boolean next();

  /** Picoseconds, possibly negative. Once {@link #next} is false: the last time in the file. */
  long time();

  int id();

  /** The low 64 bits of a logic value. */
  long value();

  long unknown();

  double real();

  /** The current value in full, whatever its kind and width. This one allocates. */
  String text();

  /** The share of the file read so far, 0 to 1; NaN if its length is not known. */
  double progress();

  /** What was wrong but not fatal, such as a file cut short. Complete once the file has ended. */
  List<String> warnings();

  /** What the reader had to assume, such as the layout of a version that it does not know. */
  default List<String> notes() {
    return List.of();
  }

  @Override
  void close();
}
