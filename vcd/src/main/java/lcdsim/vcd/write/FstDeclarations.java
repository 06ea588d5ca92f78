package lcdsim.vcd.write;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.zip.GZIPOutputStream;
import lcdsim.vcd.format.fst.FstLayout;

/** The blocks of an FST that describe it: the header at its start, and the variables at its end. */
final class FstDeclarations {
  private static final int PICOSECONDS = -12;

  private final String version;
  private final FstBuffer hierarchy = new FstBuffer();

  /** Each variable's width, or 0 for a real. */
  private final FstBuffer geometry = new FstBuffer();

  private int scopes;
  private int variables;

  FstDeclarations(String version) {
    this.version = version;
  }

  void comment(String text) {
    // An attribute of type "miscellaneous" and subtype "comment", with no argument.
    hierarchy.put(FstLayout.ATTRIBUTE).put(0).put(0).putName(text).putVarint(0);
  }

  void enterScope(String name) {
    scopes++;
    // Of type "module", and with no component name.
    hierarchy.put(FstLayout.SCOPE).put(0).putName(name).putName("");
  }

  void leaveScope() {
    hierarchy.put(FstLayout.UPSCOPE);
  }

  void declare(Variable variable, String name) {
    variables++;
    int type =
        switch (variable.type) {
          case WIRE -> FstLayout.WIRE;
          case INTEGER -> FstLayout.INTEGER;
          case REAL -> FstLayout.REAL;
        };
    int length = type == FstLayout.REAL ? Double.BYTES : variable.width;
    // With no direction, and no alias of another.
    hierarchy.put(type).put(0).putName(name).putVarint(length).putVarint(0);
    geometry.putVarint(type == FstLayout.REAL ? 0 : length);
  }

  /** With both times 0, readers take the times and the number of blocks from the blocks. */
  FstBuffer header(long firstTime, long lastTime, int blocks) {
    FstBuffer header = new FstBuffer().putLong(firstTime).putLong(lastTime);
    header.putDouble(FstLayout.BYTE_ORDER_MARK).putLong(FstEncoder.BLOCK_BYTES);
    header.putLong(scopes).putLong(variables).putLong(variables).putLong(blocks).put(PICOSECONDS);
    header.putPadded(version, FstLayout.VERSION_BYTES).putPadded("", FstLayout.DATE_BYTES);
    // The language is Verilog, and time zero is not shifted.
    return new FstBuffer().putBlock(FstLayout.HEADER, header.put(0).putLong(0));
  }

  FstBuffer trailer() throws IOException {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (OutputStream gzip = new GZIPOutputStream(packed)) {
      gzip.write(hierarchy.bytes, 0, hierarchy.size);
    }
    FstBuffer names = new FstBuffer().putLong(hierarchy.size);
    for (byte each : packed.toByteArray()) {
      names.put(each);
    }
    FstBuffer widths = new FstBuffer().putLong(geometry.size).putLong(variables).put(geometry);
    return new FstBuffer()
        .putBlock(FstLayout.GEOMETRY, widths)
        .putBlock(FstLayout.HIERARCHY_GZIP, names);
  }
}
