package lcdsim.input.script;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import lcdsim.Picture;
import lcdsim.bus.Device;
import lcdsim.bus.Pins;
import lcdsim.check.Rule;
import lcdsim.chip.Chip;
import lcdsim.host.BusMaster;
import lcdsim.io.InputException;
import lcdsim.io.Text;
import lcdsim.io.Units;
import lcdsim.session.Options;
import lcdsim.session.Session;

/** Carries out a script's statements through the session's bus master. */
final class ScriptPlayer {
  static final List<String> KEYWORDS =
      List.of(
          "chip",
          "revision",
          "bus",
          "strap",
          "vdd",
          "panel",
          "slave",
          "clock",
          "timing",
          "reset",
          "wait",
          "cmd",
          "data",
          "read",
          "status",
          "image",
          "pins",
          "temp",
          "rail",
          "extclock",
          "address",
          "select");

  private final Session session;
  private final BusMaster master;
  private final String source;
  private final Path folder;
  private final Options options;
  private final int dataBits;
  private final int[] batch = new int[512];
  private boolean toSlaveAlone;
  private boolean burstIsOpen;

  /** Whether the latest cmd or data statement wrote a value with 0x. */
  private boolean usesHexPrefix;

  ScriptPlayer(Session session, String source, Path folder, Options options) {
    this.options = options;
    this.session = session;
    this.source = source;
    this.folder = folder;
    master = session.master();
    dataBits = Pins.valueBits(session.setup().bus());
  }

  void play(Statement statement) {
    if (!statement.isContinuation()) {
      endOpenStatement();
    }
    switch (statement.keyword()) {
      case "cmd" -> write(false, statement);
      case "data" -> write(true, statement);
      case "read" -> read(true, statement);
      case "status" -> read(false, statement);
      case "image" -> draw(statement.rest("a picture file"));
      case "pins" -> PinSequence.play(session, statement.rest("levels and times"));
      case "reset" -> reset(duration(statement));
      case "wait" -> master.idle(duration(statement));
      case "clock" -> master.setClock(Units.parseFrequency(statement.rest("a frequency")));
      case "timing" -> force(statement);
      case "address" -> address(statement);
      case "select" -> select(statement.rest("master, slave or both"));
      case "temp", "rail", "extclock" -> changeSurroundings(statement);
      default ->
          throw Script.BOARD.contains(statement.keyword())
              ? new InputException(
                  statement.keyword() + " must come before the first reset, wait or transfer")
              : Spelling.unknownStatement(statement);
    }
  }

  /** Ends the burst of a statement that no line has continued. */
  void endOpenStatement() {
    if (burstIsOpen) {
      burstIsOpen = false;
      master.endBurst();
    }
  }

  private void write(boolean a0, Statement statement) {
    burstIsOpen = true;
    if (statement.hasValuesBelowOnly()) {
      return;
    }
    boolean followsPrefixed = usesHexPrefix;
    usesHexPrefix = statement.hasHexPrefix() || (statement.isContinuation() && followsPrefixed);
    boolean isFirst = true;
    do {
      if (!usesHexPrefix) {
        int plain = statement.plainBytes(batch);
        master.write(a0, batch, plain);
        isFirst &= plain == 0;
      }
      int value = statement.value(dataBits);
      boolean isAlone = isFirst && !statement.hasMore();
      adviseIfAmbiguous(statement, value, usesHexPrefix || (followsPrefixed && isAlone));
      isFirst = false;
      Arrays.fill(batch, 0, Math.min(batch.length, statement.repeat()), value);
      for (int left = statement.repeat(); left > 0; left -= batch.length) {
        master.write(a0, batch, Math.min(batch.length, left));
      }
    } while (statement.hasMore());
    if (!statement.isOpen()) {
      endOpenStatement();
    }
  }

  private void adviseIfAmbiguous(Statement statement, int value, boolean amongPrefixed) {
    String word = statement.ambiguousValue();
    boolean looksBinary = word.startsWith("0b");
    if (word.isEmpty() || !(looksBinary || amongPrefixed)) {
      return;
    }
    int other = looksBinary ? Integer.parseInt(word.substring(2), 2) : Integer.parseInt(word);
    if (other != value) {
      String place = Text.plain(source) + ":" + statement.line();
      session
          .findings()
          .report(
              Rule.AMBIGUOUS_NUMBER,
              place,
              word + " at " + place + " is read as hex, " + Units.hex(value),
              "Write 0x%s if that is meant, or 0x%s for %s %s."
                  .formatted(
                      Units.hexDigits(value),
                      Units.hexDigits(other),
                      looksBinary ? "binary" : "decimal",
                      word));
    }
  }

  private void read(boolean a0, Statement statement) {
    boolean expects = statement.accepts("expect");
    int count = expects || !statement.hasMore() ? 0 : statement.count("a count");
    int done = 0;
    if (expects || statement.accepts("expect")) {
      do {
        done += readExpecting(a0, statement);
      } while (statement.hasMore());
      if (count != 0 && done != count) {
        throw new InputException(
            "it reads "
                + count
                + " and expects "
                + done
                + "; write XX for a value that does not matter");
      }
    }
    statement.end();
    for (; done < Math.max(1, count); done++) {
      master.read(a0);
    }
    master.endBurst();
  }

  private int readExpecting(boolean a0, Statement statement) {
    boolean anything = statement.acceptsAnyValue();
    int expected = anything ? 0 : statement.value(dataBits);
    for (int left = statement.repeat(); left > 0; left--) {
      int value = master.read(a0);
      if (!anything && value != expected) {
        String place = Text.plain(source) + ":" + statement.line();
        String got = value == Device.UNKNOWN ? "unknown data" : Units.hex(value);
        session
            .findings()
            .report(
                Rule.READ_MISMATCH,
                place,
                "read " + got + " where " + place + " expects " + Units.hex(expected),
                "Dummy reads, unwritten RAM and reads shorter than tACC give unknown data.");
      }
    }
    return statement.repeat();
  }

  private void draw(String name) {
    String file =
        name.length() > 2 && name.startsWith("\"") && name.endsWith("\"")
            ? name.substring(1, name.length() - 1)
            : name;

    Chip chip = session.chips().get(toSlaveAlone ? 1 : 0);
    chip.controller().draw(Picture.read(options.fileToRead(folder, file)), master::write);
    master.endBurst();
  }

  private static long duration(Statement statement) {
    return Units.parseTime(statement.rest("a time"));
  }

  private void reset(long width) {
    if (width == 0) {
      throw new InputException("a reset pulse needs a length above 0");
    }
    master.reset(width);
  }

  private void force(Statement statement) {
    String symbol = statement.word("a symbol and a time");
    // The I2C symbols hold a semicolon, which elsewhere separates words.
    if (symbol.equalsIgnoreCase("tSU") || symbol.equalsIgnoreCase("tHD")) {
      symbol += ";" + statement.word("a symbol and a time");
    }
    String time = statement.rest("a symbol and a time");
    boolean negative = time.startsWith("-");
    long ps = Units.parseTime(negative ? time.substring(1) : time);
    master.force(symbol, negative ? -ps : ps);
  }

  private void address(Statement statement) {
    int address = statement.value(8);
    statement.end();
    if (address > 0x7F) {
      throw new InputException("an I2C address has 7 bits; leave out the R/W bit");
    }
    master.setI2cAddress(address);
  }

  private void select(String which) {
    boolean both = which.equalsIgnoreCase("both");
    toSlaveAlone = which.equalsIgnoreCase("slave");
    if (!session.setup().hasSlave()) {
      throw new InputException("select needs a second chip; add \"slave\" at the top");
    } else if (!both && !toSlaveAlone && !which.equalsIgnoreCase("master")) {
      throw new InputException("select needs master, slave or both, not " + Text.quoted(which));
    }
    master.select(!toSlaveAlone, both || toSlaveAlone);
  }

  private void changeSurroundings(Statement statement) {
    master.catchUp();
    switch (statement.keyword()) {
      case "temp" ->
          session.setTemperature(Units.parseQuantity(statement.rest("a temperature"), "C"));
      case "rail" -> {
        String rail = statement.word("a name and a voltage");
        boolean off = statement.accepts("off");
        session.supply(rail, off ? 0 : Units.parseQuantity(statement.rest("a voltage"), "V"));
      }
      default ->
          session.setExternalClock(
              statement.accepts("off") ? 0 : Units.parseFrequency(statement.rest("a frequency")));
    }
    statement.end();
  }
}
