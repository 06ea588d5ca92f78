package lcdsim.output.gif;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;

/**
 * GIF's LZW compression of 8-bit pixels, which it takes in runs. An enlarged picture thus costs
 * little more than the original.
 *
 * <p>The dictionary is a tree of strings. Each string that ends in a run of one colour is in a
 * chain with those that differ from it only in that run's length, so a run goes down a chain in one
 * step.
 */
final class LzwEncoder {
  private static final int PIXEL_BITS = 8;
  private static final int COLOURS = 1 << PIXEL_BITS;
  private static final int CLEAR = COLOURS;
  private static final int END = COLOURS + 1;
  private static final int CODES = 1 << 12;
  private static final int NONE = -1;
  private static final int BLOCK_BYTES = 255;

  private final OutputStream out;

  /** By colour × CODES + code: the chain of that string followed by that other colour, or 0. */
  private final short[] branches = new short[COLOURS * CODES];

  // A chain is known by the code of its first string. These hold its codes, and its place above.
  private final short[][] chains = new short[CODES][1];
  private final int[] lengths = new int[CODES];
  private final int[] branchOf = new int[CODES];

  private int nextCode;
  private int codeBits;

  // The string matched so far: the chain that it is in, how far down, and its last colour.
  private int chain = NONE;
  private int depth;
  private int lastColour;

  /** Whole blocks, each with its length first. */
  private final byte[] blocks = new byte[64 * (1 + BLOCK_BYTES)];

  private int size;
  private int pending;
  private int pendingBits;

  LzwEncoder(OutputStream out) {
    this.out = out;
  }

  void begin() throws IOException {
    out.write(PIXEL_BITS);
    codeBits = PIXEL_BITS + 1;
    chain = NONE;
    clear();
  }

  void addRun(int colour, int pixels) throws IOException {
    int left = pixels;
    if (chain == NONE || colour != lastColour) {
      branch(colour);
      left--;
    }
    while (depth + left > lengths[chain]) {
      left -= lengths[chain] - depth + 1;
      depth = lengths[chain];
      if (emitAndMakeRoom()) {
        if (depth == chains[chain].length) {
          chains[chain] = Arrays.copyOf(chains[chain], 2 * depth);
        }
        chains[chain][lengths[chain]++] = (short) nextCode++;
      }
      chain = colour;
      depth = 1;
    }
    depth += left;
  }

  void finish() throws IOException {
    emitAndMakeRoom();
    put(END, codeBits);
    put(0, (Byte.SIZE - pendingBits) % Byte.SIZE);
    int inLast = size % (1 + BLOCK_BYTES);
    if (inLast > 0) {
      blocks[size - inLast] = (byte) (inLast - 1);
    }
    out.write(blocks, 0, size);
    out.write(0);
    size = 0;
  }

  /** Takes one pixel of another colour than the last. */
  private void branch(int colour) throws IOException {
    int next = colour;
    if (chain != NONE) {
      int place = colour * CODES + chains[chain][depth - 1];
      if (branches[place] != 0) {
        next = branches[place];
      } else if (emitAndMakeRoom()) {
        branches[place] = (short) nextCode;
        branchOf[nextCode] = place;
        startChain(nextCode++);
      }
    }
    chain = next;
    depth = 1;
    lastColour = colour;
  }

  /** Writes the string matched so far; false if the dictionary was full, and is now empty. */
  private boolean emitAndMakeRoom() throws IOException {
    put(chains[chain][depth - 1], codeBits);
    if (nextCode == CODES) {
      clear();
      return false;
    }
    codeBits += nextCode == 1 << codeBits ? 1 : 0;
    return true;
  }

  private void clear() throws IOException {
    put(CLEAR, codeBits);
    for (int code = END + 1; code < nextCode; code++) {
      branches[branchOf[code]] = 0;
    }
    for (int colour = 0; colour < COLOURS; colour++) {
      startChain(colour);
    }
    nextCode = END + 1;
    codeBits = PIXEL_BITS + 1;
  }

  private void startChain(int code) {
    chains[code][0] = (short) code;
    lengths[code] = 1;
  }

  private void put(int code, int bits) throws IOException {
    pending |= code << pendingBits;
    for (pendingBits += bits; pendingBits >= Byte.SIZE; pendingBits -= Byte.SIZE) {
      if (size == blocks.length) {
        out.write(blocks);
        size = 0;
      }
      if (size % (1 + BLOCK_BYTES) == 0) {
        blocks[size++] = (byte) BLOCK_BYTES;
      }
      blocks[size++] = (byte) pending;
      pending >>>= Byte.SIZE;
    }
  }
}
