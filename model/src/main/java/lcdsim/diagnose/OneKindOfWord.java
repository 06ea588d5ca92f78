package lcdsim.diagnose;

import java.util.Optional;
import lcdsim.check.FoldedFinding;
import lcdsim.check.Garble;
import lcdsim.check.Rule;
import lcdsim.chip.Traffic;
import lcdsim.io.Units;
import lcdsim.session.Report;
import lcdsim.session.Session;

/**
 * Tells whether a host that sends only commands, or only data, meant to send both. Then A0 is
 * stuck, or on I2C everything goes to one address. No replay can prove it, since the input does not
 * say which words were which.
 */
final class OneKindOfWord {
  /** An init is shorter than this, so a longer run of commands should have had data in it. */
  private static final int BYTES_BEYOND_AN_INIT = 64;

  /** No host repeats a command this often in a row, but a cleared screen repeats a byte. */
  private static final int REPEATS_OF_PIXELS = 32;

  private static final int MIN_LEGAL_BYTES = 8;
  private static final int MIN_INSTRUCTIONS_WITH_PARAMETERS = 3;

  /** Pixels seldom read as this many different instructions, let alone the right ones. */
  private static final int INSTRUCTIONS_BEYOND_CHANCE = 7;

  private final Session session;
  private final TransferLog log;
  private final WordReplayer replayer;

  OneKindOfWord(Session session, TransferLog log, WordReplayer replayer) {
    this.session = session;
    this.log = log;
    this.replayer = replayer;
  }

  boolean isUnintended(Report report) {
    Traffic traffic = report.evidence().traffic();
    if (traffic.writes() == 0 || (traffic.commands() > 0 && traffic.data() > 0)) {
      return false;
    }
    WordReplayer.InitStart init = replayer.readAsInit();
    if (traffic.commands() == 0) {
      // Without a reset, this may be a late capture of pixels alone.
      return report.evidence().setUp().leavesRegistersUnknown()
          ? init.instructions() >= INSTRUCTIONS_BEYOND_CHANCE
              && init.setsVopAndBias()
              && init.withParameters() > 0
          : traffic.writes() >= MIN_LEGAL_BYTES;
    }
    if (session.chip().controller().table().parametersAreData()) {
      return init.withParameters() >= MIN_INSTRUCTIONS_WITH_PARAMETERS;
    }
    return traffic.writes() >= BYTES_BEYOND_AN_INIT
        && init.instructions() >= Garble.MIN_INSTRUCTIONS
        && init.words() >= MIN_LEGAL_BYTES
        && (traffic.isGarbled(report.findings()) || log.longestRepeat() >= REPEATS_OF_PIXELS);
  }

  /** For a chip that takes A0 from the I2C address. */
  Optional<Explanation> explainOnI2c(Report report) {
    boolean allData = report.evidence().traffic().commands() == 0;
    // In a script, "data" is deliberate. An analyser's I2C export has only the address, which may
    // be the wrong one.
    boolean isMeant = allData && session.isScripted() && !session.chip().board().mayBeginLate();
    boolean isInDoubt =
        2 * session.chip().busInterface().wordsInDoubt() > report.evidence().traffic().writes();
    if (isMeant || isInDoubt || !isUnintended(report)) {
      return Optional.empty();
    }
    FoldedFinding cause =
        FoldedFinding.of(
            Rule.I2C_ADDRESS,
            session.setup().origin() + log.firstWriteAt(),
            "every byte goes to "
                + Units.hex(session.chip().i2cAddress() + (allData ? 1 : 0))
                + (allData
                    ? ", so the chip takes the commands as data"
                    : ", so the chip takes the data as commands"),
            ByteStreamFaults.addressHint(session));
    return Optional.of(Explanation.observed(cause, Symptoms::followsFromWrongWords));
  }
}
