package lcdsim;

/** A chip's input pins, by role. */
public enum Pin {
  /** Reset, active low. */
  RST,
  /** Chip select, active low. */
  CS,
  /** Low for a command, high for data. */
  A0,
  /** Serial clock. */
  SCL,
  /** Serial data, in both directions. */
  SDA,
  /** The 8080 write strobe, active low. */
  WR,
  /** The 8080 read strobe, active low. */
  RD,
  /** The 6800 strobe, active high. */
  E,
  /** The 6800 direction: high to read. */
  RW,
  /** The external clock of a chip whose {@code CLS} strap is low. */
  CL,
  /** The select of a slave chip, active low. */
  CS_SLAVE,
  /** The parallel data lines. */
  D
}
