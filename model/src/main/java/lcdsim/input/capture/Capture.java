package lcdsim.input.capture;

import java.util.ArrayList;
import java.util.List;
import lcdsim.Bus;
import lcdsim.bus.CaptureStart;
import lcdsim.bus.Pins;
import lcdsim.check.Rule;
import lcdsim.chip.ChipSpec;
import lcdsim.io.InputException;
import lcdsim.io.Units;
import lcdsim.kernel.Signal;
import lcdsim.kernel.Simulation;
import lcdsim.session.Chips;
import lcdsim.session.Input;
import lcdsim.session.Options;
import lcdsim.session.Session;
import lcdsim.session.Setup;
import lcdsim.vcd.Waveform;

/** A waveform file whose channels are a chip's pins. */
public final class Capture implements Input {
  private final Waveform waveform;
  private final PinAssignment assignment;
  private final CapturedBoard capturedBoard;
  private final PinChangeCursor cursor;
  private final CaptureLookahead lookahead;
  private final Setup setup;
  private final boolean startsSelected;

  private Capture(Waveform waveform, Options options) {
    this.waveform = waveform;
    ChipScope scope = new ChipScope(waveform.channels());
    ChipSpec chip;
    try {
      chip = options.chip == null ? scope.chip() : Chips.named(options.chip);
      assignment = new PinAssignment(waveform.channels(), scope, chip, options);
    } catch (InputException e) {
      throw inFile(e);
    }
    capturedBoard = new CapturedBoard(scope, chip, options);
    cursor = new PinChangeCursor(waveform, assignment, capturedBoard);
    if (!cursor.next()) {
      throw InputException.in(source(), "holds no levels for the chip's pins");
    }
    lookahead = new CaptureLookahead(cursor);
    setup = describeBoard(chip, options);
    int selects = lookahead.lowAtStart(assignment.captured() & (Pins.CS | Pins.CS_SLAVE));
    startsSelected = selects != 0;
    if (startsSelected && (setup.bus() == Bus.SPI4 || setup.bus() == Bus.SPI3)) {
      lookahead.align(cursor, capturedBoard, setup.bus(), selects);
    }
  }

  /** The capture owns the waveform. If there can be none, the waveform is closed. */
  public static Capture open(Waveform waveform, Options options) {
    try {
      return new Capture(waveform, options);
    } catch (RuntimeException e) {
      waveform.close();
      throw e;
    }
  }

  @Override
  public String source() {
    return waveform.source();
  }

  @Override
  public Setup setup() {
    return setup;
  }

  @Override
  public List<String> notes() {
    int roles = Role.usedBy(setup.bus()) | Pins.CS_SLAVE | (setup.hasExternalClock() ? Pins.CL : 0);
    List<String> notes = new ArrayList<>(assignment.notes(roles));
    if (lookahead.strayClocks() > 0) {
      notes.add("the capture begins within a word; clocks skipped: " + lookahead.strayClocks());
    }
    return notes;
  }

  @Override
  public void play(Session session) {
    Simulation simulation = session.simulation();
    Signal pins = session.pins().host();
    session.startFrom(start());
    for (int i = 1; i < lookahead.count(); i++) {
      simulation.runUntil(sinceStart(lookahead.time(i)));
      pins.write(lookahead.value(i), lookahead.unknown(i));
    }
    while (true) {
      if (capturedBoard.changed()) {
        changeBoard(session);
      }
      if (!cursor.next()) {
        break;
      }
      simulation.runUntil(sinceStart(cursor.time()));
      pins.write(cursor.value(), cursor.unknown());
    }
    simulation.runUntil(sinceStart(Math.max(cursor.time(), waveform.time())));
    for (String warning : waveform.warnings()) {
      session
          .findings()
          .reportState(
              simulation.now(),
              Rule.INCOMPLETE_CAPTURE,
              warning,
              warning,
              "What is missing was not checked. Save the capture again.");
    }
  }

  @Override
  public double progress() {
    return waveform.progress();
  }

  @Override
  public void close() {
    waveform.close();
  }

  private Setup describeBoard(ChipSpec chip, Options options) {
    Setup board = new Setup(chip).bus(assignment.bus().id());
    try {
      if (assignment.hasSlave()) {
        board.withSlave();
      }
      capturedBoard.describe(board);
    } catch (InputException e) {
      throw inFile(e);
    }
    return board.apply(options).capture(waveform.sampling(), cursor.time());
  }

  private CaptureStart start() {
    // A simulator's time 0 is power-on. An analyser may have missed any number of commands.
    boolean midTransfer = startsSelected || setup.origin() != 0 || setup.sampling().periodPs() > 0;
    return new CaptureStart(
        lookahead.value(0), lookahead.unknown(0), midTransfer, lookahead.strayClocks());
  }

  private void changeBoard(Session session) {
    session.simulation().settle();
    try {
      capturedBoard.apply(session);
    } catch (InputException e) {
      throw InputException.in(source(), "at " + Units.time(cursor.time()) + ": " + e.getMessage());
    }
  }

  private long sinceStart(long time) {
    long elapsed = time - setup.origin();
    if (Long.compareUnsigned(elapsed, Units.MAX_TIME) > 0) {
      throw InputException.in(source(), "lasts longer than the limit of 24 hours");
    }
    return elapsed;
  }

  private InputException inFile(InputException fault) {
    return InputException.in(source(), String.valueOf(fault.getMessage()));
  }
}
