package lcdsim.input.code;

import lcdsim.io.InputException;

/** The source cannot be read for sure at some place. {@link InitCode} words it for the user. */
final class Refusal extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final transient CToken place;
  private final String option;

  /** The option is a guess at what would settle the matter, or empty if no option can. */
  Refusal(CToken place, String reason, String option) {
    super(reason, null, false, false);
    this.place = place;
    this.option = option;
  }

  CToken place() {
    return place;
  }

  String reason() {
    return String.valueOf(getMessage());
  }

  String option() {
    return option;
  }

  InputException followedBy(String advice) {
    return InputException.at(place.file(), place.line(), reason() + advice);
  }
}
