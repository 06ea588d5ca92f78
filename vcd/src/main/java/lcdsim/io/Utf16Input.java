package lcdsim.io;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;

/** UTF-16 text as UTF-8, which is what the parsers read. */
public final class Utf16Input extends BlockInput {
  private final Reader reader;
  private final char[] chars = new char[8192];
  private ByteBuffer encoded = ByteBuffer.allocate(0);

  public Utf16Input(InputStream in, Charset byteOrder) {
    reader = new InputStreamReader(in, byteOrder);
  }

  @Override
  public int read(byte[] bytes, int offset, int length) throws IOException {
    if (!encoded.hasRemaining()) {
      int count = reader.read(chars); // Ends between characters, never within a surrogate pair.
      if (count < 0) {
        return -1;
      }
      encoded = ByteBuffer.wrap(new String(chars, 0, count).getBytes(StandardCharsets.UTF_8));
    }
    int count = Math.min(length, encoded.remaining());
    encoded.get(bytes, offset, count);
    return count;
  }

  @Override
  public void close() throws IOException {
    reader.close();
  }
}
