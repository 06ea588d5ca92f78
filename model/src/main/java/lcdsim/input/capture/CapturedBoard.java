package lcdsim.input.capture;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.Consumer;
import lcdsim.chip.ChipSpec;
import lcdsim.session.Options;
import lcdsim.session.Session;
import lcdsim.session.Setup;
import lcdsim.vcd.Channel;
import lcdsim.vcd.Waveform;

/**
 * The board as recorded by the channels in the chip's scope: revision, straps, glass, supplies and
 * temperature.
 */
final class CapturedBoard {
  private enum Kind {
    REVISION,
    STRAP,
    PANEL,
    VDD,
    TEMPERATURE,
    RAIL
  }

  private static final class Reading {
    final Kind kind;
    final String name;
    final int id;
    double value = Double.NaN;
    double applied;

    Reading(Kind kind, String name, int id) {
      this.kind = kind;
      this.name = name;
      this.id = id;
      applied = kind == Kind.RAIL ? 0 : Double.NaN;
    }
  }

  private final ChipScope scope;
  private final List<Reading> readings = new ArrayList<>();
  private String panel = "";
  private String revision = "";
  private boolean changed;

  /** Ignores a channel whose value the user's options set. */
  CapturedBoard(ChipScope scope, ChipSpec chip, Options options) {
    this.scope = scope;
    for (ChipSpec.Strap strap : chip.straps()) {
      follow(Kind.STRAP, strap.name(), strap.name());
    }
    follow(Kind.VDD, "VDD", BoardChannels.VDD);
    if (options.panel == null && scope.isNamedAfter(chip)) {
      follow(Kind.PANEL, "", BoardChannels.PANEL);
    }
    if (chip.hasRevisions() && scope.isNamedAfter(chip)) {
      follow(Kind.REVISION, "", BoardChannels.REVISION);
    }
    if (options.temperature == null) {
      follow(Kind.TEMPERATURE, "temp", "temp");
    }
    for (String rail : chip.externalRails()) {
      if (!isSupplied(rail, options)) {
        follow(Kind.RAIL, rail, BoardChannels.external(rail));
      }
    }
  }

  BitSet ids() {
    BitSet ids = new BitSet();
    for (Reading reading : readings) {
      ids.set(reading.id);
    }
    return ids;
  }

  /** Records the waveform's current change. */
  void take(Waveform waveform) {
    for (int i = 0; i < readings.size(); i++) {
      Reading reading = readings.get(i);
      if (reading.id != waveform.id()) {
        continue;
      }
      if (reading.kind == Kind.PANEL) {
        panel = BoardChannels.descriptionIn(waveform.text());
      } else if (reading.kind == Kind.REVISION) {
        revision = BoardChannels.textIn(waveform.text());
      } else if (reading.kind != Kind.STRAP) {
        reading.value = waveform.real();
        changed = true;
      } else if (waveform.unknown() == 0) {
        reading.value = (double) (waveform.value() & 1);
      }
    }
  }

  /** Whether there are readings that {@link #takeChanges} has not passed on. */
  boolean changed() {
    return changed;
  }

  /** Puts the first readings into the setup. */
  void describe(Setup setup) {
    changed = false;
    Options board = new Options();
    for (Reading reading : readings) {
      if (Double.isNaN(reading.value)) {
        continue;
      }
      if (reading.kind == Kind.STRAP) {
        setup.strap(reading.name, reading.value != 0);
      } else if (reading.kind == Kind.VDD && reading.value > 0) {
        setup.vdd(reading.value);
      } else if (reading.kind == Kind.TEMPERATURE) {
        setup.temperature(reading.value);
      } else if (reading.kind == Kind.RAIL && reading.value != 0) {
        board.rails.put(reading.name, reading.value);
      }
      reading.applied = reading.value;
    }
    board.panel = panel.isEmpty() ? null : panel;
    // A user's RTL may have a signal of this name that holds something else.
    for (ChipSpec candidate : setup.chip().revisions()) {
      if (candidate.hasRevisions() && candidate.revision().equals(revision)) {
        board.revision = revision;
      }
    }
    setup.apply(board);
  }

  /**
   * Returns an action that applies the changed readings to a session, and marks them as passed on.
   */
  Consumer<Session> takeChanges() {
    changed = false;
    Consumer<Session> changes = session -> {};
    for (Reading reading : readings) {
      double value = reading.value;
      if (Double.isNaN(value) || value == reading.applied) {
        continue;
      }
      reading.applied = value;
      if (reading.kind == Kind.TEMPERATURE) {
        changes = changes.andThen(session -> session.setTemperature(value));
      } else if (reading.kind == Kind.RAIL) {
        changes = changes.andThen(session -> session.supply(reading.name, value));
      }
    }
    return changes;
  }

  private static boolean isSupplied(String rail, Options options) {
    for (String name : options.rails.keySet()) {
      if (name.equalsIgnoreCase(rail)) {
        return true;
      }
    }
    return false;
  }

  private void follow(Kind kind, String name, String channelName) {
    boolean isLogic = kind == Kind.STRAP || kind == Kind.PANEL || kind == Kind.REVISION;
    Channel channel = scope.member(channelName, isLogic ? Channel.Kind.LOGIC : Channel.Kind.REAL);
    if (channel != null) {
      readings.add(new Reading(kind, name, channel.id()));
    }
  }
}
