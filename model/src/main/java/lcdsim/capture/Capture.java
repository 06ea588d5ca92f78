package lcdsim.capture;

import java.util.ArrayList;
import java.util.List;
import lcdsim.Bus;
import lcdsim.bus.Pins;
import lcdsim.chip.Chip;
import lcdsim.chip.ChipSpec;
import lcdsim.finding.Rule;
import lcdsim.finding.Units;
import lcdsim.kernel.Signal;
import lcdsim.kernel.Simulation;
import lcdsim.session.Chips;
import lcdsim.session.Input;
import lcdsim.session.Options;
import lcdsim.session.Session;
import lcdsim.session.Setup;
import lcdsim.vcd.InputException;
import lcdsim.vcd.Waveform;

/** A waveform file whose channels are a chip's pins. */
public final class Capture implements Input {
  private final Waveform waveform;
  private final Wiring wiring;
  private final Surroundings surroundings;
  private final Instants instants;
  private final Opening opening;
  private final Setup setup;
  private final boolean startsSelected;

  private Capture(Waveform waveform, Options options) {
    this.waveform = waveform;
    ChipScope scope = new ChipScope(waveform.channels());
    ChipSpec chip;
    try {
      chip = options.chip == null ? scope.chip() : Chips.named(options.chip);
      wiring = new Wiring(waveform.channels(), scope, chip, options);
    } catch (InputException e) {
      throw inFile(e);
    }
    surroundings = new Surroundings(scope, chip, options);
    instants = new Instants(waveform, wiring, surroundings);
    if (!instants.next()) {
      throw InputException.in(source(), "holds no levels for the chip's pins");
    }
    opening = new Opening(instants);
    setup = describeBoard(chip, options);
    int selects = opening.lowAtStart(wiring.captured() & (Pins.CS | Pins.CS_SLAVE));
    startsSelected = selects != 0;
    if (startsSelected && (setup.bus() == Bus.SPI4 || setup.bus() == Bus.SPI3)) {
      opening.align(instants, surroundings, setup.bus(), selects);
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
    List<String> notes = new ArrayList<>(wiring.notes(roles));
    if (opening.strayClocks() > 0) {
      notes.add("the capture begins within a word; clocks skipped: " + opening.strayClocks());
    }
    return notes;
  }

  @Override
  public void play(Session session) {
    Simulation simulation = session.simulation();
    Signal pins = session.pins().host();
    start(session);
    for (int i = 1; i < opening.count(); i++) {
      simulation.runUntil(sinceStart(opening.time(i)));
      pins.write(opening.value(i), opening.unknown(i));
    }
    while (true) {
      if (surroundings.changed()) {
        changeSurroundings(session);
      }
      if (!instants.next()) {
        break;
      }
      simulation.runUntil(sinceStart(instants.time()));
      pins.write(instants.value(), instants.unknown());
    }
    simulation.runUntil(sinceStart(Math.max(instants.time(), waveform.time())));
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
    Setup board = new Setup(chip).bus(wiring.bus().id());
    try {
      if (wiring.hasSlave()) {
        board.withSlave();
      }
      surroundings.describe(board);
    } catch (InputException e) {
      throw inFile(e);
    }
    return board.apply(options).capture(waveform.sampling(), instants.time());
  }

  private void start(Session session) {
    session.startFrom(opening.value(0), opening.unknown(0), opening.strayClocks());
    // A simulator's time 0 is power-on. An analyser may have missed any number of commands.
    if (startsSelected || setup.origin() != 0 || setup.sampling().periodPs() > 0) {
      for (Chip chip : session.chips()) {
        chip.startInMidTransfer();
      }
    }
  }

  private void changeSurroundings(Session session) {
    session.simulation().settle();
    try {
      surroundings.apply(session);
    } catch (InputException e) {
      throw InputException.in(
          source(), "at " + Units.time(instants.time()) + ": " + e.getMessage());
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
