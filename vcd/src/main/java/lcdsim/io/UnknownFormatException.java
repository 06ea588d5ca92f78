package lcdsim.io;

/** The content of a file is of no format that its reader knows, as opposed to being faulty. */
public final class UnknownFormatException extends InputException {
  private static final long serialVersionUID = 1L;

  UnknownFormatException(String message) {
    super(message);
  }
}
