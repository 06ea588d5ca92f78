package lcdsim.vcd.write;

/** Changes as they were once written, in groups, to be written again at other times. */
public final class RecordedChanges {
  private final ChangeLog log;
  private final int beginRecord;
  private final int endRecord;
  private final int repeatRecord;
  private int groups;
  private long changes;
  private long changesBeforeGroup;

  RecordedChanges(ChangeLog log, VcdRecording text) {
    this.log = log;
    beginRecord = log.register((body, at, end) -> text.beginGroup((int) body[at]));
    endRecord = log.register((body, at, end) -> text.endGroup((int) body[at]));
    repeatRecord = log.register((body, at, end) -> text.repeat((int) body[at]));
  }

  public void clear() {
    groups = 0;
    changes = 0;
  }

  public int groups() {
    return groups;
  }

  /** How many changes the groups hold. Each keeps up to 16 bytes in memory. */
  public long changes() {
    return changes;
  }

  /** What is written from here on, at one time and in up to that many bytes, makes a group. */
  public void beginGroup(int room) {
    changesBeforeGroup = log.changes;
    log.add(beginRecord, room);
  }

  /** False if nothing was written, which makes no group. */
  public boolean endGroup() {
    if (log.changes == changesBeforeGroup) {
      return false;
    }
    changes += log.changes - changesBeforeGroup;
    log.add(endRecord, groups++);
    return true;
  }

  /**
   * The variables do not learn of this, so the groups repeated must end on their present values.
   */
  public void repeat(int group, long ps) {
    log.time = ps;
    log.add(repeatRecord, group);
  }
}
