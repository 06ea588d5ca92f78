package lcdsim.io;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;

/** Reads a stream ahead on a second thread, so that inflating overlaps with parsing. */
final class Prefetch extends BlockInput {
  private static final int BLOCKS = 4;
  private static final int BLOCK_BYTES = 1 << 18;

  private static final class Block {
    final byte[] bytes = new byte[BLOCK_BYTES];
    int length;
    boolean isLast;
  }

  private record Filler(InputStream in) implements Relay.Job<Block> {
    @Override
    public boolean work(Block block) throws IOException {
      block.length = 0;
      try {
        while (block.length < BLOCK_BYTES && !block.isLast) {
          int count = in.read(block.bytes, block.length, BLOCK_BYTES - block.length);
          block.isLast = count < 0;
          block.length += Math.max(0, count);
        }
      } catch (RuntimeException e) { // A ZipFile that was closed beneath this thread, for one.
        throw new IOException(e.getMessage(), e);
      }
      return !block.isLast;
    }

    @Override
    public void end() {
      Scratch.closeQuietly(in);
    }
  }

  private final Relay<Block> relay;
  private Block block = new Block();
  private int readAt;

  /** Takes the stream over. A failure of it is thrown after all that was read before it. */
  Prefetch(InputStream in) {
    relay = Relay.reading("lcdsim-inflate", new Filler(in));
    for (int i = 1; i < BLOCKS; i++) {
      relay.give(new Block());
    }
  }

  @Override
  public int read(byte[] bytes, int offset, int length) throws IOException {
    while (readAt == block.length) {
      if (block.isLast) {
        return -1;
      }
      nextBlock();
    }
    int count = Math.min(length, block.length - readAt);
    System.arraycopy(block.bytes, readAt, bytes, offset, count);
    readAt += count;
    return count;
  }

  @Override
  public void close() {
    relay.close();
  }

  private void nextBlock() throws IOException {
    try {
      Block next = relay.take();
      relay.give(block);
      block = next;
      readAt = 0;
    } catch (UncheckedIOException e) {
      throw e.getCause();
    }
  }
}
