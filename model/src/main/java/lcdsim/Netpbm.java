package lcdsim;

import lcdsim.io.InputException;

/** Reads PBM and PGM files, plain and binary, which the JDK does not. */
final class Netpbm {
  private final String name;
  private final byte[] bytes;
  private int position = 2;

  Netpbm(String name, byte[] bytes) {
    this.name = name;
    this.bytes = bytes;
  }

  static boolean recognises(byte[] bytes) {
    return bytes.length > 2 && bytes[0] == 'P' && "1245".indexOf(bytes[1]) >= 0;
  }

  Picture read() {
    byte kind = bytes[1];
    int width = number();
    int height = number();
    PictureReader.checkSize(name, width, height);
    int white = kind == '1' || kind == '4' ? 1 : number();
    if (white < 1 || white > 255) {
      throw InputException.in(name, "has greys up to " + white + "; they must end at 1 to 255");
    }
    int start = position + 1;
    int stride = (width + 7) / 8;
    return Picture.of(
        width,
        height,
        (x, y) ->
            switch (kind) {
              case '1' -> nextVisible() == '0' ? 255 : 0;
              case '2' -> number() * 255 / white;
              case '4' -> (at(start + y * stride + x / 8) & (0x80 >> (x % 8))) == 0 ? 255 : 0;
              default -> at(start + y * width + x) * 255 / white;
            });
  }

  private int number() {
    int value = nextVisible() - '0';
    if (value < 0 || value > 9) {
      throw InputException.in(name, "has no number at byte " + position);
    }
    while (position < bytes.length && Character.isDigit(bytes[position]) && value < 1_000_000) {
      value = 10 * value + bytes[position++] - '0';
    }
    return value;
  }

  private int nextVisible() {
    boolean inComment = false;
    while (true) {
      int next = at(position++);
      inComment = next == '#' || (inComment && next != '\n');
      if (!inComment && next > ' ') {
        return next;
      }
    }
  }

  private int at(int index) {
    if (index >= bytes.length) {
      throw InputException.in(name, "ends before its last pixel");
    }
    return bytes[index] & 0xFF;
  }
}
