package lcdsim.rtl.cosim;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeSet;
import lcdsim.Pin;
import lcdsim.bus.Pins;
import lcdsim.io.OutputFile;
import lcdsim.kernel.Time;
import lcdsim.rtl.cosim.SampleLayout.Output;
import lcdsim.session.Setup;
import lcdsim.vcd.write.Variable;
import lcdsim.vcd.write.WaveformWriter;

/** Writes the inputs and both sides' outputs around a mismatch. */
final class MismatchTrace {
  /** So many of the model's samples before the mismatch are written, and as many after it. */
  private static final int SAMPLES_EACH_WAY = 256;

  private static final int SAMPLES_IN_VIEW_EACH_WAY = 12;
  private static final int INSTRUCTION_BITS = 8 * 64;

  /** Beyond so many half periods from the mismatch, the oscillator is not drawn. */
  private static final int OSCILLATOR_EDGES_EACH_WAY = 50_000;

  /** A system clock fills some megabytes in each millisecond. */
  private static final long INNER_SIGNALS_EACH_WAY = Time.ms(10);

  record Span(long from, long to) {}

  private final Setup setup;
  private final SampleLayout layout;
  private final Hookup hookup;
  private final List<Batch> batches;
  private final long mismatchAt;

  /** A capture's time may be negative, and a VCD's may not. */
  private final long origin;

  /** By their path below the root. */
  private final Map<String, Variable> variables = new LinkedHashMap<>();

  MismatchTrace(
      Setup setup, SampleLayout layout, Hookup hookup, List<Batch> batches, long mismatchAt) {
    this.hookup = hookup;
    this.setup = setup;
    this.layout = layout;
    this.batches = batches;
    this.mismatchAt = mismatchAt;
    origin = Math.max(0, setup.origin());
  }

  /** In the run's own time. */
  Span innerSpan() {
    return new Span(
        Math.max(mismatchAt - INNER_SIGNALS_EACH_WAY, timeAway(-SAMPLES_EACH_WAY)),
        Math.min(mismatchAt + INNER_SIGNALS_EACH_WAY, timeAway(SAMPLES_EACH_WAY)));
  }

  Path write(
      Path file, Optional<Path> innerSignals, List<Output> differing, List<String> levelNames) {
    ByteArrayOutputStream ours = new ByteArrayOutputStream();
    WaveformWriter writer = WaveformWriter.vcd(ours, "lcdsim", false);
    declare(writer);
    dump(writer, timeAway(-SAMPLES_EACH_WAY), timeAway(SAMPLES_EACH_WAY));
    try (OutputFile output = OutputFile.create(file)) {
      if (innerSignals.isPresent()) {
        VcdMerger.merge(ours.toByteArray(), innerSignals.get(), origin, output.stream());
      } else {
        ours.writeTo(output.stream());
      }
      output.commit();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    Span inView =
        new Span(
            origin + timeAway(-SAMPLES_IN_VIEW_EACH_WAY),
            origin + timeAway(SAMPLES_IN_VIEW_EACH_WAY));
    return new MismatchView(this::variable, pins(), differing)
        .write(file, levelNames, origin + mismatchAt, inView);
  }

  private void declare(WaveformWriter writer) {
    writer.enterScope(setup.chip().id());
    for (Pin pin : pins()) {
      variables.put(pin.name(), writer.wire(pin.name(), ConstantInputs.widthOf(pin, setup)));
    }
    variables.put("osc_i", writer.wire("osc_i", 1));
    variables.put("temp_i", writer.wire("temp_i", Byte.SIZE));
    variables.put("instruction", writer.wire("instruction", INSTRUCTION_BITS));
    variables.put("frame", writer.integer("frame"));
    variables.put("line", writer.integer("line"));
    variables.put("mismatch", writer.wire("mismatch", 1));
    for (String side : List.of("model", "rtl")) {
      writer.enterScope(side);
      for (Output output : layout.outputs()) {
        variables.put(side + "." + output.name(), writer.wire(output.name(), output.bits()));
      }
      writer.leaveScope();
    }
  }

  private void dump(WaveformWriter writer, long from, long to) {
    writer.beginDump(origin + from);
    Batch first = batches.stream().filter(batch -> batch.end() >= from).findFirst().orElseThrow();
    new Cursor(first).show(from);
    writer.endDump();
    for (Batch batch : batches) {
      Cursor cursor = new Cursor(batch);
      for (long time = cursor.next(); time <= to; time = cursor.next()) {
        cursor.moveTo(time);
        if (time > from) {
          writer.setTime(origin + time);
          cursor.show(time);
        }
      }
    }
    writer.finish(origin + to);
  }

  /** The time so many of the model's samples from the mismatch, or the furthest there is. */
  private long timeAway(int samples) {
    Batch last = batches.get(batches.size() - 1);
    long end = last.rtlEnd();
    TreeSet<Long> times = new TreeSet<>(List.of(mismatchAt, end));
    for (Batch batch : batches) {
      for (int sample = 0; batch.model.time(sample) <= end; sample++) {
        times.add(batch.model.time(sample));
      }
    }
    List<Long> sorted = List.copyOf(times);
    int index = sorted.indexOf(mismatchAt) + samples;
    return sorted.get(Math.max(0, Math.min(sorted.size() - 1, index)));
  }

  private List<Pin> pins() {
    return setup.pins().stream().filter(pin -> pin != Pin.CS_SLAVE || layout.chips() > 1).toList();
  }

  private Variable variable(String path) {
    return Objects.requireNonNull(variables.get(path), path);
  }

  /** Walks through a batch's inputs and both its sides together. */
  private final class Cursor {
    private final Batch batch;
    private int input;
    private int model;
    private int rtl;
    private long time;
    private boolean outputsShown;

    Cursor(Batch batch) {
      this.batch = batch;
      time = batch.start();
    }

    long next() {
      return Math.min(nextEdge(), Math.min(nextInput(), nextOutput()));
    }

    void moveTo(long time) {
      this.time = time;
      outputsShown &= nextOutput() > time;
      while (nextInput() <= time) {
        input++;
      }
      while (batch.model.time(model + 1) <= time) {
        model++;
      }
      while (batch.rtl.time(rtl + 1) <= time) {
        rtl++;
      }
    }

    void show(long time) {
      moveTo(time);
      long inputs = batch.stimulus.inputs(input);
      for (Pin pin : pins()) {
        int mask = (1 << ConstantInputs.widthOf(pin, setup)) - 1;
        variable(pin.name()).set((inputs >>> Pins.shiftOf(pin)) & mask);
      }
      variable("temp_i").set(Stimulus.temperatureCodeOf(inputs));
      showOscillator(inputs);
      variable("instruction")
          .setAscii(batch.lastInstruction(time).map(Batch.Executed::text).orElse(""));
      if (!outputsShown) {
        showOutputs();
      }
    }

    private void showOutputs() {
      outputsShown = true;
      boolean differs = false;
      variable("frame").set(batch.model.note(model, Samples.FRAME));
      variable("line").set(batch.model.note(model, Samples.LINE) & 0xFFFF_FFFFL);
      for (Output output : layout.outputs()) {
        long x = output.inSignals(batch.model.note(model, Samples.UNKNOWN + output.chip()));
        long expected = batch.model.value(model, output) | x;
        long actual = batch.rtl.value(rtl, output);
        variable("model." + output.name()).set(expected, x);
        if (hookup.has(output.port())) {
          variable("rtl." + output.name()).set(actual);
          differs |= expected != (actual | x);
        }
      }
      variable("mismatch").set(differs ? 1 : 0);
    }

    private void showOscillator(long inputs) {
      Oscillations oscillator = Oscillations.of(batch.rtl, rtl);
      if (setup.hasExternalClock()) {
        variable("osc_i").set((inputs & Pins.CL) == 0 ? 0 : 1);
      } else if (Math.abs(time - mismatchAt) <= drawnEachWay(oscillator)) {
        variable("osc_i").set(oscillator.isHighAt(time) ? 1 : 0);
      } else {
        variable("osc_i").set(1, 1);
      }
    }

    private long nextEdge() {
      Oscillations oscillator = Oscillations.of(batch.rtl, rtl);
      long drawn = drawnEachWay(oscillator);
      long edge = oscillator.nextEdgeAfter(Math.max(time, mismatchAt - drawn));
      return time - mismatchAt > drawn || edge > batch.rtlEnd() ? Long.MAX_VALUE : edge;
    }

    private long drawnEachWay(Oscillations oscillator) {
      return (long) (OSCILLATOR_EDGES_EACH_WAY * 0.5e12 / oscillator.hertz());
    }

    private long nextInput() {
      return batch.stimulus.time(input + 1);
    }

    private long nextOutput() {
      return Math.min(batch.model.time(model + 1), batch.rtl.time(rtl + 1));
    }
  }
}
