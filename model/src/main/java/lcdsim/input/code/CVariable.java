package lcdsim.input.code;

import java.util.Arrays;

/** A variable or an array, with what is known of its contents. */
final class CVariable {
  private final String name;
  private final CType type;
  private final boolean isArray;
  private final CValue[] cells;

  /** All of it is unknown at first. */
  CVariable(String name, CType type, boolean isArray, int length) {
    this.name = name;
    this.type = type;
    this.isArray = isArray;
    cells = new CValue[length];
    Arrays.fill(cells, CValue.Unknown.named(name));
  }

  static CVariable scalar(String name, CType type, CValue value) {
    CVariable variable = new CVariable(name, type, false, 1);
    variable.cells[0] = type.convert(value);
    return variable;
  }

  CType type() {
    return type;
  }

  boolean isArray() {
    return isArray;
  }

  int length() {
    return cells.length;
  }

  CValue get(long index, CToken use) {
    return cells[checked(index, use)];
  }

  void set(long index, CValue value, CToken use) {
    cells[checked(index, use)] = type.convert(value);
  }

  /** Code that is not followed may have changed it. */
  void forget() {
    if (!type.isConstant()) {
      Arrays.fill(cells, CValue.Unknown.named(name));
    }
  }

  private int checked(long index, CToken use) {
    if (index < 0 || index >= cells.length) {
      throw use.error(
          cells.length == 0
              ? "the contents of " + name + " are not known here; give it a list of numbers"
              : "element " + index + " is outside " + name + ", which has " + cells.length);
    }
    return (int) index;
  }
}
