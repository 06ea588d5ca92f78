package lcdsim.input.code;

import java.util.Arrays;

/** A declared name: a variable or an array with what is known of its contents, or a typedef. */
final class CVariable {
  private enum Sort {
    SCALAR,
    ARRAY,
    TYPEDEF
  }

  private final String name;
  private final CType type;
  private final Sort sort;
  private final CValue[] cells;
  private boolean isShared;
  private boolean changesByItself;

  private CVariable(String name, CType type, Sort sort, int length) {
    this.name = name;
    this.type = type;
    this.sort = sort;
    cells = new CValue[length];
    isShared = sort == Sort.ARRAY;
  }

  static CVariable scalar(String name, CType type, CValue value) {
    CVariable variable = new CVariable(name, type, Sort.SCALAR, 1);
    variable.cells[0] = type.convert(value);
    return variable;
  }

  /** All elements have that value at first. */
  static CVariable array(String name, CType element, int length, CValue value) {
    CVariable array = new CVariable(name, element, Sort.ARRAY, length);
    Arrays.fill(array.cells, element.convert(value));
    return array;
  }

  static CVariable typedef(String name, CType type) {
    return new CVariable(name, type, Sort.TYPEDEF, 0);
  }

  /** For an array, that of its elements. */
  CType type() {
    return type;
  }

  boolean isArray() {
    return sort == Sort.ARRAY;
  }

  boolean isTypedef() {
    return sort == Sort.TYPEDEF;
  }

  /** Whether a called function can reach it: it is global or static, or pointers to it exist. */
  boolean isShared() {
    return isShared;
  }

  void share() {
    isShared = true;
  }

  int length() {
    return cells.length;
  }

  CValue get(long index, CToken use) {
    return cells[checked(index, use)];
  }

  void set(long index, CValue value, CToken use) {
    cells[checked(index, use)] =
        changesByItself ? CValue.Unknown.variable(name) : type.convert(value);
  }

  /** Makes its contents unknown, because code that is not followed may have changed them. */
  void forget() {
    if (!type.isConstant() && (type.base() != CType.Base.STRUCT || type.pointers() > 0)) {
      Arrays.fill(cells, CValue.Unknown.variable(name));
    }
  }

  /** Other code changes it. If it is volatile, that may be an interrupt handler, at any time. */
  void forgetAsChangedElsewhere() {
    forget();
    changesByItself = type.isVolatile();
  }

  /** Why there is no element of that index. */
  String outside(long index) {
    return cells.length == 0
        ? "the contents of " + name + " are not known here; give it a list of numbers"
        : "element " + index + " is outside " + name + ", which has " + cells.length;
  }

  private int checked(long index, CToken use) {
    if (index < 0 || index >= cells.length) {
      throw use.error(outside(index));
    }
    return (int) index;
  }
}
