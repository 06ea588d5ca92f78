package lcdsim.vcd.diff;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import lcdsim.vcd.Waveform;

/** One of the two files, read a timestamp at a time. */
final class ComparedFile {
  private final Waveform file;
  private final List<List<SignalPair.Signal>> signalsById = new ArrayList<>();
  private boolean more;

  ComparedFile(Waveform file, List<SignalPair.Signal> signals) {
    this.file = file;
    BitSet ids = new BitSet();
    for (SignalPair.Signal signal : signals) {
      int id = signal.channel.id();
      while (signalsById.size() <= id) {
        signalsById.add(new ArrayList<>());
      }
      signalsById.get(id).add(signal);
      ids.set(id);
    }
    file.select(ids);
    more = file.next();
  }

  boolean hasEnded() {
    return !more;
  }

  /** The time of the next change, or, at the end, the file's last. */
  long time() {
    return file.time();
  }

  long nextChange() {
    return more ? file.time() : Long.MAX_VALUE;
  }

  String source() {
    return file.source();
  }

  /** Reads the changes at this time, and lists each pair that they touch. */
  void readAt(long time, List<SignalPair> touched) {
    for (; more && file.time() == time; more = file.next()) {
      List<SignalPair.Signal> signals = signalsById.get(file.id());
      for (int i = 0; i < signals.size(); i++) {
        SignalPair.Signal signal = signals.get(i);
        signal.read(file);
        if (!signal.pair().touched) {
          signal.pair().touched = true;
          touched.add(signal.pair());
        }
      }
    }
  }
}
