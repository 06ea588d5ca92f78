package lcdsim.chip.power;

/** What a chip keeps through power-off: its Vop offset, and how often that has been written. */
public final class Prom {
  private int offset;
  private int writes;

  /** A PROM that was never written. */
  public Prom() {}

  public Prom(int offset, int writes) {
    this.offset = offset;
    this.writes = writes;
  }

  /** In Vop steps, signed. */
  public int offset() {
    return offset;
  }

  public int writes() {
    return writes;
  }

  void program(int newOffset) {
    offset = newOffset;
    writes++;
  }
}
