package lcdsim.io;

import java.io.Closeable;
import java.io.File;
import java.io.IOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Set;

/** Temporary files and folders, which are removed on Ctrl-C too. */
public final class Scratch {
  private static final Set<Path> LIVE = new HashSet<>();
  private static boolean hooked;
  private static boolean exiting;

  private Scratch() {}

  /** A new hidden file with the permissions of any other, so that it can be renamed into use. */
  public static synchronized Path fileIn(Path folder) throws IOException {
    prepare();
    // Files.createTempFile is for the owner only, and seeds a SecureRandom, which is slow to start.
    for (long n = System.nanoTime(); ; n++) {
      Path file = folder.resolve(".lcdsim-" + Long.toHexString(n) + ".tmp");
      try {
        LIVE.add(Files.createFile(file));
        return file;
      } catch (FileAlreadyExistsException taken) {
        // Try the next name.
      }
    }
  }

  /** A new private folder among the system's temporary files. */
  public static synchronized Path folder() throws IOException {
    prepare();
    Path folder = Files.createTempDirectory("lcdsim");
    LIVE.add(folder);
    return folder;
  }

  /** Says that a temporary file could not be written, and what to do about it. */
  public static String failure(IOException e) {
    return "needs a copy in the temporary folder "
        + Text.plain(System.getProperty("java.io.tmpdir"))
        + ": "
        + IoErrors.cause(e)
        + "; choose another with JAVA_OPTS=-Djava.io.tmpdir=FOLDER";
  }

  /** Removes what this class made, if it is still there. */
  public static synchronized void delete(Path path) {
    if (LIVE.remove(path)) {
      remove(path.toFile());
    }
  }

  /** Closes something whose content no longer matters. */
  public static void closeQuietly(Closeable closeable) {
    try {
      closeable.close();
    } catch (IOException e) {
      // Nothing depends on it, and an earlier failure may be on its way to the user.
    }
  }

  private static void prepare() throws IOException {
    if (!hooked) {
      hooked = true;
      try {
        Runtime.getRuntime().addShutdownHook(new Thread(new Sweeper(), "lcdsim-scratch"));
      } catch (IllegalStateException shuttingDown) {
        exiting = true;
      }
    }
    if (exiting) {
      throw new IOException("interrupted");
    }
  }

  private static synchronized void sweep() {
    exiting = true;
    for (Path path : LIVE) {
      remove(path.toFile());
    }
  }

  private static void remove(File file) {
    File[] children = file.listFiles();
    for (int i = 0; children != null && i < children.length; i++) {
      children[i].delete();
    }
    file.delete();
  }

  /** Not a lambda: the first one in a process costs more than writing a small file. */
  private static final class Sweeper implements Runnable {
    @Override
    public void run() {
      sweep();
    }
  }
}
