package lcdsim.check;

/** State that provisional findings change, and that is put back if they are withdrawn. */
public abstract class Undoable {
  /** Whether {@link Findings} has had this saved, and has not yet confirmed or withdrawn. */
  boolean saved;

  /** Keeps a copy of the present state. */
  protected abstract void save();

  /** Goes back to the copy. */
  protected abstract void restore();
}
