package lcdsim.vcd.write;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import lcdsim.io.Relay;

/**
 * Changes on their way from the simulation to an {@link WaveformEncoder}, as compact records in
 * blocks of longs. Making a file's bytes costs about as much as simulating, so a second thread can
 * do it.
 *
 * <p>A record is a head, a time and a body. The head has the number of a {@link Player} in its high
 * half and the body's length in its low half.
 */
final class ChangeLog {
  /** No body may be longer. */
  static final int MAX_BODY = 1 << 12;

  /** Small enough to stay in a core's own cache while it is filled. */
  private static final int BLOCK_LONGS = 1 << 15;

  private static final int MAX_BLOCKS = 16;
  private static final int HEAD_LONGS = 2;
  private static final int ACTION = 0;

  /** Gives one kind of record to the encoder, whose time is that of the record. */
  interface Player {
    void play(long[] body, int from, int to);
  }

  private static final class Block {
    final long[] longs = new long[BLOCK_LONGS];
    final List<Runnable> actions = new ArrayList<>();
    int size;
  }

  private final boolean inBackground;
  private final Playback playback;
  private final Relay<Block> relay;
  private Block block = new Block();

  /** Where a body is stored, from the index that {@link #begin} returns. */
  long[] longs = block.longs;

  /** The time of the records that follow. */
  long time;

  /** How many values have changed so far, not counting those of a {@link PackedVariables}. */
  long changes;

  private int size;

  ChangeLog(WaveformEncoder encoder, boolean inBackground) {
    this.inBackground = inBackground;
    playback = new Playback(encoder);
    relay = Relay.writing("lcdsim-trace", playback);
  }

  /** Adds a kind of record, before the dump begins, and returns its number. */
  int register(Player player) {
    Player[] players = Arrays.copyOf(playback.players, playback.players.length + 1);
    players[players.length - 1] = player;
    playback.players = players;
    return players.length;
  }

  /** Makes room for a body of that many longs, and returns its index. */
  int begin(int room) {
    if (size + HEAD_LONGS + room > BLOCK_LONGS) {
      handOver();
    }
    return size + HEAD_LONGS;
  }

  /** Keeps the record that was begun, whose body ends before that index. */
  void end(int player, int bodyEnd) {
    longs[size] = (long) player << Integer.SIZE | (bodyEnd - size - HEAD_LONGS);
    longs[size + 1] = time;
    size = bodyEnd;
  }

  /** Adds a record whose body is one long. */
  void add(int player, long body) {
    int at = begin(1);
    longs[at] = body;
    end(player, at + 1);
  }

  /** Runs something rare on the encoder's thread, in its turn. */
  void add(Runnable action) {
    end(ACTION, begin(0));
    block.actions.add(action);
  }

  /** Returns once the encoder has had every record. */
  void flush() {
    relay.drain();
    block.size = size;
    size = 0;
    playback.work(block);
  }

  void close() {
    relay.close();
  }

  private void handOver() {
    if (!inBackground) {
      flush();
      return;
    }
    Block next = relay.isReady() || relay.lent() == MAX_BLOCKS ? relay.take() : new Block();
    block.size = size;
    relay.give(block);
    block = next;
    longs = next.longs;
    size = 0;
  }

  /** All that the second thread touches, apart from the log's own fields, which change often. */
  private static final class Playback implements Relay.Job<Block> {
    private final WaveformEncoder encoder;
    private Player[] players = {};

    Playback(WaveformEncoder encoder) {
      this.encoder = encoder;
    }

    @Override
    public boolean work(Block block) {
      long[] longs = block.longs;
      Player[] known = players;
      WaveformEncoder target = encoder;
      int actions = 0;
      for (int at = 0, size = block.size; at < size; ) {
        int player = (int) (longs[at] >>> Integer.SIZE);
        int end = at + HEAD_LONGS + (int) longs[at];
        target.time = longs[at + 1];
        if (player == ACTION) {
          block.actions.get(actions++).run();
        } else {
          known[player - 1].play(longs, at + HEAD_LONGS, end);
        }
        at = end;
      }
      block.actions.clear();
      return true;
    }
  }
}
