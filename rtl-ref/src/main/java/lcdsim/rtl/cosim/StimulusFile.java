package lcdsim.rtl.cosim;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import lcdsim.io.OutputFile;
import lcdsim.kernel.Simulation;
import lcdsim.session.Input;
import lcdsim.session.Session;

/** Writes what {@link Cosim} would feed the RTL, for a design built as a program of its own. */
public final class StimulusFile {
  private final Stimulus stimulus = new Stimulus();
  private final Simulation simulation;
  private final OutputStream out;

  private StimulusFile(Simulation simulation, OutputStream out) {
    this.simulation = simulation;
    this.out = out;
    stimulus.begin(0, 0);
  }

  /** Plays the input and that many whole frames more. */
  public static void write(Input input, int frames, Path file) {
    ConstantInputs wiring = ConstantInputs.of(input.setup(), false);
    Session session = new Session(input.setup());
    try (OutputFile output = OutputFile.create(file)) {
      StimulusFile writer = new StimulusFile(session.simulation(), output.stream());
      writer.put(header(wiring));
      new InputTap(session, wiring, writer::inputsChanged);
      session.play(input);
      session.finish(frames);
      writer.stimulus.end(session.simulation().now());
      writer.put(writer.stimulus.toBytes());
      output.commit();
    }
  }

  private static byte[] header(ConstantInputs wiring) {
    return ByteBuffer.allocate(Stimulus.RECORD_BYTES)
        .order(ByteOrder.LITTLE_ENDIAN)
        .put("lcdstim1".getBytes(StandardCharsets.US_ASCII))
        .putInt(wiring.bus())
        .putInt(wiring.straps())
        .array();
  }

  private void inputsChanged(long inputs) {
    long now = simulation.now();
    if (stimulus.isFull() && now != stimulus.lastTime()) {
      put(stimulus.toBytes());
      stimulus.begin(now, stimulus.lastInputs());
    }
    stimulus.add(now, inputs);
  }

  private void put(byte[] bytes) {
    try {
      out.write(bytes);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
