package lcdsim.io;

import java.io.FileNotFoundException;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.nio.file.NotDirectoryException;

/** Puts I/O failures into words. */
public final class IoErrors {
  private IoErrors() {}

  /** The cause alone, such as "no space left on device", to follow a file's name. */
  public static String cause(IOException e) {
    if (e instanceof NoSuchFileException) {
      return "no such file or directory";
    }
    if (e instanceof AccessDeniedException) {
      return "permission denied";
    }
    if (e instanceof FileAlreadyExistsException || e instanceof NotDirectoryException) {
      return Text.plain(((FileSystemException) e).getFile() + " is not a directory");
    }
    String cause = e instanceof FileSystemException f ? f.getReason() : e.getMessage();
    if (cause == null || cause.isEmpty()) {
      return "input/output error";
    }
    if (e instanceof FileNotFoundException && cause.endsWith(")")) { // "path (Cause)"
      cause = cause.substring(cause.lastIndexOf('(') + 1, cause.length() - 1);
    }
    boolean capitalised = cause.length() > 1 && Character.isLowerCase(cause.charAt(1));
    return Text.plain(
        capitalised ? Character.toLowerCase(cause.charAt(0)) + cause.substring(1) : cause);
  }
}
