package lcdsim.input.firmware;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import lcdsim.input.firmware.McuWiring.Line;
import lcdsim.input.live.Link;
import lcdsim.io.Scratch;
import lcdsim.io.build.BuildCache;
import lcdsim.io.build.ChildProcesses;
import lcdsim.kernel.Time;

/** The emulator's process, from its start to its exit. */
final class Emulator implements AutoCloseable {
  private static final int USARTS = 4;
  private static final long NO_PAD = -1;
  private static final long OPEN = -1;

  private final Process process;
  private final CompletableFuture<Void> eventsRead;

  /** Starts the process, and a thread that reads its events. */
  Emulator(List<String> command, AvrElf firmware, EmulatorEvents events) {
    try {
      process = ChildProcesses.start(new ProcessBuilder(command));
    } catch (IOException e) {
      throw BuildCache.cannotLoad(new IOException(command.get(0), e));
    }
    eventsRead =
        CompletableFuture.runAsync(
            () -> events.read(process.getErrorStream()),
            reader -> new Thread(reader, "avr-events").start());
    try {
      OutputStream memories = process.getOutputStream();
      memories.write(firmware.flash());
      memories.write(firmware.eeprom());
      memories.flush();
    } catch (IOException refused) {
      // The emulator has exited. The link's greeting then fails, and an event says why.
    }
  }

  /** The arguments are in the order in which main.c reads them. */
  static List<String> command(
      Path program, Mcu mcu, long hertz, long defaultRunPs, AvrElf firmware, McuWiring wiring) {
    List<Long> numbers = new ArrayList<>();
    numbers.add(hertz);
    numbers.add(defaultRunPs / Time.seconds(1));
    numbers.add((long) firmware.flash().length);
    numbers.add((long) firmware.eeprom().length);
    for (Pinout.Function function : Pinout.Function.values()) {
      numbers.add((long) mcu.pinout().padOf(function).number());
    }
    for (int usart = 0; usart < USARTS; usart++) {
      numbers.add(numberOf(mcu.pinout().receiverOf(usart)));
    }
    Long[] padOfLine = new Long[Integer.SIZE];
    Arrays.fill(padOfLine, NO_PAD);
    long inverted = 0;
    long tiedHigh = 0;
    for (Line line : wiring.lines()) {
      padOfLine[line.bit()] = numberOf(line.source().pad());
      long high = line.source().high() ? 1L << line.bit() : 0;
      inverted |= line.source().pad().isPresent() ? high : 0;
      tiedHigh |= line.source().pad().isPresent() ? 0 : high;
    }
    numbers.addAll(List.of(padOfLine));
    numbers.addAll(List.of(numberOf(wiring.replyPad()), inverted, tiedHigh));
    numbers.add(wiring.ssLevel().map(high -> high ? 1L : 0L).orElse(OPEN));
    List<String> command = new ArrayList<>(List.of(program.toString(), mcu.core()));
    numbers.forEach(number -> command.add(number.toString()));
    return command;
  }

  Link link() {
    return new Link("the AVR emulator", process.getInputStream(), process.getOutputStream());
  }

  /** Once the link has ended: waits for the last event, and returns the exit status. */
  int awaitExit() {
    eventsRead.join();
    return ChildProcesses.exitStatus(process);
  }

  @Override
  public void close() {
    process.toHandle().destroyForcibly();
    awaitExit();
    Scratch.closeQuietly(process.getOutputStream());
    Scratch.closeQuietly(process.getInputStream());
  }

  private static long numberOf(Optional<Pad> pad) {
    return pad.map(present -> (long) present.number()).orElse(NO_PAD);
  }
}
