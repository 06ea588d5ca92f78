package lcdsim.rtl.cosim;

import java.util.function.Consumer;
import lcdsim.Bus;
import lcdsim.Pin;
import lcdsim.bus.Device;
import lcdsim.bus.Pins;
import lcdsim.chip.Chip;
import lcdsim.chip.TransferListener;
import lcdsim.chip.scan.Scan;
import lcdsim.chip.scan.ScanWatcher;
import lcdsim.kernel.Signal;
import lcdsim.kernel.SimModule;
import lcdsim.kernel.Task;
import lcdsim.session.Session;

/** Reports one chip's outputs as the samples that RTL which keeps the contract would give. */
final class OutputTap extends SimModule implements ScanWatcher, TransferListener {
  private final Chip chip;
  private final Scan scan;
  private final Bus bus;
  private final boolean builtInClock;
  private final Signal sda;
  private final Consumer<long[]> listener;
  private final long[] sample;
  private final int notes;
  private final int index;
  private final int signals;
  private final int select;
  private final PadPacker coms;
  private final PadPacker segs;
  private long busSignals;
  private long unknown;
  private boolean readsProm;

  /** Fills its chip's part of {@code sample}, and hands that to the listener after each change. */
  OutputTap(
      Session session, int index, SampleLayout layout, long[] sample, Consumer<long[]> listener) {
    super(session.simulation());
    this.listener = listener;
    this.index = index;
    this.sample = sample;
    chip = session.chips().get(index);
    signals = layout.signals(index);
    select = index == 0 ? Pins.CS : Pins.CS_SLAVE;
    scan = chip.scan();
    bus = session.setup().bus();
    builtInClock = index == 0 && !session.setup().hasExternalClock();
    sda = session.pins().slice(session.pins().chip(), Pin.SDA);
    notes = layout.words();
    coms = new PadPacker(scan.pads().com().words(), sample, layout.com(index));
    segs = new PadPacker(scan.pads().seg().words(), sample, layout.seg(index));
    scan.addWatcher(this);
    chip.addListener(this);
    task(this::sdaChanged, sda);
    // The chip tells of a new state before it starts or stops the scan.
    Task afterStateChange = task(this::padsChanged);
    chip.onStateChange(() -> afterStateChange.wakeAfter(0));
    afterStateChange.wakeAfter(0);
  }

  /**
   * The core is about to act on these pins. The model's own data lines have the analog delays of
   * the datasheet, so the contract's parallel read is timed from the strobe instead.
   */
  void pinsChanging(int pins) {
    readsProm = chip.controller().readsProm();
    if ((busSignals & SampleLayout.DATA_ENABLE) != 0 && !strobeContinues(pins)) {
      setBus(0, 0);
    }
  }

  @Override
  public void read(boolean a0, int value) {
    if (bus.dataLines() > 0) {
      boolean known = value != Device.UNKNOWN && !readsProm;
      setBus(SampleLayout.DATA_ENABLE | (known ? value : 0), known ? 0 : SampleLayout.DATA);
    }
  }

  @Override
  public boolean wants(long from, long to) {
    return true;
  }

  @Override
  public void padsChanged() {
    coms.pack(scan.pads().com());
    segs.pack(scan.pads().seg());
    report();
  }

  private boolean strobeContinues(int pins) {
    boolean is8080 = bus == Bus.I8080 || bus == Bus.I8080_16;
    boolean strobing = is8080 ? (pins & Pins.RD) == 0 : (pins & Pins.E) != 0;
    return strobing && (pins & (Pins.RST | select)) == Pins.RST;
  }

  private void sdaChanged() {
    boolean high = sda.value() != 0;
    if (sda.unknown() != 0 && !high) {
      setBus(0, 0);
    } else if (sda.unknown() == 0 && !readsProm) {
      setBus(SampleLayout.SDA_ENABLE | (high ? SampleLayout.SDA : 0), 0);
    } else if (bus == Bus.I2C) {
      setBus(0, SampleLayout.SDA_ENABLE);
    } else {
      setBus(SampleLayout.SDA_ENABLE, SampleLayout.SDA);
    }
  }

  private void setBus(long signals, long unknownSignals) {
    busSignals = signals;
    unknown = unknownSignals;
    report();
  }

  private void report() {
    long hertz = builtInClock && scan.isRunning() ? (long) scan.timebase().hertz() : 0;
    sample[SampleLayout.TIME] = now();
    sample[signals] =
        busSignals
            | (scan.fr() ? SampleLayout.FR : 0)
            | (scan.slot() == 0 ? SampleLayout.FRAME : 0)
            | (long) chip.controller().outputs() << SampleLayout.GPO_SHIFT
            | hertz << SampleLayout.HERTZ_SHIFT;
    sample[notes + Samples.UNKNOWN + index] = unknown;
    if (index == 0) {
      sample[notes + Samples.FRAME] = scan.frames();
      sample[notes + Samples.LINE] = scan.line();
    }
    listener.accept(sample);
  }
}
