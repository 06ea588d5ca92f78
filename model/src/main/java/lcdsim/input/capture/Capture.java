package lcdsim.input.capture;

import java.util.ArrayList;
import java.util.List;
import lcdsim.bus.CaptureStart;
import lcdsim.bus.Pins;
import lcdsim.check.Rule;
import lcdsim.chip.ChipSpec;
import lcdsim.input.analog.AnalogPins;
import lcdsim.io.InputException;
import lcdsim.session.Chips;
import lcdsim.session.Input;
import lcdsim.session.Options;
import lcdsim.session.Report;
import lcdsim.session.Session;
import lcdsim.session.Setup;
import lcdsim.vcd.Waveform;

/** A waveform file whose channels are a chip's pins. */
public final class Capture implements Input {
  private final AnalogPins analog;
  private final Waveform waveform;
  private final PinAssignment assignment;
  private final ReadAhead readAhead;
  private final CaptureLookahead lookahead;
  private final Setup setup;
  private final CaptureStart start;

  private Capture(Waveform file, Options options) {
    analog = new AnalogPins(file, options);
    waveform = analog.waveform();
    ChipScope scope = new ChipScope(waveform.channels());
    ChipSpec chip;
    try {
      chip = options.chip == null ? scope.chip() : Chips.named(options.chip);
      assignment = new PinAssignment(waveform.channels(), scope, chip, options);
    } catch (InputException e) {
      throw inFile(e);
    }
    analog.connect(chip, assignment.bus(), assignment.wires());
    CapturedBoard board = new CapturedBoard(scope, chip, options);
    PinChangeCursor cursor = new PinChangeCursor(waveform, assignment, board);
    PinBatch first = new PinBatch();
    cursor.fill(first, true);
    if (first.count == 0) {
      throw InputException.in(source(), "holds no levels for the chip's pins");
    }
    setup = describeBoard(chip, board).apply(options).capture(waveform.sampling(), first.times[0]);
    readAhead = new ReadAhead(cursor, assignment.labels().spare(), options.untilPs);
    lookahead = new CaptureLookahead(first, readAhead);
    start = findStart(first.values[0], first.unknowns[0]);
  }

  /** Takes over the waveform, which is closed with the capture, or at once if opening fails. */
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
    int roles = Pins.usedBy(setup.bus()) | Pins.CS_SLAVE | (setup.hasExternalClock() ? Pins.CL : 0);
    List<String> notes = new ArrayList<>(assignment.notes(roles));
    notes.addAll(waveform.notes());
    if (start.strayClocks() > 0) {
      notes.add("the capture begins within a word; clocks skipped: " + start.strayClocks());
    }
    return notes;
  }

  @Override
  public void play(Session session) {
    BatchPlayer player = new BatchPlayer(session, source());
    session.startFrom(start);
    PinBatch batch = lookahead.next();
    player.play(batch, 1);
    while (!batch.isLast) {
      readAhead.recycle(batch);
      batch = lookahead.next();
      player.play(batch, 0);
    }
    player.runUntil(waveform.time());
    for (String warning : waveform.warnings()) {
      session
          .findings()
          .reportState(
              session.simulation().now(),
              Rule.INCOMPLETE_CAPTURE,
              warning,
              warning,
              "What is missing was not checked. Save the capture again.");
    }
  }

  @Override
  public Report review(Report report) {
    // After --until, the second thread may still be reading.
    readAhead.close();
    return analog.review(report);
  }

  @Override
  public double progress() {
    return waveform.progress();
  }

  @Override
  public void close() {
    readAhead.close();
    waveform.close();
  }

  private Setup describeBoard(ChipSpec chip, CapturedBoard capturedBoard) {
    Setup board = new Setup(chip).bus(assignment.bus().id());
    try {
      if (assignment.hasSlave()) {
        board.withSlave();
      }
      capturedBoard.describe(board);
    } catch (InputException e) {
      throw inFile(e);
    }
    return board;
  }

  private CaptureStart findStart(int value, int unknown) {
    int selects = ~value & ~unknown & assignment.captured() & (Pins.CS | Pins.CS_SLAVE);
    boolean isSpi = Pins.isSpi(setup.bus());
    int strayClocks = selects != 0 && isSpi ? lookahead.countStrayClocks(setup.bus(), selects) : 0;
    // A simulation that starts at time 0 starts at power-on. Any other capture may have missed
    // commands.
    boolean midTransfer = selects != 0 || setup.origin() != 0 || setup.sampling().periodPs() > 0;
    return new CaptureStart(value, unknown, midTransfer, strayClocks, assignment.labels());
  }

  private InputException inFile(InputException fault) {
    return InputException.in(source(), String.valueOf(fault.getMessage()));
  }
}
