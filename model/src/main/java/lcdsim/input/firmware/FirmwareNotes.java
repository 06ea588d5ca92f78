package lcdsim.input.firmware;

import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import lcdsim.input.firmware.EmulatorEvents.Event;
import lcdsim.input.firmware.EmulatorEvents.Kind;
import lcdsim.input.firmware.McuWiring.Line;
import lcdsim.io.Units;

/** The report's notes: the emulator's assumptions, what it saw in the MCU, how the run ended. */
final class FirmwareNotes {
  private final Mcu mcu;
  private final long hertz;
  private final McuWiring wiring;
  private final EmulatorEvents events;
  private final IntFunction<String> placeOfSite;

  FirmwareNotes(
      Mcu mcu,
      long hertz,
      McuWiring wiring,
      EmulatorEvents events,
      IntFunction<String> placeOfSite) {
    this.mcu = mcu;
    this.hertz = hertz;
    this.wiring = wiring;
    this.events = events;
    this.placeOfSite = placeOfSite;
  }

  List<String> list() {
    List<String> notes = new ArrayList<>();
    notes.add(mcu.title() + " at " + rate(1) + ", emulated by simavr: " + wiring.describe());
    for (Kind kind : Kind.values()) {
      events.last(kind).map(event -> words(kind, event)).ifPresent(notes::add);
    }
    notes.removeIf(String::isEmpty);
    return notes;
  }

  /** As in {@code at 2 ms in main (lcd.c:40)}. */
  String whenAndWhere(Event event) {
    String place = placeOfSite.apply(event.site());
    return "at " + Units.time(event.ps()) + (place.isEmpty() ? "" : " in " + place);
  }

  private String words(Kind kind, Event event) {
    return switch (kind) {
      case HALTED ->
          placeOfSite.apply(event.site()).matches("(__stop_program|_?exit)( \\(.*\\))?")
              ? "the firmware exited at " + Units.time(event.ps())
              : "the firmware stopped for good " + whenAndWhere(event);
      case SLEPT -> "the firmware went to sleep for good " + whenAndWhere(event);
      case ENDLESS ->
          "the firmware was stopped " + whenAndWhere(event) + "; --until sets another time";
      case WATCHDOG -> "the watchdog reset the MCU, for the first time " + whenAndWhere(event);
      case SPI ->
          "the SPI unit's edges on SCK and MOSI are synthesised: up to "
              + rate(Long.parseLong(event.detail()))
              + ", at the 50 % duty of the AVR's datasheet";
      case TWI ->
          "the TWI unit's edges on SCL and SDA are synthesised: up to "
              + rate(Long.parseLong(event.detail()))
              + ", with assumed low, high, START and STOP times";
      case SPI_COLLISION ->
          "a byte was lost because SPDR was written during a transfer, for the first time "
              + whenAndWhere(event);
      case SS_FLOATS ->
          "SS ("
              + mcu.pinout().padOf(Pinout.Function.SS)
              + ") is a floating input, which on a board can switch the SPI master off;"
              + " make it an output before SPCR is set, or give --map SS=1 if the board holds it high";
      case SS_LOW ->
          "SS ("
              + mcu.pinout().padOf(Pinout.Function.SS)
              + ") is a low input, which switched the SPI master off "
              + whenAndWhere(event)
              + "; make it an output before SPCR is set";
      case TWI_LOW_DIVIDER ->
          "TWBR is below 10, for which early datasheets of the AVR warn of wrong levels on SDA and SCL";
      case USART_AS_SPI -> "a USART is used as an SPI master, which is not emulated on the pins";
      case USART_PADS ->
          "a USART takes "
              + joined(event.pads(), pad -> wiring.lineOn(pad).orElseThrow().toString())
              + " from the port while it is on";
      case OUTPUT_PADS -> undrivenLines(event.pads());
      case REFUSED, CRASHED, PROGRESS -> "";
    };
  }

  private String undrivenLines(List<Pad> outputs) {
    List<Line> undriven =
        wiring.lines().stream()
            .filter(line -> line.source().pad().filter(pad -> !outputs.contains(pad)).isPresent())
            .toList();
    if (undriven.isEmpty()) {
      return "";
    }
    List<Pad> unmapped = outputs.stream().filter(pad -> wiring.lineOn(pad).isEmpty()).toList();
    return "the firmware never drives "
        + joined(undriven, Line::toString)
        + (unmapped.isEmpty()
            ? ""
            : "; it does drive " + joined(unmapped, Pad::toString) + ", so check --map");
  }

  private String rate(long cycles) {
    return Units.frequency((double) hertz / cycles, RoundingMode.HALF_UP);
  }

  private static <T> String joined(List<T> items, Function<T, String> name) {
    return String.join(", ", items.stream().map(name).toList());
  }
}
