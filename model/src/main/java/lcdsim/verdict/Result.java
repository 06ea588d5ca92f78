package lcdsim.verdict;

/** What became of one input. */
public sealed interface Result permits Verdict, Result.Unusable {
  /** The input's name, as the user gave it. */
  String source();

  boolean passed();

  /** One of several inputs that could not be checked. */
  record Unusable(String source, String message) implements Result {
    @Override
    public boolean passed() {
      return false;
    }
  }
}
