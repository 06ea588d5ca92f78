package lcdsim.vcd.format.fst;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import lcdsim.io.InputLimits;
import lcdsim.io.Source;
import lcdsim.io.Text;
import lcdsim.vcd.Channel;
import lcdsim.vcd.format.Decimal;
import lcdsim.vcd.format.vcd.DumpHierarchy;
import lcdsim.vcd.format.vcd.VcdOrigin;

/** What an FST says of itself: its first block, and the declarations that follow its changes. */
final class FstHeader {
  /** In {@link #lengthOf}: a double. */
  static final int REAL = -1;

  /** In {@link #lengthOf}: a text with its length before it. */
  static final int TEXT = 0;

  private static final int FEMTOSECONDS = -15;
  private static final int COARSEST_POWER = 2;

  final VcdOrigin origin = new VcdOrigin();
  final long tickFs;
  final long zeroTicks;
  final boolean bigEndianDoubles;

  private final Source source;
  private final DumpHierarchy hierarchy;

  /** By id, which is FST's handle less one: the digits of a value, or REAL, or TEXT. */
  private int[] lengths = new int[64];

  /** The ids of extended VCD's ports, whose characters are strengths rather than digits. */
  private final BitSet ports = new BitSet();

  private int signals;

  FstHeader(FstFile file, Source source, Unpacker unpacker) throws IOException {
    this.source = source;
    hierarchy = new DumpHierarchy(source::error);
    FstFile.Block first = file.blockAt(0);
    if (first == null || first.type() != FstLayout.HEADER) {
      throw source.error("the FST file is damaged: it has no whole header");
    }
    FstCursor header = file.content(first);
    header.skip(2 * Long.BYTES); // The first and the last time, which the blocks have too.
    long mark = header.nextLong();
    bigEndianDoubles = mark == Double.doubleToLongBits(FstLayout.BYTE_ORDER_MARK);
    if (!bigEndianDoubles
        && Long.reverseBytes(mark) != Double.doubleToLongBits(FstLayout.BYTE_ORDER_MARK)) {
      throw header.damaged("has no byte-order mark");
    }
    header.skip(5 * Long.BYTES); // The writer's memory, and counts of what follows.
    int power = (byte) header.nextByte();
    if (power < FEMTOSECONDS || power > COARSEST_POWER) {
      throw source.error("its timescale, 1e" + power + " s, is not between 1 fs and 100 s");
    }
    tickFs = Decimal.scaled("1", power - FEMTOSECONDS);
    byte[] version = new byte[FstLayout.VERSION_BYTES];
    header.bytes.get(header.skip(version.length), version);
    origin.noteVersion(new String(version, StandardCharsets.ISO_8859_1).trim());
    header.skip(FstLayout.DATE_BYTES + 1);
    zeroTicks = header.nextLong();

    try (UnpackSpace space = new UnpackSpace(source);
        UnpackSpace between = new UnpackSpace(source)) {
      readDeclarations(findDeclarations(file, unpacker, space, between));
    }
    if (signals == 0) {
      throw source.error("the FST file declares no signals");
    }
  }

  List<Channel> channels() {
    return hierarchy.channels();
  }

  int signals() {
    return signals;
  }

  int lengthOf(int id) {
    return lengths[id];
  }

  boolean isPort(int id) {
    return ports.get(id);
  }

  private FstCursor findDeclarations(
      FstFile file, Unpacker unpacker, UnpackSpace space, UnpackSpace between) throws IOException {
    for (FstFile.Block block = file.blockAt(0); block != null; block = file.blockAt(block.end())) {
      int type = block.type();
      if (type == FstLayout.HIERARCHY_GZIP
          || type == FstLayout.HIERARCHY_LZ4
          || type == FstLayout.HIERARCHY_LZ4_TWICE) {
        FstCursor packed = file.content(block);
        long length = packed.nextLong();
        if (type == FstLayout.HIERARCHY_LZ4_TWICE) {
          ByteBuffer once = between.take(Unpacker.plausible(packed.nextVarint(), packed));
          unpacker.unpack(FstLayout.LZ4, packed, once);
          packed = packed.on(once);
        }
        ByteBuffer plain = space.take(Unpacker.plausible(length, packed));
        if (type == FstLayout.HIERARCHY_GZIP) {
          Unpacker.gunzip(packed, plain);
        } else {
          unpacker.unpack(FstLayout.LZ4, packed, plain);
        }
        return packed.on(plain);
      }
    }
    FstCursor beside = file.hierarchyBeside();
    if (beside == null) {
      throw source.error(
          "the FST file is damaged, cut short or was never closed: the names of its signals, which"
              + " come last, are missing. Let the simulation end by itself, or dump a VCD");
    }
    source.warnCutShort();
    return beside;
  }

  private void readDeclarations(FstCursor in) {
    while (in.left() > 0) {
      int tag = in.nextByte();
      switch (tag) {
        case FstLayout.SCOPE -> {
          in.skip(1); // Its type.
          hierarchy.enterScope(in.nextName());
          in.nextName(); // Its component.
        }
        case FstLayout.UPSCOPE -> hierarchy.leaveScope();
        case FstLayout.ATTRIBUTE -> readAttribute(in);
        case FstLayout.ATTRIBUTE_END -> {}
        default -> readVariable(tag, in);
      }
    }
  }

  private void readAttribute(FstCursor in) {
    int type = in.nextByte();
    int subtype = in.nextByte();
    if (type == 0 && subtype == 0) { // A comment.
      origin.noteComment(in.nextName().strip());
    } else {
      in.skipName(); // Verilator lists all the values of an enum here.
    }
    in.skipVarint();
  }

  private void readVariable(int type, FstCursor in) {
    if (type > FstLayout.LAST_VARIABLE_TYPE) {
      throw in.damaged("declares something of the unknown type " + type);
    }
    in.skip(1); // Its direction.
    String reference = in.nextName();
    long length = in.nextVarint();
    long aliasOf = in.nextVarint();
    if (length > InputLimits.MAX_VECTOR_WIDTH) {
      throw source.error(
          Text.quoted(reference) + " is wider than " + InputLimits.MAX_VECTOR_WIDTH + " bits");
    }
    if (aliasOf > signals || reference.isEmpty()) {
      throw in.damaged("declares a signal without a name, or an alias of none");
    }
    Channel.Kind kind = kindOf(type);
    int width =
        switch (kind) {
          case LOGIC -> (int) length;
          case REAL -> type == FstLayout.SHORTREAL ? Float.SIZE : Double.SIZE;
          case TEXT -> 1;
        };
    int id = aliasOf > 0 ? (int) aliasOf - 1 : signals++;
    origin.noteSignal(hierarchy.declare(id, reference, width, kind).name());
    if (aliasOf == 0) {
      lengths = id == lengths.length ? Arrays.copyOf(lengths, 2 * id) : lengths;
      lengths[id] = kind == Channel.Kind.REAL ? REAL : (int) length;
      ports.set(id, type == FstLayout.PORT);
    }
  }

  private static Channel.Kind kindOf(int type) {
    return switch (type) {
      case FstLayout.REAL, FstLayout.REAL_PARAMETER, FstLayout.REALTIME, FstLayout.SHORTREAL ->
          Channel.Kind.REAL;
      case FstLayout.STRING, FstLayout.PORT -> Channel.Kind.TEXT;
      default -> Channel.Kind.LOGIC;
    };
  }
}
