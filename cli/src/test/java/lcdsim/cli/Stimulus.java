package lcdsim.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import lcdsim.Bus;
import lcdsim.bus.Pins;
import lcdsim.input.Inputs;
import lcdsim.session.Input;
import lcdsim.session.Options;
import lcdsim.session.Session;

/** Bus traffic with reads, which player.sv plays and compares with the model's own wires. */
enum Stimulus {
  I2C("st7539", "i2c", "cmd B0 10 00\ndata 5A C3\ncmd 10 00\nread 3\nstatus 2"),
  SPI4("st7539", "spi4", "data 5A C3\ncmd FE\nread 2\ndata 11\ncmd AF FE\nread 2"),
  SPI3("st7592", "spi3", "cmd 1D\ndata 5A C3\ncmd 69 EF\nread 1\ncmd 8E\nread 2"),
  I8080("st7586s", "i8080", "cmd 2C\ndata 1B C3\ncmd 2E\nread 2\ncmd 2C\ndata 00"),
  M6800("st7592", "m6800", "cmd 8E\nread 2\ncmd 69 EF\nread 1\ncmd 1D\ndata 5A"),
  I8080_16("st7529", "i8080-16", "cmd 5C\ndata 1234 F800\ncmd 75\ndata 00 9F\ncmd 5D\nread 3"),
  M6800_16("st7529", "m6800-16", "cmd 5C\ndata 1234\nstatus 1\ncmd 5D\nread 2"),
  SLAVE("st7591", "i8080", "select slave\ncmd A3\nstatus 1\nselect master\nstatus 1");

  private final String chip;
  private final String bus;
  private final String statements;

  Stimulus(String chip, String bus, String statements) {
    this.chip = chip;
    this.bus = bus;
    this.statements = statements;
  }

  String options() {
    return "--chip " + chip + " --bus " + bus + (this == SLAVE ? " --slave" : "");
  }

  /** Writes the file "stimulus", and returns the script that it is made from. */
  Path writeTo(Path folder) throws IOException {
    String board = "chip " + chip + "\nbus " + bus + (this == SLAVE ? "\nslave" : "");
    String text = board + "\nreset 1ms\nwait 120ms\n" + statements + "\n";
    Path script = Cli.write(folder, "stimulus.lcd", text);
    write(script, new Options(), folder);
    return script;
  }

  static void write(Path script, Options options, Path folder) throws IOException {
    Map<Long, String> lines = new TreeMap<>();
    try (Input input = Inputs.open(script.toString(), options)) {
      Session session = new Session(input.setup());
      Pins pins = session.pins();
      Runnable note = () -> lines.put(session.simulation().now(), line(pins));
      note.run();
      session.simulation().task(note, pins.host(), pins.chip());
      input.play(session);
      session.finish(0);
      lines.put(session.simulation().now(), line(pins));
      int checked = pins.dataMask() == 0 ? Pins.SDA : pins.dataMask();
      StringBuilder text = new StringBuilder("%x\n".formatted(checked));
      lines.forEach((time, line) -> text.append("%x %s\n".formatted(time, line)));
      Files.writeString(folder.resolve("stimulus"), text);
    }
  }

  private static String line(Pins pins) {
    int levels = pins.host().value();
    int openDrain = pins.bus() == Bus.I2C ? Pins.SDA & levels : 0;
    int driven = ~pins.host().unknown() & ~openDrain;
    return "%x %x %x".formatted(levels, driven, pins.wireValue() | pins.wireUnknown());
  }
}
