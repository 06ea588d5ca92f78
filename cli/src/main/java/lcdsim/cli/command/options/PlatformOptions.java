package lcdsim.cli.command.options;

import lcdsim.input.live.Link;
import lcdsim.input.platform.McuTiming;
import lcdsim.input.platform.Platform;
import lcdsim.input.platform.PlatformInput;
import lcdsim.io.Text;
import lcdsim.kernel.Time;
import lcdsim.session.Input;
import lcdsim.session.Options;

/** The options of a driver that is compiled against a platform's link. */
public final class PlatformOptions {
  private static final long MAX_BUS_HZ = 500_000_000;

  private final Argument platform;
  private final Argument busClock;
  private final Argument gpioTime;
  private final Argument loopTime;

  public PlatformOptions(Syntax syntax) {
    platform =
        syntax.value(
            "--platform",
            "NAME",
            Platform.ids(),
            "${COMPLETION-CANDIDATES}. That link gives this itself, and takes the next three.");
    busClock =
        syntax.value("--bus-clock", "FREQ", "A bus unit's rate, where the source states none.");
    gpioTime = syntax.value("--gpio-time", "TIME", "How long the MCU takes for a pin write.");
    loopTime =
        syntax.value("--loop-time", "TIME", "How long it takes for one pass of a delay loop.");
  }

  /** Whether the peer is such a driver. If not, it must not have been given these options. */
  public boolean isGiven() {
    for (Argument option : new Argument[] {busClock, gpioTime, loopTime}) {
      if (option.isGiven() && !platform.isGiven()) {
        throw option.fault("this is for the links " + String.join(", ", Platform.ids()));
      }
    }
    return platform.isGiven();
  }

  public Input open(Link link, Options options) {
    Platform named =
        Platform.named(platform.text())
            .orElseThrow(() -> platform.fault(Text.quoted(platform.text()) + " is not a platform"));
    long hertz = busClock.frequency(0);
    if (busClock.isGiven() && (hertz < 1 || hertz > MAX_BUS_HZ)) {
      throw busClock.fault("give a rate from 1Hz to 500MHz");
    }
    return new PlatformInput(
        link, named, options, new McuTiming(hertz, codeTime(gpioTime), codeTime(loopTime)));
  }

  private static long codeTime(Argument option) {
    long ps = option.duration(0);
    if (option.isGiven() && (ps < Time.ns(1) || ps > Time.ms(1))) {
      throw option.fault("give a time from 1ns to 1ms");
    }
    return ps;
  }
}
