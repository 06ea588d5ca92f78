package lcdsim.diagnose;

import java.util.Optional;
import lcdsim.session.Report;

/** A report after the search for a cause. A cause comes first, and its consequences are marked. */
public record Diagnosis(Report report, Optional<Cause> cause) {}
