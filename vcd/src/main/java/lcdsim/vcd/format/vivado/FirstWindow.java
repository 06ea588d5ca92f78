package lcdsim.vcd.format.vivado;

import java.util.BitSet;
import java.util.List;
import lcdsim.vcd.Channel;
import lcdsim.vcd.Sampling;
import lcdsim.vcd.Waveform;

/** An ILA's dump up to the end of its first window. The time between windows is not recorded. */
final class FirstWindow implements Waveform {
  private final Waveform dump;
  private final long endPs;
  private boolean ended;

  FirstWindow(Waveform dump, long endPs) {
    this.dump = dump;
    this.endPs = endPs;
  }

  @Override
  public boolean next() {
    ended = ended || !dump.next() || dump.time() > endPs;
    return !ended;
  }

  @Override
  public long time() {
    return ended ? endPs : dump.time();
  }

  @Override
  public void select(BitSet ids) {
    dump.select(ids);
  }

  @Override
  public void tolerate(BitSet ids) {
    dump.tolerate(ids);
  }

  @Override
  public String source() {
    return dump.source();
  }

  @Override
  public List<Channel> channels() {
    return dump.channels();
  }

  @Override
  public Sampling sampling() {
    return dump.sampling();
  }

  @Override
  public int id() {
    return dump.id();
  }

  @Override
  public long value() {
    return dump.value();
  }

  @Override
  public long unknown() {
    return dump.unknown();
  }

  @Override
  public double real() {
    return dump.real();
  }

  @Override
  public String text() {
    return dump.text();
  }

  @Override
  public double progress() {
    return dump.progress();
  }

  @Override
  public List<String> warnings() {
    return dump.warnings();
  }

  @Override
  public List<String> notes() {
    return dump.notes();
  }

  @Override
  public void close() {
    dump.close();
  }
}
