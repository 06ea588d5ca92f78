package lcdsim.chip;

/**
 * One setting in force.
 *
 * @param number the value as a number, in the unit that the kind states
 * @param words the value in words, as in {@code 1/14}
 * @param instruction what sets it, as in {@code Set Vop (C0h)}
 * @param written false while it has its reset value because that instruction never came
 */
public record Setting(Kind kind, double number, String words, String instruction, boolean written) {
  /** A chip has at most one setting of each kind. For on and off, the number is 1 or 0. */
  public enum Kind {
    /** In volts, with offset and temperature. */
    VOP("Vop"),
    /** The n of 1/n. */
    BIAS("bias"),
    /** The lines that are scanned. */
    DUTY("duty"),
    /** The RAM row on the first line. */
    START_LINE("start line"),
    /** The position of the first line among the COMs. */
    FIRST_COM("first COM"),
    /** 1 for interlace; on the ST7529, the COMSCN code. */
    COM_ORDER("COM order"),
    MIRROR_COLUMNS("mirror columns"),
    MIRROR_ROWS("mirror rows"),
    /** A switch: the three pixels of a column address run from right to left. */
    REVERSE_PIXELS("reverse pixels"),
    INVERSE("inverse"),
    /** 0 while the RAM shows, 1 for all on and −1 for all off. */
    ALL_PIXELS("all pixels"),
    PARTIAL("partial display"),
    /** The window's width in pixels. */
    WINDOW_COLUMNS("window columns"),
    /** The window's height. */
    WINDOW_ROWS("window rows"),
    /** A switch: the address moves down before it moves across. */
    ADDRESS_ORDER("address order"),
    /** The pixels in a byte. */
    PIXEL_FORMAT("pixel format"),
    /** How many shades a pixel has. */
    GREYS("greys"),
    /** The selections between flips of the polarity; 0 for once a frame. */
    INVERSION("polarity inversion"),
    /** In hertz, as the built-in oscillator gives it. */
    FRAME_RATE("frame rate");

    private final String title;

    Kind(String title) {
      this.title = title;
    }

    public String title() {
      return title;
    }
  }
}
