package lcdsim.rtl.cosim;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.LongBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import lcdsim.rtl.build.RtlChip;
import lcdsim.rtl.build.RtlStop;

/** A stretch of whole instants: the inputs, and what each side made of them. */
final class Batch {
  private static final int MODEL_SAMPLES = 512;

  /**
   * Unknown read data may change with any input, and a design with a clock of its own may change
   * its outputs one after the other. The model's samples show neither.
   */
  private static final int RTL_SAMPLES = 8 * MODEL_SAMPLES + Stimulus.RECORDS;

  /** An instruction that the model completed, in words. */
  record Executed(long time, String text) {}

  final Stimulus stimulus;
  final Samples model;
  final Samples rtl;

  /** The last one before this stretch comes first. */
  final List<Executed> instructions = new ArrayList<>();

  private final LongBuffer rtlBuffer;
  private Optional<RtlStop> stop = Optional.empty();

  Batch(SampleLayout layout) {
    stimulus = new Stimulus();
    model = new Samples(layout, Samples.NOTES, MODEL_SAMPLES);
    rtl = new Samples(layout, 0, RTL_SAMPLES);
    rtlBuffer =
        ByteBuffer.allocateDirect(RTL_SAMPLES * layout.words() * Long.BYTES)
            .order(ByteOrder.LITTLE_ENDIAN)
            .asLongBuffer();
  }

  private Batch(Batch original) {
    stimulus = original.stimulus.copy();
    model = original.model.copy();
    rtl = original.rtl.copy();
    instructions.addAll(original.instructions);
    rtlBuffer = LongBuffer.allocate(0);
    stop = original.stop;
  }

  /** For reading only. It has no direct buffers, so it costs little to keep or to drop. */
  Batch copy() {
    return new Batch(this);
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
    int samples = chip.run(stimulus.buffer(), stimulus.count(), rtlBuffer, RTL_SAMPLES);
    stop = chip.stop();
    return samples;
  }

  void fetch(int rtlSamples) {
    rtl.load(rtlBuffer, rtlSamples);
  }

  Optional<RtlStop> stop() {
    return stop;
  }

  /** Whether the RTL ended the simulation or ran out of room, at its last sample. */
  boolean isCutShort() {
    return stop.isPresent() || rtl.count() == RTL_SAMPLES;
  }

  /** How far the RTL came. */
  long rtlEnd() {
    return isCutShort() ? rtl.time(rtl.count() - 1) : end();
  }

  Optional<Executed> lastInstruction(long time) {
    return instructions.stream().filter(each -> each.time() <= time).reduce((first, next) -> next);
  }

  /** How many times the RTL's outputs changed. */
  int changes() {
    return rtl.count() - 1;
  }
}
