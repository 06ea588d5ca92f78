package lcdsim.rtl;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import lcdsim.Bus;
import lcdsim.Pin;
import lcdsim.bus.Pins;
import lcdsim.chip.ChipSpec;
import lcdsim.chip.TransferListener;
import lcdsim.kernel.Time;
import lcdsim.rtl.cosim.Cosim;
import lcdsim.rtl.cosim.CosimResult;
import lcdsim.session.Input;
import lcdsim.session.Session;
import lcdsim.session.Setup;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Far more edges than random programs have, with those of several pins and of the external clock at
 * one instant, which the two sides must take in the contract's order.
 */
class PinNoiseTest {
  private static final int STEPS = 100_000;

  @ParameterizedTest
  @MethodSource("lcdsim.rtl.ReferenceRtlTest#chips")
  void bothSidesMakeTheSameOfRandomEdges(ChipSpec chip) {
    Cosim cosim = Rtl.reference(chip);
    for (Bus bus : chip.buses()) {
      Setup setup = new Setup(chip).bus(bus.id());
      if (setup.straps().containsKey("CLS")) {
        setup.strap("CLS", false);
      }
      AtomicInteger writes = new AtomicInteger();
      TransferListener counter =
          new TransferListener() {
            @Override
            public void wrote(boolean a0, int value) {
              writes.incrementAndGet();
            }
          };
      CosimResult outcome =
          cosim.run(
              new Noise(setup),
              0,
              new Cosim.Observer() {
                @Override
                public void modelStarts(Session session) {
                  session.chip().addListener(counter);
                }
              });
      assertThat(Rtl.verdict(outcome)).as(bus.id()).isEmpty();
      assertThat(writes).as(bus.id()).hasValueGreaterThan(100);
    }
  }

  private static final class Noise implements Input {
    private final Setup setup;
    private final Random random = new Random(1);
    private int levels;

    /** On I2C, what is left to send of an address that the chip answers to. */
    private int addressBits;

    private int address;

    Noise(Setup setup) {
      this.setup = setup;
      levels = Pins.idle(setup.bus());
    }

    @Override
    public void play(Session session) {
      for (int step = 0; step < STEPS; step++) {
        // A few steps are spikes to the I2C filter.
        session
            .simulation()
            .runFor(Time.ns(random.nextInt(50) == 0 ? 20 : 60 << random.nextInt(6)));
        int before = levels;
        flip(Pins.RST, isHigh(Pins.RST) ? 8000 : 10);
        flip(setup.hasExternalClock() ? Pins.CL : 0, 2);
        switch (setup.bus()) {
          case SPI4, SPI3 -> stepSpi();
          case I2C -> stepI2c();
          default -> stepParallel(before, session.pins().dataMask());
        }
        session.pins().host().write(levels);
      }
    }

    private void stepSpi() {
      flip(Pins.CS, isHigh(Pins.CS) ? 3 : 150);
      flip(Pins.SCL, 2);
      flip(Pins.SDA, 2);
      flip(setup.bus() == Bus.SPI4 ? Pins.A0 : 0, 10);
    }

    private void stepI2c() {
      boolean wasHigh = isHigh(Pins.SCL);
      flip(Pins.SCL, 2);
      if (wasHigh && isHigh(Pins.SCL)) {
        boolean sdaWasHigh = isHigh(Pins.SDA);
        flip(Pins.SDA, 60);
        if (sdaWasHigh && !isHigh(Pins.SDA)) {
          address = 0x7C | random.nextInt(4);
          addressBits = 8;
        }
      } else if (addressBits == 0) {
        flip(Pins.SDA, 2);
      } else if (wasHigh) {
        levels = (levels & ~Pins.SDA) | ((address >> --addressBits) & 1) * Pins.SDA;
      }
    }

    /** Keeps to what the contract defines: one strobe at a time, and A0 still within a write. */
    private void stepParallel(int before, int dataPins) {
      boolean is8080 = setup.pins().contains(Pin.WR);
      flip(Pins.CS, isHigh(Pins.CS) ? 2 : 8);
      if (!is8080) {
        flip(Pins.E, 2);
      } else if (isHigh(Pins.WR) && isHigh(Pins.RD)) {
        flip(random.nextInt(3) == 0 ? Pins.RD : Pins.WR, 2);
      } else {
        flip(~levels & (Pins.WR | Pins.RD), 2);
      }
      if (!strobes(before, is8080) || !strobes(levels, is8080)) {
        flip(Pins.A0, 3);
        flip(is8080 ? 0 : Pins.RW, 3);
      }
      flip(random.nextInt() & dataPins, 2);
    }

    private static boolean strobes(int pins, boolean is8080) {
      return (pins & Pins.CS) == 0 && (is8080 ? ~pins & (Pins.WR | Pins.RD) : pins & Pins.E) != 0;
    }

    private void flip(int pins, int oneIn) {
      levels ^= random.nextInt(oneIn) == 0 ? pins : 0;
    }

    private boolean isHigh(int pin) {
      return (levels & pin) != 0;
    }

    @Override
    public String source() {
      return "noise";
    }

    @Override
    public Setup setup() {
      return setup;
    }

    @Override
    public double progress() {
      return Double.NaN;
    }

    @Override
    public void close() {}
  }
}
