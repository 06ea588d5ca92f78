package lcdsim.kernel;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A module's connection to a signal outside it. Tasks can be made sensitive to it at once; it can
 * be read and written once it is {@linkplain #bind bound}.
 */
public final class Port extends Signal {
  private final boolean writable;
  private final List<Runnable> awaitingWires = new ArrayList<>();
  private @Nullable Signal boundTo;
  private boolean hasWires;

  Port(Simulation simulation, String name, int width, boolean writable) {
    super(name, new Net(simulation), 0, width);
    this.writable = writable;
  }

  /** Connects the port to a signal of its width, or to a port of the module around it. */
  public void bind(Signal signal) {
    simulation().requireSame(signal.simulation(), signal);
    if (boundTo != null) {
      throw cannotBind(signal, "it is bound to " + boundTo + " already");
    }
    if (signal.width() != width()) {
      throw cannotBind(signal, "their widths are " + width() + " and " + signal.width());
    }
    if (writable && signal instanceof Port outer && !outer.writable) {
      throw cannotBind(signal, "an output cannot drive an input port");
    }
    bindFrom(signal, 0);
  }

  /** Whether {@link #bind} has been called. */
  public boolean isBound() {
    return boundTo != null;
  }

  @Override
  public int value() {
    requireWires();
    return super.value();
  }

  @Override
  public int unknown() {
    requireWires();
    return super.unknown();
  }

  @Override
  public void write(int value, int unknown) {
    if (!writable) {
      throw new IllegalStateException(this + " is an input and cannot be written");
    }
    requireWires();
    super.write(value, unknown);
  }

  @Override
  Signal part(@Nullable String partName, int lowest, int partWidth) {
    Port part = new Port(simulation(), partName == null ? name() : partName, partWidth, writable);
    part.bindFrom(this, lowest);
    return part;
  }

  @Override
  void whenBound(Runnable action) {
    if (hasWires) {
      action.run();
    } else {
      awaitingWires.add(action);
    }
  }

  /** Null if the port is connected to a signal. */
  @Nullable String bindingFault() {
    if (hasWires) {
      return null;
    }
    return boundTo == null
        ? "port " + this + " is not bound"
        : "port " + this + " is bound to " + boundTo + ", which reaches no signal";
  }

  private void bindFrom(Signal signal, int lowest) {
    boundTo = signal;
    signal.whenBound(
        () -> {
          moveTo(signal, lowest);
          hasWires = true;
          awaitingWires.forEach(Runnable::run);
          awaitingWires.clear();
        });
  }

  private void requireWires() {
    if (!hasWires) {
      throw new IllegalStateException(bindingFault() + "; use it in a process, or bind it first");
    }
  }

  private IllegalArgumentException cannotBind(Signal signal, String why) {
    return new IllegalArgumentException("cannot bind " + this + " to " + signal + ": " + why);
  }
}
