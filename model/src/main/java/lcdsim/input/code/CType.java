package lcdsim.input.code;

import lcdsim.input.code.CValue.Known;
import lcdsim.input.code.CValue.Payload;
import lcdsim.input.code.CValue.Pointer;
import lcdsim.input.code.CValue.Unknown;

/**
 * As much of a type as decides a value.
 *
 * @param integer matters only if the base is an integer
 * @param pointers the number of stars
 */
record CType(Base base, IntType integer, int pointers, boolean isConstant, boolean isVolatile) {
  enum Base {
    INTEGER,
    /** Defined in a header that is not at hand, and taken as {@link Target#missingType}. */
    MISSING,
    /** That of whatever is assigned: C++'s {@code auto}, or a macro's parameter. */
    AUTO,
    FLOAT,
    VOID,
    STRUCT
  }

  static final CType AUTO = of(Base.AUTO);
  static final CType ENUMERATOR = new CType(Base.AUTO, IntType.BOOL, 0, true, false);

  static CType of(Base base) {
    return new CType(base, IntType.BOOL, 0, false, false);
  }

  static CType of(IntType integer) {
    return new CType(Base.INTEGER, integer, 0, false, false);
  }

  boolean isInteger() {
    return pointers == 0 && (base == Base.INTEGER || base == Base.MISSING);
  }

  CType withPointers(int more) {
    return more == 0 ? this : new CType(base, integer, pointers + more, false, false);
  }

  /** The value after an assignment or a cast to this type. */
  CValue convert(CValue value) {
    if (value instanceof Unknown || (base == Base.AUTO && pointers == 0)) {
      return value;
    } else if (pointers > 0) {
      return asPointer(value);
    } else if (base == Base.FLOAT) {
      return new Unknown("floating point is not worked out; write the whole number");
    } else if (!isInteger()) {
      return Unknown.STRUCT;
    } else if (value instanceof Known known) {
      return new Known(integer.convert(known.value()), integer);
    } else if (value instanceof Payload payload) {
      return integer.bits() == 1 ? payload : payload.masked(-1L >>> -integer.bits());
    }
    return new Unknown("the address of a variable is not known");
  }

  private CValue asPointer(CValue value) {
    if (!(value instanceof Pointer pointer)) {
      boolean isNull = value instanceof Known known && known.value() == 0;
      return isNull ? value : new Unknown("what is at this address is not known");
    }
    CType element = withPointers(-1);
    CType stored = pointer.array().type();
    boolean hasSameWidth =
        element.pointers == stored.pointers
            && (element.pointers > 0 || element.integer.bits() == stored.integer.bits());
    return hasSameWidth || (element.base == Base.VOID && element.pointers == 0)
        ? new Pointer(pointer.array(), pointer.offset(), element)
        : new Unknown("an array is read through a pointer of another width; use its own type");
  }
}
