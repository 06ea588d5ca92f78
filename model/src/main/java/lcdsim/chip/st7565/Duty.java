package lcdsim.chip.st7565;

import lcdsim.chip.Board;

/** The duties, in the order of their strap codes. */
enum Duty {
  ONE_65TH(65, 9, 7, 4, 20_000, 77),
  ONE_49TH(49, 8, 6, 4, 30_000, 153),
  ONE_33RD(33, 6, 5, 8, 20_000, 76),
  ONE_55TH(55, 8, 6, 4, 30_000, 136),
  /** Only the ST7565R has it. */
  ONE_53RD(53, 8, 6, 4, 30_000, 0);

  /** With the icon line. */
  final int lines;

  final int periodsInLine;
  final int st7565rOscillatorHz;
  final int uc1701FrameHz;
  private final int biasWithA2h;
  private final int biasWithA3h;

  Duty(
      int lines,
      int biasWithA2h,
      int biasWithA3h,
      int periodsInLine,
      int st7565rOscillatorHz,
      int uc1701FrameHz) {
    this.lines = lines;
    this.biasWithA2h = biasWithA2h;
    this.biasWithA3h = biasWithA3h;
    this.periodsInLine = periodsInLine;
    this.st7565rOscillatorHz = st7565rOscillatorHz;
    this.uc1701FrameHz = uc1701FrameHz;
  }

  /** The levels of the duty straps, as a number. */
  static int strapCode(Member member, Board board) {
    int code = 0;
    for (int bit = 0; bit < member.dutyStraps.size(); bit++) {
      code |= board.isHigh(member.dutyStraps.get(bit)) ? 1 << bit : 0;
    }
    return code;
  }

  static boolean isDefined(int strapCode) {
    return strapCode < values().length;
  }

  static Duty of(int strapCode) {
    return isDefined(strapCode) ? values()[strapCode] : ONE_53RD;
  }

  /** The n of bias 1/n, for the bit of Bias Select. */
  int biasRatio(int code) {
    return code == 0 ? biasWithA2h : biasWithA3h;
  }

  /** The pad of the n-th COM in use, on a chip that leaves out the pads in the middle. */
  int padAroundGap(int n) {
    int coms = lines - 1;
    return n < coms / 2 ? n : n + St7565.ROWS - coms;
  }
}
