package lcdsim.input.firmware;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.PrintStream;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * The emulator's standard error, one event a line: {@code KIND PS SITE DETAIL}. It is read on a
 * thread of its own, so only {@link #reachedPs} may be called before the emulator has exited.
 */
final class EmulatorEvents {
  /** Only the latest event of each kind is kept. */
  enum Kind {
    /** The firmware cannot be started; the detail says why. */
    REFUSED,
    /** The firmware has crashed; the detail says how. */
    CRASHED,
    /** The firmware is in an empty loop that no interrupt can leave, as after {@code main}. */
    HALTED,
    /** The MCU sleeps, and nothing can wake it. */
    SLEPT,
    /** The firmware still runs at the end of the time that it gets without {@code --until}. */
    ENDLESS,
    WATCHDOG,
    /** The SPI unit clocks the chip; the detail is its shortest period in CPU cycles. */
    SPI,
    /** The same for the TWI unit. */
    TWI,
    SPI_COLLISION,
    SS_FLOATS,
    /** SS was a low input, which switched the SPI master off. */
    SS_LOW,
    /** TWBR was below 10 in a transfer. */
    TWI_LOW_DIVIDER,
    USART_AS_SPI,
    /** The detail lists the pads, wired to the chip, that a USART has taken. */
    USART_PADS,
    /** The detail lists the pads that have ever been outputs. */
    OUTPUT_PADS,
    /** Time has passed. */
    PROGRESS
  }

  record Event(long ps, int site, String detail) {
    List<Pad> pads() {
      List<Pad> pads = new ArrayList<>();
      for (String number : detail.split(" ", -1)) {
        if (!number.isEmpty()) {
          pads.add(new Pad(Integer.parseInt(number)));
        }
      }
      return pads;
    }
  }

  /** A program address, and the number of the site that called its function, or 0. */
  private record Site(int caller, int address) {}

  private final UartOutput uart;
  private final Map<Kind, Event> latest = new EnumMap<>(Kind.class);
  private final List<Site> sites = new ArrayList<>();
  private String lastComplaint = "";
  private volatile long reachedPs;

  EmulatorEvents(PrintStream uartSink) {
    uart = new UartOutput(uartSink);
  }

  void read(InputStream in) {
    try (BufferedReader lines = new BufferedReader(new InputStreamReader(in, ISO_8859_1))) {
      for (String line = lines.readLine(); line != null; line = lines.readLine()) {
        take(line);
      }
    } catch (IOException emulatorIsGone) {
      // The link has ended too, and the failure is reported there.
    }
    uart.finish();
  }

  Optional<Event> last(Kind kind) {
    return Optional.ofNullable(latest.get(kind));
  }

  /** The site's own address, and then those of the calls that led there. */
  List<Integer> callChain(int site) {
    List<Integer> addresses = new ArrayList<>();
    for (int at = site; at > 0 && at <= sites.size(); at = sites.get(at - 1).caller) {
      addresses.add(sites.get(at - 1).address);
    }
    return addresses;
  }

  /** The last line that was no event, such as the dynamic loader's or simavr's; or empty. */
  String lastComplaint() {
    return lastComplaint;
  }

  long reachedPs() {
    return reachedPs;
  }

  private void take(String line) {
    String[] words = line.split(" ", 4);
    try {
      Event event = new Event(Long.parseLong(words[1]), Integer.parseInt(words[2]), words[3]);
      reachedPs = event.ps;
      switch (words[0]) {
        case "UART" -> uart.write(Integer.parseInt(event.detail));
        case "SITE" -> sites.add(new Site(event.site, Integer.parseInt(event.detail)));
        default -> latest.put(Kind.valueOf(words[0]), event);
      }
    } catch (IllegalArgumentException | IndexOutOfBoundsException noEvent) {
      lastComplaint = line;
    }
  }
}
