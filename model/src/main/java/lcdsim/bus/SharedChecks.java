package lcdsim.bus;

import org.jspecify.annotations.Nullable;

/**
 * The parts of a bus interface that are the same on every bus, and that its receiver calls.
 *
 * @param sampling null where times are exact
 */
record SharedChecks(
    ResetInput reset,
    WordlessEdges wordless,
    CapturedReplies replies,
    @Nullable SamplingCheck sampling) {}
