package lcdsim.rtl.cosim;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.LongBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import lcdsim.io.InputException;
import lcdsim.rtl.build.RtlChip;

/** A stretch of whole instants: the inputs, and what each side made of them. */
final class Batch {
  private static final int MODEL_SAMPLES = 1024;

  /** Unknown read data may change with any input, and the model's samples don't show that. */
  private static final int RTL_SAMPLES = 2 * MODEL_SAMPLES + Stimulus.RECORDS;

  /** An instruction that the model completed, in words. */
  record Executed(long time, String text) {}

  final Stimulus stimulus = new Stimulus();
  final Samples model;
  final Samples rtl;

  /** The last one before this stretch comes first. */
  final List<Executed> instructions = new ArrayList<>();

  private final LongBuffer rtlBuffer;

  Batch(SampleLayout layout) {
    model = new Samples(layout, Samples.NOTES, MODEL_SAMPLES);
    rtl = new Samples(layout, 0, RTL_SAMPLES);
    rtlBuffer =
        ByteBuffer.allocateDirect(RTL_SAMPLES * layout.words() * Long.BYTES)
            .order(ByteOrder.LITTLE_ENDIAN)
            .asLongBuffer();
  }

  void beginRun() {
    stimulus.begin(0, 0);
    model.clear();
    instructions.clear();
  }

  /** Begins where the other ended, and in the same state. */
  void follow(Batch previous) {
    beginRun();
    long[] state = previous.model.copyOf(previous.model.count() - 1);
    state[SampleLayout.TIME] = previous.end();
    model.put(state);
    stimulus.begin(previous.end(), previous.stimulus.lastInputs());
    previous.lastInstruction(previous.end()).ifPresent(instructions::add);
  }

  boolean isFull() {
    return stimulus.isFull() || model.count() == MODEL_SAMPLES;
  }

  long start() {
    return stimulus.time(0);
  }

  long end() {
    return stimulus.lastTime();
  }

  /** Returns how many samples the RTL gave, for {@link #fetch}. */
  int playOn(RtlChip chip) {
    return chip.run(stimulus.buffer(), stimulus.count(), rtlBuffer, RTL_SAMPLES);
  }

  void fetch(int rtlSamples) {
    rtl.load(rtlBuffer, rtlSamples);
  }

  /** Whether the RTL ran out of room, and so stopped at its last sample. */
  boolean overflowed() {
    return rtl.count() == RTL_SAMPLES;
  }

  /** Compares the two sides at each change of either. */
  OptionalLong firstDifference() {
    long until = overflowed() ? rtl.time(RTL_SAMPLES - 1) : Long.MAX_VALUE;
    int m = 0;
    int r = 0;
    for (long time = start(); time < until; ) {
      if (!model.matches(m, rtl, r, model.note(m, Samples.UNKNOWN))) {
        return OptionalLong.of(time);
      }
      time = Math.min(model.time(m + 1), rtl.time(r + 1));
      m += model.time(m + 1) == time ? 1 : 0;
      r += rtl.time(r + 1) == time ? 1 : 0;
    }
    if (overflowed()) {
      throw new InputException("the RTL's read data changes thousands of times within one read");
    }
    return OptionalLong.empty();
  }

  Optional<Executed> lastInstruction(long time) {
    return instructions.stream().filter(each -> each.time() <= time).reduce((first, next) -> next);
  }

  /** How many times the RTL's outputs changed. */
  int changes() {
    return rtl.count() - 1;
  }
}
