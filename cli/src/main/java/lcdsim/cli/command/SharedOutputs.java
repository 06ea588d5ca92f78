package lcdsim.cli.command;

import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * Keeps the devices of one bench from overwriting each other's files. They are separate processes
 * and often have the same options, so each holds a lock on a hidden file beside every output.
 */
final class SharedOutputs {
  /** A lock lasts while its channel is open, which is until the process ends. */
  private final List<FileChannel> locks = new ArrayList<>();

  /** That file, or if another device has it, one with this device's name or a number added. */
  Path reserve(Path wanted, String deviceName) {
    boolean isStream =
        wanted.toString().equals("-")
            || wanted.toString().matches("/dev/(std.*|fd/.*)")
            || (Files.exists(wanted) && !Files.isRegularFile(wanted));
    if (isStream) {
      return wanted;
    }
    String device = deviceName.replaceAll("[^\\p{L}\\p{N}._]+", "_");
    Path file = wanted;
    for (int number = device.isEmpty() ? 2 : 1; !lock(file); number++) {
      String suffix = number == 1 ? device : device.isEmpty() ? "" + number : device + "-" + number;
      String name = String.valueOf(wanted.getFileName());
      file =
          wanted.resolveSibling(
              name.replaceFirst("(?i)(\\.vcd\\.gz|\\.[^.]+)?$", "-" + suffix + "$1"));
    }
    return file;
  }

  /** False if another process holds the lock. */
  private boolean lock(Path file) {
    Path lock = file.toAbsolutePath().resolveSibling("." + file.getFileName() + ".lock");
    try {
      Files.createDirectories(lock.getParent());
      FileChannel channel = FileChannel.open(lock, CREATE, WRITE, LinkOption.NOFOLLOW_LINKS);
      locks.add(channel);
      if (channel.tryLock() == null) {
        return false;
      }
      lock.toFile().deleteOnExit();
    } catch (IOException | OverlappingFileLockException e) {
      // Opening the output gives the better message, also for a file that is named twice.
    }
    return true;
  }
}
