package lcdsim.input.live;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import lcdsim.Picture;
import lcdsim.io.InputException;

/**
 * Reads requests from a peer and writes answers to it, as docs/reference/link-protocol.md lays them
 * out.
 */
public final class Link {
  static final int VERSION = 1;

  /** "LCDL" in the link's byte order. */
  static final int MAGIC = 0x4C44434C;

  static final int REQUEST_BYTES = 24;

  // Requests.
  static final int HELLO = 1;
  static final int PINS = 2;
  static final int PULL_UPS = 3;
  static final int SAMPLE = 4;
  static final int END = 5;
  static final int REPORT = 6;
  static final int FIRST_EXTENSION = 128;

  // Answers.
  static final int READY = 1;
  static final int STATE = 2;
  static final int TEXT = 3;
  static final int JSON = 4;
  static final int PICTURE = 5;

  // Flags of HELLO.
  static final int SENDS_WIRES = 1;
  static final int WANTS_FINDINGS = 2;
  static final int WANTS_REPORTS = 4;
  static final int WIRES_SHOW_CHIP = 8;
  static final int COUNTS_FROM_POWER_ON = 16;

  /** As many as fit into the 64 KiB of a pipe. */
  private static final int BATCH_REQUESTS = 2730;

  private static final int POLLS_BEFORE_SLEEP = 200;
  private static final int FRAME_HEAD_BYTES = 8;
  private static final int MAX_TEXT_BYTES = 4096;

  private final String peer;
  private final InputStream in;
  private final OutputStream out;
  private final byte[] batch = new byte[BATCH_REQUESTS * REQUEST_BYTES];
  private final ByteBuffer requests =
      ByteBuffer.wrap(batch).order(ByteOrder.LITTLE_ENDIAN).limit(0);
  private ByteBuffer answers = littleEndian(256);
  private int request;
  private int flags;
  private long powerOnPs;

  /** The streams stay the caller's to close. {@code peer} names the other end in messages. */
  public Link(String peer, InputStream in, OutputStream out) {
    this.peer = peer;
    this.in = in;
    this.out = out;
  }

  /** Waits for the peer's HELLO; false if the peer ends before it. */
  public boolean greet() {
    if (!next()) {
      return false;
    }
    if (kind() != HELLO || a() != MAGIC) {
      throw fault("does not speak lcdsim's link protocol");
    }
    if (b() != VERSION) {
      throw fault(
          "was built for version "
              + b()
              + " of the link, and this lcdsim speaks version "
              + VERSION
              + "; build or install it again");
    }
    flags = c();
    powerOnPs = time();
    return true;
  }

  /** What is written to this goes to the peer's standard output. */
  public OutputStream text() {
    return new OutputStream() {
      @Override
      public void write(int b) {
        write(new byte[] {(byte) b}, 0, 1);
      }

      @Override
      public void write(byte[] bytes, int offset, int length) {
        answer(TEXT, length).put(bytes, offset, length);
        Link.this.flush();
      }
    };
  }

  /** Sends a JSON report and the picture, if the peer wants them. */
  public void sendReport(String json, Picture picture) {
    if (wantsReports()) {
      ByteBuffer greys = answer(PICTURE, 2 * Integer.BYTES + picture.width() * picture.height());
      greys.putInt(picture.width()).putInt(picture.height());
      for (int y = 0; y < picture.height(); y++) {
        for (int x = 0; x < picture.width(); x++) {
          greys.put((byte) picture.grey(x, y));
        }
      }
      queue(JSON, json);
      flush();
    }
  }

  /** Whether the peer may send REPORT. */
  public boolean wantsReports() {
    return has(WANTS_REPORTS);
  }

  /** The time of HELLO. */
  long powerOnPs() {
    return powerOnPs;
  }

  boolean has(int flag) {
    return (flags & flag) != 0;
  }

  /** Moves to the next request; false once the peer has closed its end. */
  boolean next() {
    if (requests.remaining() < REQUEST_BYTES && !refill()) {
      return false;
    }
    request = requests.position();
    requests.position(request + REQUEST_BYTES);
    return true;
  }

  public long time() {
    return requests.getLong(request);
  }

  public int kind() {
    return requests.getInt(request + 8);
  }

  public int a() {
    return requests.getInt(request + 12);
  }

  public int b() {
    return requests.getInt(request + 16);
  }

  public int c() {
    return requests.getInt(request + 20);
  }

  /** Reads the text of that length that follows a request, padded to whole requests. */
  public String followingText(int bytes) {
    if (bytes < 0 || bytes > MAX_TEXT_BYTES) {
      throw fault("sent a text of more than " + MAX_TEXT_BYTES + " bytes");
    }
    ByteBuffer text = ByteBuffer.allocate(bytes + REQUEST_BYTES);
    while (text.position() < bytes && next()) {
      text.put(batch, request, REQUEST_BYTES);
    }
    return new String(text.array(), 0, bytes, UTF_8);
  }

  /** Begins an answer of that length. The caller fills it in, and then calls {@link #flush}. */
  ByteBuffer answer(int kind, int bytes) {
    int needed = answers.position() + FRAME_HEAD_BYTES + bytes;
    if (needed > answers.capacity()) {
      answers = littleEndian(2 * needed).put(answers.flip());
    }
    return answers.putInt(kind).putInt(bytes);
  }

  public void queue(int kind, String text) {
    byte[] content = text.getBytes(UTF_8);
    answer(kind, content.length).put(content);
  }

  public void flush() {
    try {
      out.write(answers.array(), answers.arrayOffset(), answers.position());
      out.flush();
    } catch (IOException peerIsGone) {
      // The next read finds the pipe closed, and reports that.
    }
    answers.clear();
  }

  public InputException fault(String cause) {
    return new InputException(peer + " " + cause);
  }

  private boolean refill() {
    int kept = requests.compact().position();
    try {
      int count = 0;
      while (count >= 0 && requests.position() < REQUEST_BYTES) {
        stayAwakeForRequests();
        count = in.read(batch, requests.position(), requests.remaining());
        requests.position(requests.position() + Math.max(0, count));
      }
    } catch (IOException peerIsGone) {
      requests.position(kept);
    }
    return requests.flip().remaining() >= REQUEST_BYTES;
  }

  /**
   * Polls briefly before a blocking read. The next request usually comes sooner than a sleeping
   * process can wake, above all in a virtual machine.
   */
  @SuppressWarnings("ThreadPriorityCheck") // On a single core, the peer must get its turn.
  private void stayAwakeForRequests() throws IOException {
    for (int i = 0; i < POLLS_BEFORE_SLEEP && in.available() == 0; i++) {
      Thread.yield();
    }
  }

  private static ByteBuffer littleEndian(int bytes) {
    return ByteBuffer.allocate(bytes).order(ByteOrder.LITTLE_ENDIAN);
  }
}
