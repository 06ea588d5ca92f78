package lcdsim.session;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What the user said about the board, apart from the input. It is text as typed, and wins over what
 * the input says.
 */
public final class Options {
  public @Nullable String chip;
  public @Nullable String bus;
  public @Nullable Double vdd;
  public @Nullable Double temperature;

  /** A built-in name, a file or a description. */
  public @Nullable String panel;

  public boolean slave;
  public final Map<String, Boolean> straps = new LinkedHashMap<>();

  /** External supplies, in volts. */
  public final Map<String, Double> rails = new LinkedHashMap<>();

  /** For captures: each {@code ROLE=CHANNEL}. */
  public final List<String> channelMap = new ArrayList<>();

  /** For captures: the sample period in picoseconds, or 0 to leave it to the file. */
  public long resolutionPs;
}
