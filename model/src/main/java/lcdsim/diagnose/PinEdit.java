package lcdsim.diagnose;

import java.util.function.IntUnaryOperator;
import lcdsim.bus.PinRecording;

/**
 * A change to recorded pins. It gets each instant in order, and passes on what the pins would have
 * done.
 */
interface PinEdit {
  /** Takes the edited pins. Times may repeat, but never fall. */
  interface Sink {
    void accept(long time, int value, int unknown);
  }

  void apply(PinRecording pins, int index, Sink sink);

  /** Whether the edit sets SDA clock by clock. The replay then says nothing about SDA's timing. */
  default boolean inventsData() {
    return false;
  }

  /** Moves bits within the word, whatever their level. */
  static PinEdit rewire(IntUnaryOperator wiring) {
    return (pins, i, sink) ->
        sink.accept(
            pins.time(i), wiring.applyAsInt(pins.value(i)), wiring.applyAsInt(pins.unknown(i)));
  }

  static PinEdit invert(int pin) {
    return (pins, i, sink) ->
        sink.accept(pins.time(i), pins.value(i) ^ (pin & ~pins.unknown(i)), pins.unknown(i));
  }

  static PinEdit none() {
    return invert(0);
  }

  /** The word with the pin {@code to} at the level that {@code from} has in {@code source}. */
  static int copy(int source, int from, int word, int to) {
    return (source & from) == 0 ? word & ~to : word | to;
  }
}
