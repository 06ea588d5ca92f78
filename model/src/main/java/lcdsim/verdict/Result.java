package lcdsim.verdict;

/** The result for one input: a verdict, or the reason why it could not be checked. */
public sealed interface Result permits Verdict, Result.Unusable {
  /** The input's name, as the user gave it. */
  String source();

  boolean passed();

  /** An input that could not be checked. The other inputs of the command still are. */
  record Unusable(String source, String message) implements Result {
    @Override
    public boolean passed() {
      return false;
    }
  }
}
