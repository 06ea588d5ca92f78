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
import lcdsim.vcd.write.PackedVariables;
import lcdsim.vcd.write.Variable;
import org.jspecify.annotations.Nullable;

/** The bus pins, the board, and a pulse for each finding: all it takes to replay the run. */
final class BusTrace extends SimModule {
  private static final long PULSE = Time.ns(10);

  private final TracedSpan window;

  private final Setup setup;
  private final @Nullable PinTrace wires;
  private final List<@Nullable Variable> straps = new ArrayList<>();
  private final @Nullable Variable supply;
  private final @Nullable Variable revision;
  private final Board board;
  private final List<@Nullable Variable> rails = new ArrayList<>();
  private final String glass;
  private final @Nullable Variable panel;
  private final @Nullable Variable violation;
  private final Task endPulse = task(() -> pulse(false));

  BusTrace(Session session, Declarations declarations, TracedSpan window) {
    super(session.simulation());
    this.window = window;
    Pins pins = session.pins();
    setup = session.setup();
    List<PackedVariables.Field> wanted = new ArrayList<>();
    for (Pin pin : setup.pins()) {
      int width = pins.slice(pins.host(), pin).width();
      Variable variable = declarations.wire(pin.name(), width);
      if (variable != null && pin == Pin.CL) {
        session.chip().scan().timebase().wave();
      }
      if (variable != null) {
        wanted.add(new PackedVariables.Field(variable, Pins.shiftOf(pin)));
      }
    }
    wires =
        wanted.isEmpty()
            ? null
            : new PinTrace(session.chip().busInterface().bypass(), wanted, declarations, window);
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

    session.chip().onStateChange(this::railsChanged);
    session.findings().addListener(this::found);
  }

  void dump() {
    if (wires != null) {
      wires.wiresChanged();
    }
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
