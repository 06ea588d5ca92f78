package lcdsim.rtl.build;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.IntBuffer;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * One running copy of any top within its {@link PadRing}. The ports lie in 32-bit words that Java
 * and module.cpp share, so an evaluation is one call without arguments to convert.
 */
public final class RtlInstance {
  private final SourceNames names;
  private final List<VerilogPort> ports;
  private final Map<String, Integer> firstWords = new HashMap<>();
  private final IntBuffer words;
  private long handle;

  RtlInstance(Verilator.Build build) {
    names = build.names();
    List<VerilogPort> ring = build.ports();
    ports = PadRing.portsWithin(ring);
    int count = 0;
    for (VerilogPort port : ring) {
      firstWords.put(port.name(), count);
      count += port.words();
    }
    words =
        ByteBuffer.allocateDirect(count * Integer.BYTES)
            .order(ByteOrder.nativeOrder())
            .asIntBuffer();
    handle = Bridge.create(build.file().toString(), "");
    Bridge.share(handle, words);
  }

  public List<VerilogPort> ports() {
    return ports;
  }

  /** Java writes the inputs before {@link #evaluate}, and reads the others after it. */
  public IntBuffer words() {
    return words;
  }

  /** Where that side of a port has its bits 31 to 0. The higher ones follow. */
  public int firstWord(VerilogPort port, PadRing.Side side) {
    return Objects.requireNonNull(firstWords.get(side.of(port.name())));
  }

  /** Lets the design act on its inputs. Null, unless it has ended the simulation. */
  public @Nullable RtlStop evaluate(long time) {
    if (handle == 0) {
      throw new IllegalStateException("the RTL is closed");
    }
    return Bridge.evaluate(handle, time) ? null : stop();
  }

  /** Runs the design's {@code final} blocks, and frees it. Null, unless one of those has failed. */
  public @Nullable RtlStop close() {
    RtlStop failure = handle == 0 || Bridge.finish(handle) ? null : stop();
    Bridge.destroy(handle);
    handle = 0;
    return failure;
  }

  private RtlStop stop() {
    return RtlStop.parse(Bridge.failure(handle).replace(PadRing.SCOPE, ""), names);
  }
}
