package lcdsim.input.firmware;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The pads of one family of MCUs, and their numbers on its Arduino board. */
enum Pinout {
  // Each entry has: the pads that exist; those of SCK, MOSI, MISO, SS, SCL and SDA; each USART's
  // RXD; the Arduino board's name; the pads of its pins from D0 on; the number of its pin A0.
  MEGA_X8(
      "PB0-PB7 PC0-PC6 PD0-PD7",
      "B5 B3 B4 B2 C5 C4",
      "D0",
      "Uno",
      "D0 D1 D2 D3 D4 D5 D6 D7 B0 B1 B2 B3 B4 B5 C0 C1 C2 C3 C4 C5",
      14),
  MEGA_X4("PA0-PA7 PB0-PB7 PC0-PC7 PD0-PD7", "B7 B5 B6 B4 C0 C1", "D0 D2", "", "", 0),
  MEGA_32U4(
      "PB0-PB7 PC6-PC7 PD0-PD7 PE2-PE2 PE6-PE6 PF0-PF1 PF4-PF7",
      "B1 B2 B3 B0 D0 D1",
      "-- D2",
      "Leonardo",
      "D2 D3 D1 D0 D4 C6 D7 E6 B4 B5 B6 B7 D6 C7 B3 B1 B2 B0 F7 F6 F5 F4 F1 F0",
      18),
  MEGA_128RFA1("PB0-PB7 PD0-PD7 PE0-PE7 PF0-PF7 PG0-PG5", "B1 B2 B3 B0 D0 D1", "E0 D2", "", "", 0),
  MEGA_2560(
      "PA0-PA7 PB0-PB7 PC0-PC7 PD0-PD7 PE0-PE7 PF0-PF7 PG0-PG5 PH0-PH7 PJ0-PJ7 PK0-PK7 PL0-PL7",
      "B1 B2 B3 B0 D0 D1",
      "E0 D2 H0 J0",
      "Mega",
      "E0 E1 E4 E5 G5 E3 H3 H4 H5 H6 B4 B5 B6 B7 J1 J0 H1 H0 D3 D2 D1 D0 A0 A1 A2 A3 A4 A5 A6 A7"
          + " C7 C6 C5 C4 C3 C2 C1 C0 D7 G2 G1 G0 L7 L6 L5 L4 L3 L2 L1 L0 B3 B2 B1 B0"
          + " F0 F1 F2 F3 F4 F5 F6 F7 K0 K1 K2 K3 K4 K5 K6 K7",
      54);

  /** The pads of the SPI and TWI units, in the order of the table. */
  enum Function {
    SCK,
    MOSI,
    MISO,
    SS,
    SCL,
    SDA
  }

  private final String ranges;
  private final String functions;
  private final String receivers;
  private final String board;
  private final String boardPins;
  private final int firstAnalogPin;

  Pinout(
      String ranges,
      String functions,
      String receivers,
      String board,
      String boardPins,
      int firstAnalogPin) {
    this.ranges = ranges;
    this.functions = functions;
    this.receivers = receivers;
    this.board = board;
    this.boardPins = boardPins;
    this.firstAnalogPin = firstAnalogPin;
  }

  boolean has(Pad pad) {
    for (String range : ranges.split(" ", -1)) {
      if (pad.number() >= Pad.of(range.substring(1)).number()
          && pad.number() <= Pad.of(range.substring(5)).number()) {
        return true;
      }
    }
    return false;
  }

  /** As in {@code PB0-PB7, PE2}, and the board's numbers. */
  String describe() {
    List<String> parts = new ArrayList<>();
    for (String range : ranges.split(" ", -1)) {
      parts.add(range.startsWith(range.substring(4)) ? range.substring(4) : range);
    }
    int count = (boardPins.length() + 1) / 3;
    return String.join(", ", parts)
        + (board.isEmpty()
            ? ""
            : ", or as on an Arduino %s D0-D%d and A0-A%d"
                .formatted(board, count - 1, count - 1 - firstAnalogPin));
  }

  Pad padOf(Function function) {
    return nth(functions, function.ordinal()).orElseThrow();
  }

  /** The RXD of that USART. Its TXD is the next pad. */
  Optional<Pad> receiverOf(int usart) {
    return nth(receivers, usart);
  }

  Optional<Pad> boardPin(boolean analog, int number) {
    return nth(boardPins, analog ? firstAnalogPin + number : number);
  }

  private static Optional<Pad> nth(String names, int index) {
    return Stream.of(names.split(" "))
        .skip(index)
        .findFirst()
        .filter(name -> name.matches("[A-L][0-7]"))
        .map(Pad::of);
  }
}
