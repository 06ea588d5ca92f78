package lcdsim.vcd.diff;

import lcdsim.vcd.Channel;
import lcdsim.vcd.Waveform;
import org.jspecify.annotations.Nullable;

/** Two signals that should agree, and the changes that one has made and the other not yet. */
final class SignalPair {
  /** One of the two signals. */
  final class Signal {
    final Channel channel;

    /** The last value read, which a later one at the same time may still replace. */
    final Value latest = new Value();

    /** The value as of the last finished timestamp. */
    final Value settled = new Value();

    Signal(Channel channel) {
      this.channel = channel;
    }

    SignalPair pair() {
      return SignalPair.this;
    }

    Signal partner() {
      return this == a ? b : a;
    }

    void read(Waveform file) {
      latest.read(file, channel, form);
    }

    /** Ends a timestamp; true if the value is a new one. */
    boolean settle() {
      if (latest.matches(settled)) {
        return false;
      }
      settled.set(latest);
      return true;
    }

    String describe(Value value) {
      return value.describe(channel, form);
    }
  }

  /** A change that waits for its partner to make it too. */
  static final class Change {
    final Signal signal;
    final long time;
    final Value value;
    boolean answered;

    /** What the partner did instead. */
    @Nullable Value conflict;

    private @Nullable Change next;

    Change(Signal signal, long time) {
      this.signal = signal;
      this.time = time;
      value = new Value().set(signal.settled);
    }
  }

  final Signal a;
  final Signal b;

  /** Whether either signal was read at the current timestamp. */
  boolean touched;

  private final Value.Form form;

  // The waiting changes, all of one signal.
  private @Nullable Change oldest;
  private @Nullable Change newest;

  SignalPair(Channel inA, Channel inB) {
    a = new Signal(inA);
    b = new Signal(inB);
    form = Value.Form.of(inA, inB);
  }

  @Nullable Change oldest() {
    return oldest;
  }

  void add(Change change) {
    if (oldest != null && newest != null) {
      newest.next = change;
    } else {
      oldest = change;
    }
    newest = change;
  }

  /** Answers the oldest change with the partner's new value; false if that is another. */
  boolean answer(Change change, Value value) {
    if (change.conflict == null && change.value.matches(value)) {
      change.answered = true;
      oldest = change.next;
    } else if (change.conflict == null) {
      change.conflict = new Value().set(value);
    }
    return change.answered;
  }
}
