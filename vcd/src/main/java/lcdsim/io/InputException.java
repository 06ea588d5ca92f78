package lcdsim.io;

/** Unusable input or options. The message is complete and is shown to the user as it stands. */
public sealed class InputException extends IllegalArgumentException permits UnknownFormatException {
  private static final long serialVersionUID = 1L;

  public InputException(String message) {
    super(message);
  }

  /** A fault of a whole file. */
  public static InputException in(String file, String cause) {
    return new InputException(file + ": " + cause);
  }

  /** A fault on one line, counted from 1. */
  public static InputException at(String file, long line, String cause) {
    return new InputException(file + ":" + line + ": " + cause);
  }
}
