package lcdsim.io.build;

import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Comparator;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.stream.Stream;
import lcdsim.io.InputException;
import lcdsim.io.IoErrors;

/**
 * Built files, named by a hash of all that went into them. A file appears whole, by a rename, and
 * those who want it meanwhile wait on a lock, so threads and processes may share the folder.
 */
public final class BuildCache {
  private static final int HASH_BYTES = 12;

  /** A file lock keeps other processes out, but is an error between threads. */
  private static final Map<Path, Object> THREAD_LOCKS = new ConcurrentHashMap<>();

  /** Makes the wanted file in an empty folder. */
  public interface Recipe {
    void make(Path folder) throws IOException;
  }

  private final Path root;
  private final String section;
  private final Consumer<String> progress;

  /**
   * @param environment its LCDSIM_CACHE, XDG_CACHE_HOME and HOME decide where the cache is
   * @param section the subfolder for this kind of build
   * @param progress gets a line for each file that has to be built
   */
  public BuildCache(Map<String, String> environment, String section, Consumer<String> progress) {
    this.root = folderFor(environment).toAbsolutePath();
    this.section = section;
    this.progress = progress;
  }

  static Path folderFor(Map<String, String> environment) {
    String own = environment.getOrDefault("LCDSIM_CACHE", "");
    String xdg = environment.getOrDefault("XDG_CACHE_HOME", "");
    if (!own.isEmpty()) {
      return Path.of(own);
    }
    String home = environment.getOrDefault("HOME", System.getProperty("user.home"));
    return (xdg.isEmpty() ? Path.of(home, ".cache") : Path.of(xdg)).resolve("lcdsim");
  }

  public static InputException cannotLoad(Throwable cause) {
    return new InputException(
        "cannot load "
            + cause.getMessage()
            + "; delete that file, or set LCDSIM_CACHE to a folder where programs may run");
  }

  /**
   * The file of that name that the recipe makes.
   *
   * @param what the file in words, for the progress message
   * @param key everything that the file depends on
   */
  public Path get(String what, String name, List<String> key, Recipe recipe) {
    Path entry = root.resolve(section).resolve(hash(name, key));
    Path file = entry.resolve(name);
    if (Files.exists(file)) {
      return file;
    }
    synchronized (THREAD_LOCKS.computeIfAbsent(entry, unused -> new Object())) {
      try {
        Files.createDirectories(entry);
        try (FileChannel lock = FileChannel.open(entry.resolve("lock"), CREATE, WRITE)) {
          lock.lock();
          if (!Files.exists(file)) {
            progress.accept("Building " + what);
            make(file, recipe);
          }
        }
      } catch (IOException e) {
        throw InputException.in(
            root.toString(),
            "cannot build here: " + IoErrors.cause(e) + "; set LCDSIM_CACHE to another folder");
      }
    }
    return file;
  }

  private static void make(Path file, Recipe recipe) throws IOException {
    Path work = file.resolveSibling("work");
    // An interrupted build leaves its folder behind.
    deleteTree(work);
    Files.createDirectory(work);
    try {
      recipe.make(work);
      Files.move(work.resolve(file.getFileName()), file, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      deleteTree(work);
    }
  }

  private static void deleteTree(Path folder) throws IOException {
    if (Files.exists(folder)) {
      try (Stream<Path> files = Files.walk(folder)) {
        for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
          Files.delete(file);
        }
      }
    }
  }

  private static String hash(String name, List<String> key) {
    try {
      MessageDigest digest = MessageDigest.getInstance("SHA-256");
      digest.update(name.getBytes(StandardCharsets.UTF_8));
      for (String part : key) {
        digest.update((" " + part.length() + " " + part).getBytes(StandardCharsets.UTF_8));
      }
      return HexFormat.of().formatHex(digest.digest(), 0, HASH_BYTES);
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("every JVM has SHA-256", e);
    }
  }
}
