package lcdsim.output.trace;

import static lcdsim.output.trace.Declarations.set;

import java.util.ArrayList;
import java.util.List;
import lcdsim.Pin;
import lcdsim.bus.Pins;
import lcdsim.check.Tally;
import lcdsim.chip.Board;
import lcdsim.input.capture.BoardChannels;
import lcdsim.kernel.SimModule;
import lcdsim.kernel.Task;
import lcdsim.kernel.Time;
import lcdsim.session.Session;
import lcdsim.session.Setup;
import lcdsim.vcd.write.Variable;
import org.jspecify.annotations.Nullable;

/** The bus pins, the board, and a pulse for each finding: all it takes to replay the run. */
final class BusTrace extends SimModule {
  private static final long PULSE = Time.ns(10);

  /** The mask has the pin's bits within the word of all pins. */
  private record TracedPin(Variable variable, int shift, int mask) {}

  private final TracedSpan window;
  private final Pins pins;
  private final Setup setup;
  private final TracedPin[] traced;
  private final List<@Nullable Variable> straps = new ArrayList<>();
  private final @Nullable Variable supply;
  private final @Nullable Variable revision;
  private final Board board;
  private final List<@Nullable Variable> rails = new ArrayList<>();
  private final String glass;
  private final @Nullable Variable panel;
  private final @Nullable Variable violation;
  private final Task endPulse = task(() -> pulse(false));
  private int shownValue;
  private int shownUnknown;

  BusTrace(Session session, Declarations declarations, TracedSpan window) {
    super(session.simulation());
    this.window = window;
    pins = session.pins();
    setup = session.setup();
    List<TracedPin> wanted = new ArrayList<>();
    for (Pin pin : setup.pins()) {
      int width = pins.slice(pins.host(), pin).width();
      Variable variable = declarations.wire(pin.name(), width);
      if (variable != null && pin == Pin.CL) {
        session.chip().scan().timebase().wave();
      }
      if (variable != null) {
        int shift = Pins.shiftOf(pin);
        wanted.add(new TracedPin(variable, shift, ((1 << width) - 1) << shift));
      }
    }
    traced = wanted.toArray(new TracedPin[0]);
    for (String strap : setup.straps().keySet()) {
      straps.add(declarations.wire(strap, 1));
    }
    supply = declarations.real(BoardChannels.VDD);
    revision =
        setup.chip().hasRevisions()
            ? declarations.wire(
                BoardChannels.REVISION, Byte.SIZE * setup.chip().revision().length())
            : null;
    board = session.chip().board();
    for (String rail : setup.chip().externalRails()) {
      rails.add(declarations.real(BoardChannels.external(rail)));
    }
    glass = session.panel().isDescribed() ? BoardChannels.describe(session.panel()) : "";
    panel =
        glass.isEmpty() ? null : declarations.wire(BoardChannels.PANEL, Byte.SIZE * glass.length());
    violation = declarations.wire("violation", 1);
    task(this::pinsChanged, pins.host(), pins.chip());
    session.chip().onStateChange(this::railsChanged);
    session.findings().addListener(this::found);
  }

  void dump() {
    shownValue = ~pins.wireValue();
    pinsChanged();
    int i = 0;
    for (boolean high : setup.straps().values()) {
      set(straps.get(i++), high);
    }
    Declarations.setReal(supply, setup.vdd());
    if (revision != null) {
      revision.setAscii(setup.chip().revision());
    }
    railsChanged();
    if (panel != null) {
      panel.setAscii(glass);
    }
    pulse(false);
  }

  private void railsChanged() {
    for (int i = 0; i < rails.size() && window.admits(); i++) {
      Declarations.setReal(rails.get(i), board.supplied(setup.chip().externalRails().get(i), 0));
    }
  }

  private void pinsChanged() {
    if (window.admits()) {
      int value = pins.wireValue();
      int unknown = pins.wireUnknown();
      int changed = (value ^ shownValue) | (unknown ^ shownUnknown);
      shownValue = value;
      shownUnknown = unknown;
      for (TracedPin pin : traced) {
        if ((changed & pin.mask()) != 0) {
          pin.variable()
              .set((value & pin.mask()) >>> pin.shift(), (unknown & pin.mask()) >>> pin.shift());
        }
      }
    }
  }

  private void found(Tally tally, boolean first) {
    pulse(true);
    endPulse.wakeAfter(PULSE);
  }

  private void pulse(boolean high) {
    if (window.admits()) {
      set(violation, high);
    }
  }
}
