package lcdsim.input.platform;

import java.util.List;
import lcdsim.Bus;
import lcdsim.io.Units;
import lcdsim.kernel.Time;

/**
 * What the user has said about the MCU's speed. Each figure is 0 if not given.
 *
 * @param busHertz the rate of a bus unit whose source states none
 * @param callPs the time of each call into the platform, with the code before it
 * @param loopPs the time of each pass of a loop that makes no such call
 */
public record McuTiming(long busHertz, long callPs, long loopPs) {
  /** One speed of the code. */
  record Speed(long callPs, long loopPs) {}

  // The bounds are generous: a register write at some 100 MHz, and a HAL call at a few MHz.
  private static final Speed TYPICAL = new Speed(Time.us(1), Time.ns(100));
  private static final Speed FASTEST = new Speed(Time.ns(5), Time.ns(2));
  private static final Speed SLOWEST = new Speed(Time.us(10), Time.us(2));

  /** Shorter pulses would vanish in the chip's spike filter, and with them what they break. */
  private static final long MIN_I2C_CALL_PS = Time.ns(60);

  /** That of the run itself, the fastest and the slowest. */
  List<Speed> speeds(Bus bus) {
    Speed fastest = bus == Bus.I2C ? new Speed(MIN_I2C_CALL_PS, FASTEST.loopPs) : FASTEST;
    return List.of(orGiven(TYPICAL), orGiven(fastest), orGiven(SLOWEST));
  }

  boolean isSettled() {
    return callPs != 0 && loopPs != 0;
  }

  /** What to give so that the speed is known. */
  String missingOptions() {
    if (callPs != 0) {
      return "--loop-time, the time of one pass of a delay loop";
    }
    return "--gpio-time, the time of one pin write"
        + (loopPs != 0 ? "" : " (and --loop-time if a counting loop makes the delay)");
  }

  String describe() {
    Speed speed = orGiven(TYPICAL);
    return "a call takes "
        + Units.time(speed.callPs)
        + (callPs != 0 ? "" : " (assumed)")
        + " and a loop's pass "
        + Units.time(speed.loopPs)
        + (loopPs != 0 ? "" : " (assumed)");
  }

  private Speed orGiven(Speed speed) {
    return new Speed(callPs != 0 ? callPs : speed.callPs, loopPs != 0 ? loopPs : speed.loopPs);
  }
}
