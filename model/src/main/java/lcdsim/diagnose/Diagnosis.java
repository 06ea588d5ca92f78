package lcdsim.diagnose;

import java.util.Optional;
import lcdsim.session.Report;

/** A report with its cause, if one was found, first, and what follows from that marked. */
public record Diagnosis(Report report, Optional<Cause> cause) {}
