package lcdsim.input.script;

import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import lcdsim.chip.ChipSpec;
import lcdsim.io.InputException;
import lcdsim.io.TextLines;
import lcdsim.io.Units;
import lcdsim.session.Chips;
import lcdsim.session.Input;
import lcdsim.session.Options;
import lcdsim.session.Session;
import lcdsim.session.Setup;

/**
 * A {@code .lcd} file. Opening it reads the statements that describe the board; the rest is read as
 * it is played, so its length does not matter.
 */
public final class Script implements Input {
  /** Statements that describe the board, and so must come before anything happens on it. */
  static final Set<String> BOARD =
      Set.of("chip", "revision", "bus", "strap", "vdd", "panel", "slave");

  /** Statements that take no time, and so may stand among those of the board. */
  private static final Set<String> SETTINGS =
      Set.of("clock", "timing", "temp", "rail", "extclock", "address");

  private static final int MAX_HEAD_STATEMENTS = 1000;

  private final TextLines lines;
  private final StatementReader statements;
  private final Path folder;
  private final Options options;
  private final List<Statement> readAhead = new ArrayList<>();
  private final Setup setup;

  private Script(TextLines lines, Path folder, Options options) {
    this.lines = lines;
    this.folder = folder;
    this.options = options;
    statements = new StatementReader(lines, folder);
    List<Statement> board = readHead();
    setup = new Setup(chip(board, options));
    // A slave widens the glass, so it is added before any panel is read.
    for (int i = 0; i < board.size(); i++) {
      if (board.get(i).keyword().equals("slave")) {
        board.add(0, board.remove(i));
      }
    }
    if (options.slave) {
      setup.withSlave();
    }
    for (Statement statement : board) {
      try {
        describeBoard(statement, options);
      } catch (InputException e) {
        throw locate(statement, e);
      }
    }
    setup.apply(options);
  }

  public static Script open(Path file, Options options) {
    Path parent = file.getParent();
    return open(TextLines.open(file), parent == null ? Path.of("") : parent, options);
  }

  /** A script from a stream or from memory; its files are relative to the working folder. */
  public static Script open(InputStream in, String name, Options options) {
    return open(TextLines.open(in, name), Path.of(""), options);
  }

  /** Whether a file that begins with these bytes is a script rather than a capture. */
  public static boolean beginsLikeOne(byte[] head) {
    try (TextLines lines = TextLines.open(new ByteArrayInputStream(head), "")) {
      Statement first = new StatementReader(lines, Path.of("")).next();
      // A CSV file may have a channel called "clock" or "data" in its first column.
      return first != null
          && ScriptPlayer.KEYWORDS.contains(first.keyword())
          && (first.keyword().equals("chip") || !(first.isListOfNames() || first.isCodeOrLog()));
    } catch (InputException notText) {
      return false;
    }
  }

  /** A script whose files are relative to that folder. */
  public static Script open(TextLines lines, Path folder, Options options) {
    try {
      return new Script(lines, folder, options);
    } catch (RuntimeException e) {
      lines.close();
      throw e;
    }
  }

  @Override
  public String source() {
    return lines.source();
  }

  @Override
  public Setup setup() {
    return setup;
  }

  @Override
  public void play(Session session) {
    ScriptPlayer player = new ScriptPlayer(session, source(), folder, options);
    for (Statement statement : readAhead) {
      play(player, statement);
    }
    for (Statement statement = statements.next();
        statement != null;
        statement = statements.next()) {
      play(player, statement);
    }
    player.endOpenStatement();
  }

  @Override
  public double progress() {
    return lines.progress();
  }

  @Override
  public void close() {
    lines.close();
  }

  private void play(ScriptPlayer player, Statement statement) {
    try {
      player.play(statement);
    } catch (InputException e) {
      throw locate(statement, e);
    }
  }

  private List<Statement> readHead() {
    List<Statement> board = new ArrayList<>();
    Set<String> seen = new HashSet<>();
    for (Statement statement = statements.next();
        statement != null;
        statement = statements.next()) {
      String keyword = statement.keyword();
      if (BOARD.contains(keyword) && !keyword.equals("strap") && !seen.add(keyword)) {
        throw InputException.at(source(), statement.line(), keyword + " is given twice");
      }
      (BOARD.contains(keyword) || keyword.equals("temp") ? board : readAhead).add(statement);
      if (!BOARD.contains(keyword) && !SETTINGS.contains(keyword)) {
        break;
      }
      if (board.size() + readAhead.size() == MAX_HEAD_STATEMENTS) {
        break;
      }
    }
    return board;
  }

  private ChipSpec chip(List<Statement> board, Options options) {
    if (options.chip != null) {
      return Chips.named(options.chip);
    }
    ChipSpec chip = null;
    for (Statement statement : board) {
      if (statement.keyword().equals("chip")) {
        try {
          chip = Chips.named(statement.rest("a name"));
        } catch (InputException e) {
          throw locate(statement, e);
        }
      }
    }
    if (chip != null) {
      return chip;
    }
    Statement first = readAhead.isEmpty() ? null : readAhead.get(readAhead.size() - 1);
    if (first != null && !ScriptPlayer.KEYWORDS.contains(first.keyword())) {
      throw locate(first, Spelling.unknownStatement(first));
    }
    throw InputException.at(
        source(),
        first == null ? 1 : first.line(),
        "no chip is named; begin with \"chip NAME\" or give --chip (" + Chips.names() + ")");
  }

  private void describeBoard(Statement statement, Options options) {
    switch (statement.keyword()) {
      case "revision" ->
          setup.revision(options.revision != null ? options.revision : statement.rest("a name"));
      case "bus" -> setup.bus(options.bus != null ? setup.bus().id() : statement.rest("a name"));
      case "strap" -> strap(statement.rest("a pin and 0 or 1"));
      case "vdd" -> setup.vdd(Units.parseQuantity(statement.rest("a voltage"), "V"));
      case "temp" -> setup.temperature(Units.parseQuantity(statement.rest("a temperature"), "C"));
      case "panel" ->
          setup.panel(statement.rest("a name, a file or a description"), folder, options);
      case "slave" -> {
        statement.end();
        setup.withSlave();
      }
      default -> {}
    }
  }

  private void strap(String text) {
    String[] words = text.split("[\\s=,;]+", -1);
    if (words.length != 2 || !(words[1].equals("0") || words[1].equals("1"))) {
      throw new InputException("strap needs a pin and 0 or 1, as in \"strap ITR 1\"");
    }
    setup.strap(words[0], words[1].equals("1"));
  }

  private InputException locate(Statement statement, InputException fault) {
    return InputException.at(source(), statement.line(), String.valueOf(fault.getMessage()));
  }
}
