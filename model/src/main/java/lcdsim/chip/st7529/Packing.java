package lcdsim.chip.st7529;

/**
 * How the three 5-bit pixels of a column travel on the bus. They are laid into one number, first
 * pixel highest, which is then cut into bytes or words.
 */
record Packing(int transferBits, int transfers, int firstShift, int secondShift, int thirdShift) {
  static Packing of(boolean threeBytes, boolean wideBus) {
    if (!threeBytes) {
      return wideBus ? new Packing(16, 1, 11, 6, 0) : new Packing(8, 2, 11, 6, 0);
    }
    return wideBus ? new Packing(16, 2, 27, 19, 11) : new Packing(8, 3, 19, 11, 3);
  }

  int pack(int first, int second, int third) {
    return (first << firstShift) | (second << secondShift) | (third << thirdShift);
  }

  /** Pixel 0, 1 or 2 of a packed column. */
  int pixel(int packed, int index) {
    return (packed >>> (index == 0 ? firstShift : index == 1 ? secondShift : thirdShift)) & 0x1F;
  }

  int transfer(int packed, int index) {
    return (packed >>> (transferBits * (transfers - 1 - index))) & ((1 << transferBits) - 1);
  }
}
