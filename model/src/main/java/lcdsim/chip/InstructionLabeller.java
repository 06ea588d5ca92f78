package lcdsim.chip;

import java.util.ArrayList;
import java.util.List;
import lcdsim.check.Findings;
import lcdsim.check.Tally;

/**
 * Tells each finding which instruction it concerns. A limit can break in a word's first bit, so
 * what is found within a transfer waits for its label until the transfer is complete.
 */
public final class InstructionLabeller implements TransferListener, Findings.Listener {
  private final List<Tally> waiting = new ArrayList<>();
  private String instruction = "";
  private boolean inTransfer;

  @Override
  public boolean followsWrites() {
    return false;
  }

  @Override
  public void transferBegan() {
    inTransfer = true;
  }

  @Override
  public void transferDropped() {
    belongsTo("");
  }

  @Override
  public void belongsTo(String name) {
    instruction = name;
    inTransfer = false;
    while (!waiting.isEmpty()) {
      waiting.remove(waiting.size() - 1).setInstruction(name);
    }
  }

  @Override
  public void found(Tally tally, boolean first) {
    if (!first || tally.isState()) {
      return;
    }
    if (inTransfer) {
      waiting.add(tally);
    } else {
      tally.setInstruction(instruction);
    }
  }
}
