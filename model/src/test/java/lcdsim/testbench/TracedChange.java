package lcdsim.testbench;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import lcdsim.vcd.Channel;
import lcdsim.vcd.Waveform;
import lcdsim.vcd.Waveforms;

/** A change in a waveform file. */
record TracedChange(long time, long value) {
  /** Of the changes at one time, only the last counts. */
  static List<TracedChange> allOf(Path file, String path) {
    try (Waveform waveform = Waveforms.open(file)) {
      List<Channel> found =
          waveform.channels().stream().filter(c -> c.path().equals(path)).toList();
      assertThat(found).as(path).hasSize(1);
      List<TracedChange> changes = new ArrayList<>();
      while (waveform.next()) {
        if (waveform.id() == found.get(0).id()) {
          if (!changes.isEmpty() && changes.get(changes.size() - 1).time() == waveform.time()) {
            changes.remove(changes.size() - 1);
          }
          changes.add(new TracedChange(waveform.time(), waveform.value()));
        }
      }
      return changes;
    }
  }
}
