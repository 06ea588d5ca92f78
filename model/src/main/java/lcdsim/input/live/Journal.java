package lcdsim.input.live;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import lcdsim.io.Scratch;

/** A link's requests so far, in a temporary file. */
final class Journal implements AutoCloseable {
  private final Link link;
  private final OutputStream writer;
  private final FileChannel reader;

  Journal(Link link) {
    this.link = link;
    try {
      Path folder = Scratch.folder();
      Path file = folder.resolve("requests");
      writer = Files.newOutputStream(file);
      reader = FileChannel.open(file);
      // The open file lives on without its name, so not even a killed process leaves it behind.
      Scratch.delete(folder);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    link.keepJournal(writer);
  }

  /** A link that plays the requests again. It is valid until the next one is made. */
  Link replay() {
    try {
      return link.replaying(Channels.newInputStream(reader.position(0)));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  public void close() {
    Scratch.closeQuietly(writer);
    Scratch.closeQuietly(reader);
  }
}
