package example;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import lcdsim.Pin;
import lcdsim.kernel.Clock;
import lcdsim.kernel.NamedModule;
import lcdsim.kernel.Signal;
import lcdsim.kernel.Task;
import lcdsim.rtl.RtlModule;
import lcdsim.testbench.Lcd;

/** The reference RTL of the ST7539 on the same pins as the model, with every pad compared. */
final class ReferenceChip extends NamedModule {
  private static final Path RTL = Path.of(System.getProperty("lcdsim.home"), "rtl-ref", "rtl");

  // These come from docs/reference/cycle-contract.md and the chip's page.
  private static final int COMS = 65;
  private static final int SEGS = 192;
  private static final int BITS_OF_A_PAD = 3;
  private static final int BUS_SPI4 = 2;
  private static final int STRAP_CLS = 1;

  final List<String> mismatches = new ArrayList<>();
  int comparisons;

  private final Clock oscillator = new Clock(simulation());
  private long oscillatorEdges;

  ReferenceChip(NamedModule parent, Lcd lcd) {
    super(parent, "reference");
    RtlModule chip =
        RtlModule.builder("st7539")
            .sources(RTL.resolve("common"), RTL.resolve("st7539"))
            .build(this, "chip");
    chip.port("rst_ni").bind(lcd.pin(Pin.RST));
    chip.port("cs_ni").bind(lcd.pin(Pin.CS));
    chip.port("a0_i").bind(lcd.pin(Pin.A0));
    chip.port("scl_i").bind(lcd.pin(Pin.SCL));
    chip.port("sda_i").bind(lcd.pin(Pin.SDA));
    chip.tie("bus_i", BUS_SPI4).tie("straps_i", STRAP_CLS);
    for (String unused : List.of("temp_i", "wr_ni", "rd_ni", "e_i", "rw_i", "d_i")) {
      chip.tie(unused, 0);
    }

    // The oscillator is analog, so the RTL asks its test bench for a frequency.
    Signal osc = signal("osc", 1);
    Signal hertz = chip.port("osc_hz_o");
    chip.port("osc_i").bind(osc);
    oscillator.drive(osc);
    onRisingEdge(osc, () -> oscillatorEdges++);
    task(() -> tune(hertz.value()), hertz);

    for (int pad = 0; pad < COMS; pad++) {
      compare(lcd.com(pad), chip.port("com_o", BITS_OF_A_PAD * pad, BITS_OF_A_PAD));
    }
    for (int pad = 0; pad < SEGS; pad++) {
      compare(lcd.seg(pad), chip.port("seg_o", BITS_OF_A_PAD * pad, BITS_OF_A_PAD));
    }
  }

  private void tune(long hertz) {
    if (hertz == 0) {
      oscillator.stop();
    } else if (oscillator.hertz() == 0) {
      oscillatorEdges = 0;
      oscillator.start(hertz);
    } else {
      oscillator.retune(oscillatorEdges, hertz);
    }
  }

  /** The sides take different numbers of delta cycles, so they are compared a picosecond later. */
  private void compare(Signal model, Signal rtl) {
    Task check =
        task(
            () -> {
              comparisons++;
              if (model.value() != rtl.value()) {
                mismatches.add(
                    "%s is %d at %d ps, and the RTL has %d"
                        .formatted(model, model.value(), now(), rtl.value()));
              }
            });
    task(() -> check.wakeAfter(1), model, rtl);
  }
}
