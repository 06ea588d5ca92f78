package lcdsim.check;

/** The words for a finding that another revision of the datasheet would not raise. */
public final class OtherRevision {
  private OtherRevision() {}

  /** {@code difference} follows "Revision 1.6 of the datasheet", as in {@code lists it}. */
  public static String hint(String revision, String difference) {
    return "Revision "
        + revision
        + " of the datasheet "
        + difference
        + "; give --revision "
        + revision
        + " if your chip follows it.";
  }
}
