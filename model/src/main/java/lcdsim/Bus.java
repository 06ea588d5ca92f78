package lcdsim;

import java.util.List;

/** The ways a microcontroller can be wired to a chip. */
public enum Bus {
  /** 8-bit parallel with /WR and /RD strobes. */
  I8080("i8080", "8080", 8),
  /** 8-bit parallel with an E strobe and R/W. */
  M6800("m6800", "6800", 8),
  /** SPI with 8-bit words and an A0 pin. */
  SPI4("spi4", "4-line SPI", 0),
  /** SPI with 9-bit words, the first bit of which is A0. */
  SPI3("spi3", "3-line SPI", 0),
  /** I2C, with A0 in the address. */
  I2C("i2c", "I2C", 0),
  /** {@link #I8080} with 16 data lines. */
  I8080_16("i8080-16", "16-bit 8080", 16),
  /** {@link #M6800} with 16 data lines. */
  M6800_16("m6800-16", "16-bit 6800", 16);

  private final String id;
  private final String title;
  private final int dataLines;

  Bus(String id, String title, int dataLines) {
    this.id = id;
    this.title = title;
    this.dataLines = dataLines;
  }

  /** The name in scripts, options and reports. */
  public String id() {
    return id;
  }

  /** The name in prose. */
  public String title() {
    return title;
  }

  /** The width of {@link Pin#D}; 0 on a serial bus. */
  public int dataLines() {
    return dataLines;
  }

  /** The pins that this bus uses. */
  public List<Pin> pins() {
    return switch (this) {
      case I8080, I8080_16 -> List.of(Pin.RST, Pin.CS, Pin.A0, Pin.WR, Pin.RD, Pin.D);
      case M6800, M6800_16 -> List.of(Pin.RST, Pin.CS, Pin.A0, Pin.E, Pin.RW, Pin.D);
      case SPI4 -> List.of(Pin.RST, Pin.CS, Pin.A0, Pin.SCL, Pin.SDA);
      case SPI3 -> List.of(Pin.RST, Pin.CS, Pin.SCL, Pin.SDA);
      case I2C -> List.of(Pin.RST, Pin.SCL, Pin.SDA);
    };
  }
}
