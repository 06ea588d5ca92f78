package lcdsim.verdict;

import java.nio.file.Path;
import java.util.Optional;
import lcdsim.Picture;

/**
 * What the user asked of a check.
 *
 * @param frames whole frames to run after the input ends
 * @param tolerance how far a pixel may be from the expected one, in greys of 255
 */
public record CheckSettings(
    int frames, Optional<Path> prom, Optional<Picture> expected, int tolerance, Policy policy) {}
