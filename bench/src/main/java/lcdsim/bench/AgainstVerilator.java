package lcdsim.bench;

import static lcdsim.bench.BenchHarness.LCDSIM;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import lcdsim.chip.ChipSpec;
import lcdsim.input.script.Script;
import lcdsim.rtl.build.Design;
import lcdsim.rtl.build.Verilator;
import lcdsim.rtl.cosim.StimulusFile;
import lcdsim.session.Chips;
import lcdsim.session.Options;
import lcdsim.vcd.Waveform;
import lcdsim.vcd.Waveforms;
import lcdsim.vcd.diff.DiffOptions;
import lcdsim.vcd.diff.DiffResult;
import lcdsim.vcd.diff.WaveformDiff;

/** The model against the reference RTL in a pure C++ harness, which is always a whole process. */
final class AgainstVerilator {
  private static final List<String> OPTIMISED = List.of("-O3");

  private static final int PICTURES_A_SECOND = 10;
  private static final int PEER_SCALE = 10;

  private AgainstVerilator() {}

  @BenchRows(value = "trace", slow = true)
  static void trace(BenchHarness harness) throws Exception {
    for (ChipSpec chip : Chips.all()) {
      Path peer = tracingPeer(harness, chip);
      String noise = new Workload(chip.id()).noise("i8080");
      Path script = harness.write("noise.lcd", noise + "wait 10s");
      String work = "10 s of a still picture to a null sink, " + chip.title();
      BenchHarness.Timed ours =
          harness.time(LCDSIM, "run", script, "--frames", 0, "--vcd", "/dev/null");
      double theirs = harness.time(peer, stimulusOf(harness, script), "/dev/null").seconds();
      BenchHarness.faster(work, ours.seconds(), theirs);
    }
  }

  @BenchRows("pictures")
  static void changingPictures(BenchHarness harness) throws Exception {
    for (ChipSpec chip : Chips.all()) {
      comparePictures(harness, chip, 60, OptionalDouble.of(10));
    }
  }

  /** Shows how much of the small chips' time in {@code pictures} goes to warming the JVM up. */
  @BenchRows(value = "pictures-long", slow = true)
  static void changingPicturesForLonger(BenchHarness harness) throws Exception {
    for (String chip : List.of("st7539", "st7565r")) {
      comparePictures(harness, Chips.named(chip), 600, OptionalDouble.empty());
    }
  }

  /** Verilator's time grows in step with the run, so it plays only a part, and is scaled up. */
  private static void comparePictures(
      BenchHarness harness, ChipSpec chip, int seconds, OptionalDouble target) throws Exception {
    Path peer = tracingPeer(harness, chip);
    int pictures = PICTURES_A_SECOND * seconds;
    for (String bus : List.of("i8080", "spi4")) {
      Path script = new Workload(chip.id()).redraws(harness.file("redraw.lcd"), bus, pictures);
      Path part =
          new Workload(chip.id()).redraws(harness.file("part.lcd"), bus, pictures / PEER_SCALE);
      String work =
          seconds
              + " s with ten new pictures a second to a null sink, "
              + chip.title()
              + " on `"
              + bus
              + "`";
      double ours =
          harness.bestOf(3, LCDSIM, "run", script, "--frames", 0, "--vcd", "/dev/null").seconds();
      double theirs =
          PEER_SCALE * harness.once(peer, stimulusOf(harness, part), "/dev/null").seconds();
      if (target.isPresent()) {
        BenchHarness.faster(work, ours, theirs, target.getAsDouble());
      } else {
        BenchHarness.faster(work, ours, theirs);
      }
    }
  }

  @BenchRows(value = "redraw", slow = true)
  static void redraw(BenchHarness harness) throws Exception {
    Path peer = build(Design.reference(Chips.named("st7586s")), List.of());
    for (String bus : List.of("spi4", "i8080")) {
      Path script = new Workload("st7586s").redraws(harness.file("redraw.lcd"), bus, 600);
      BenchHarness.Timed ours =
          harness.time(LCDSIM, "run", script, "--frames", 0, "--png", "final.png");
      BenchHarness.Timed theirs = harness.time(peer, stimulusOf(harness, script));
      // 77 frames a second, of 160 lines, of 96 periods.
      double seconds = numbersIn(theirs.output()).get(0) / (77.0 * 160 * 96);
      BenchHarness.require(Math.abs(seconds - 60) < 0.2, "the RTL ran for " + seconds + " s");
      String work = "60 s with 600 redraws, ST7586S on `" + bus + "`";
      BenchHarness.faster(work, ours.seconds(), theirs.seconds());
    }
  }

  @BenchRows(value = "cosim", slow = true)
  static void cosim(BenchHarness harness) throws Exception {
    for (ChipSpec chip : Chips.all()) {
      Path peer = build(Design.reference(chip), List.of());
      Path script = harness.write("noise.lcd", new Workload(chip.id()).noise("i8080") + "wait 10s");
      harness.once(LCDSIM, "cosim", harness.write("short.lcd", "chip " + chip.id() + "\nwait 1ms"));
      BenchHarness.Timed ours = harness.time(LCDSIM, "cosim", script, "--frames", 0);
      BenchHarness.Timed theirs = harness.time(peer, stimulusOf(harness, script));
      BenchHarness.require(
          numbersIn(ours.output()).containsAll(numbersIn(theirs.output())),
          "edges or changes differ:\n" + ours.output() + theirs.output());
      String work = "`cosim` of 10 s, " + chip.title();
      BenchHarness.within(work, ours.seconds(), theirs.seconds());
    }
  }

  /** The RTL with a signal for each pad, once a short run has shown that both trace the same. */
  private static Path tracingPeer(BenchHarness harness, ChipSpec chip) throws Exception {
    Design design = PadWrapper.around(Design.reference(chip), harness.file(chip.id()));
    Path peer = build(design, List.of("--trace", "--trace-depth", "1"));
    Path script = harness.write("short.lcd", new Workload(chip.id()).noise("i8080") + "wait 30ms");
    harness.once(LCDSIM, "run", script, "--frames", 0, "--vcd", "ours.vcd");
    harness.once(peer, stimulusOf(harness, script), "theirs.vcd");
    try (Waveform ours = Waveforms.open(harness.file("ours.vcd"));
        Waveform theirs = Waveforms.open(harness.file("theirs.vcd"))) {
      DiffResult result =
          WaveformDiff.compare(ours, theirs, new DiffOptions(Map.of(), List.of("COM*", "SEG*"), 0));
      BenchHarness.require(
          result.isEqual() && result.signals() == chip.segs() + chip.coms(),
          "the traces differ: " + result);
    }
    return peer;
  }

  private static Path build(Design design, List<String> flags) {
    return new Verilator(System.err::println).executable(design, flags, OPTIMISED);
  }

  private static Path stimulusOf(BenchHarness harness, Path script) {
    try (Script input = Script.open(script, new Options())) {
      StimulusFile.write(input, 0, harness.file("stimulus"));
    }
    return harness.file("stimulus");
  }

  private static List<Long> numbersIn(String text) {
    return Arrays.stream(text.replace(",", "").split("\\D+"))
        .filter(n -> !n.isEmpty())
        .map(Long::valueOf)
        .toList();
  }
}
