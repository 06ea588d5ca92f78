package lcdsim.output.decode;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import lcdsim.chip.Board;
import lcdsim.chip.Chip;
import lcdsim.input.capture.BoardChannels;
import lcdsim.io.Units;
import lcdsim.session.Setup;

/** The statements that describe the board, and those that follow its changes. */
final class BoardStatements {
  private static final int DECIMALS = 6;

  /** A measured clock wavers with the sampling, which is no change of its frequency. */
  private static final double CLOCK_TOLERANCE = 0.01;

  private final Chip chip;
  private final Board board;
  private final List<String> rails;
  private final double[] volts;
  private double temperature;
  private double hertz;

  BoardStatements(Setup setup, Chip chip) {
    this.chip = chip;
    board = chip.board();
    rails = setup.chip().externalRails();
    volts = new double[rails.size()];
    temperature = new Setup(setup.chip()).temperature();
  }

  static List<String> board(Setup setup) {
    List<String> statements = new ArrayList<>();
    statements.add("chip " + setup.chip().id());
    if (setup.chip().revisionIndex() > 0) {
      statements.add("revision " + setup.chip().revision());
    }
    statements.add("bus " + setup.bus().id());
    for (Map.Entry<String, Boolean> strap : setup.straps().entrySet()) {
      statements.add("strap " + strap.getKey() + (strap.getValue() ? " 1" : " 0"));
    }
    if (setup.vdd() != new Setup(setup.chip()).vdd()) {
      statements.add("vdd " + Units.trimmed(setup.vdd(), DECIMALS));
    }
    if (setup.hasSlave()) {
      statements.add("slave");
    }
    if (setup.panel().isDescribed()) {
      statements.add("panel " + BoardChannels.describe(setup.panel()));
    }
    return statements;
  }

  /** The temperature and the rails that differ from what the script has said so far. */
  List<String> changes() {
    List<String> statements = new ArrayList<>();
    if (board.temperature() != temperature) {
      temperature = board.temperature();
      statements.add("temp " + Units.trimmed(temperature, DECIMALS));
    }
    for (int i = 0; i < volts.length; i++) {
      double now = board.supplied(rails.get(i), 0);
      if (now != volts[i]) {
        volts[i] = now;
        statements.add(
            "rail " + rails.get(i) + " " + (now == 0 ? "off" : Units.trimmed(now, DECIMALS)));
      }
    }
    return statements;
  }

  /** The statement that brings the external clock up to date; empty if it is. */
  String clockChange() {
    double now = board.hasExternalClock() ? chip.scan().timebase().hertz() : 0;
    if (Math.abs(now - hertz) <= CLOCK_TOLERANCE * hertz) {
      return "";
    }
    hertz = now;
    return now < 1 ? "extclock off" : "extclock " + Math.round(now) + "Hz";
  }
}
