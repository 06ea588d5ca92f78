package lcdsim.io.build;

import java.io.IOException;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.locks.LockSupport;

/** Starts processes that are ended, with their own children, when this JVM is ended. */
public final class ChildProcesses {
  private static final Set<Process> STARTED = new HashSet<>();
  private static volatile boolean shuttingDown;

  static {
    Runtime.getRuntime().addShutdownHook(new Thread(ChildProcesses::endAll, "end-children"));
  }

  private ChildProcesses() {}

  public static Process start(ProcessBuilder builder) throws IOException {
    while (true) {
      synchronized (STARTED) {
        if (!shuttingDown) {
          STARTED.removeIf(process -> !process.isAlive());
          Process process = builder.start();
          STARTED.add(process);
          return process;
        }
      }
      LockSupport.park();
    }
  }

  /** Waits for the process. Does not return during shutdown, where its death is no failure. */
  public static int exitStatus(Process process) {
    int status = process.onExit().join().exitValue();
    while (shuttingDown) {
      LockSupport.park();
    }
    return status;
  }

  /** Asks a process and all that it has started to end. */
  public static void end(Process process) {
    // Listed first, because the children of an ended process are no longer its descendants.
    List<ProcessHandle> descendants = process.descendants().toList();
    process.toHandle().destroy();
    descendants.forEach(ProcessHandle::destroy);
  }

  private static void endAll() {
    synchronized (STARTED) {
      shuttingDown = true;
      STARTED.stream().filter(Process::isAlive).forEach(ChildProcesses::end);
    }
  }
}
