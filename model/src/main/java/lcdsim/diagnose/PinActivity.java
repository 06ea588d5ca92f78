package lcdsim.diagnose;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import lcdsim.Bus;
import lcdsim.bus.CaptureStart;
import lcdsim.bus.ChannelLabels;
import lcdsim.bus.PinRecording;
import lcdsim.bus.Pins;
import lcdsim.session.Session;

/** Which of the recorded pins move once the run has begun, and what they are called. */
final class PinActivity {
  /**
   * A pin that has changed this often carries traffic. Before that, firmware is setting its pins
   * up.
   */
  private static final int CHANGES_OF_TRAFFIC = 4;

  private final ChannelLabels labels;
  private final boolean labelled;
  private final int wired;
  private final int[] changes = new int[Integer.SIZE];
  private final long runBeganAt;
  private final int firstIndex;
  private int counted;
  private int resetChanges;
  private int dataChangesWhileSelected;
  private final int dataPins;
  private int movedInTraffic;
  private long trafficAt;
  private int lastLevels;
  private int everKnown;
  private long longestPause;
  private int levelsInLongestPause;

  PinActivity(PinRecording pins, Session session) {
    Bus bus = session.setup().bus();
    labels = pins.start().map(CaptureStart::labels).orElse(ChannelLabels.NONE);
    labelled = !labels.equals(ChannelLabels.NONE);
    int connected = 0;
    for (int pin : each(Pins.usedBy(bus))) {
      connected |= !labelled || !labels.of(pin).isEmpty() ? pin : 0;
    }
    wired = connected;
    dataPins = Pins.dataOf(bus);
    runBeganAt = session.chip().runStart().resetEndedAt().orElse(0);
    firstIndex = indexAt(pins, runBeganAt);
    countNewChanges(pins);
  }

  /** The activity of the recording as it is now. Only what it has gained is read, if possible. */
  PinActivity updated(PinRecording pins, Session session) {
    boolean hasSameStart =
        counted > firstIndex + 1
            && runBeganAt == session.chip().runStart().resetEndedAt().orElse(0);
    if (!hasSameStart) {
      return new PinActivity(pins, session);
    }
    countNewChanges(pins);
    return this;
  }

  private void countNewChanges(PinRecording pins) {
    while (counted < pins.count()) {
      int i = counted++;
      if (i > firstIndex && pins.time(i) - pins.time(i - 1) > longestPause) {
        longestPause = pins.time(i) - pins.time(i - 1);
        levelsInLongestPause = lastLevels;
      }
      int known = ~pins.unknown(i);
      int moved = (pins.value(i) ^ lastLevels) & known & everKnown;
      int changed = i <= firstIndex ? 0 : moved;
      resetChanges += moved & Pins.RST;
      lastLevels = (lastLevels & ~known) | (pins.value(i) & known);
      everKnown |= known;
      dataChangesWhileSelected += (changed & dataPins) != 0 && (lastLevels & Pins.CS) == 0 ? 1 : 0;
      movedInTraffic |= trafficAt > 0 ? changed : 0;
      for (int rest = changed; rest != 0; rest &= rest - 1) {
        boolean isTraffic =
            ++changes[Integer.numberOfTrailingZeros(rest)] >= CHANGES_OF_TRAFFIC
                && (rest & -rest & wired) != 0;
        trafficAt = isTraffic && trafficAt == 0 ? pins.time(i) : trafficAt;
      }
    }
  }

  /** The last change at or before that time. A run may begin after its recording has ended. */
  private static int indexAt(PinRecording pins, long time) {
    int index = 0;
    while (index + 1 < pins.count() && pins.time(index + 1) <= time) {
      index++;
    }
    return index;
  }

  /** The bits of a mask, lowest first. */
  static int[] each(int mask) {
    int[] bits = new int[Integer.bitCount(mask)];
    for (int i = 0, rest = mask; rest != 0; rest &= rest - 1) {
      bits[i++] = rest & -rest;
    }
    return bits;
  }

  ChannelLabels labels() {
    return labels;
  }

  /** The bus's pins that are not tied. */
  int wired() {
    return wired;
  }

  /** The recorded change with which the run begins. */
  int firstIndex() {
    return firstIndex;
  }

  /** When the pins first carry traffic, in the simulation's time; 0 if they never do. */
  long trafficAt() {
    return trafficAt;
  }

  int changes(int pin) {
    return changes[Integer.numberOfTrailingZeros(pin)];
  }

  /**
   * Whether the pin never moves, apart from being set to a level before the traffic begins. A reset
   * pin that has had a pulse is not still.
   */
  boolean isStill(int pin) {
    return carriesNoTraffic(pin) && (pin != Pins.RST || resetChanges <= 1);
  }

  /** As {@link #isStill}, but the reset pin may have had one pulse. */
  boolean carriesNoTraffic(int pin) {
    return changes(pin) <= 1
        && (movedInTraffic & pin) == 0
        && (pin != Pins.RST || resetChanges <= 2);
  }

  /**
   * How many of those pins are still. Reset does not count, since it rests once a run has begun.
   */
  int countStill(int pins) {
    return (int) Arrays.stream(each(pins & ~Pins.RST)).filter(this::isStill).count();
  }

  /** The changes of each wired pin. Reset is left out unless it moves. */
  Map<String, Integer> changesByName() {
    Map<String, Integer> byName = new LinkedHashMap<>();
    for (int pin : each(changes(Pins.RST) == 0 ? wired & ~Pins.RST : wired)) {
      byName.put(Pins.nameOf(pin), changes(pin));
    }
    return byName;
  }

  int dataChangesWhileSelected() {
    return dataChangesWhileSelected;
  }

  boolean endsHigh(int pin) {
    return (lastLevels & pin) != 0;
  }

  boolean isHighInLongestPause(int pin) {
    return (levelsInLongestPause & pin) != 0;
  }

  /** Whether it is ever 0 or 1. */
  boolean isDriven(int pin) {
    return (everKnown & pin) != 0;
  }

  /** The channels without a role that move, apart from other devices' selects. */
  int movingSpares() {
    int moving = 0;
    for (int spare : each(labels.spare() & ~labels.otherSelects())) {
      moving |= changes(spare) > 0 ? spare : 0;
    }
    return moving;
  }

  /** The other devices' selects that move. */
  int movingSelects() {
    int moving = 0;
    for (int select : each(labels.otherSelects())) {
      moving |= changes(select) > 0 ? select : 0;
    }
    return moving;
  }

  /** As in {@code A0=DC}: the role of {@code pin} on the channel of {@code from}. */
  String assignment(int pin, int from, boolean inverted) {
    String channel = labels.of(from);
    return Pins.nameOf(pin)
        + "="
        + (!inverted ? channel : channel.startsWith("!") ? channel.substring(1) : "!" + channel);
  }

  /** The option that makes those assignments, quoted for a shell. */
  static String mapOption(List<String> assignments) {
    String text = String.join(",", assignments);
    return "--map " + (text.matches("[\\w.,=/-]*") ? text : "'" + text.replace("'", "'\\''") + "'");
  }

  /** The end of a hint: the analyser's labels may be at fault, in place of the wires. */
  String orLabels(List<String> assignments) {
    return labelled ? ", or the analyser's labels: " + mapOption(assignments) + "." : ".";
  }
}
