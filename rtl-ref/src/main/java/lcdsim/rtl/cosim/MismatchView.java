package lcdsim.rtl.cosim;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import lcdsim.Pin;
import lcdsim.io.OutputFile;
import lcdsim.output.trace.TraceFiles;
import lcdsim.rtl.cosim.SampleLayout.Output;
import lcdsim.vcd.write.SaveFile;
import lcdsim.vcd.write.SaveFile.Style;
import lcdsim.vcd.write.Variable;

/**
 * GTKWave's view of a {@link MismatchTrace}: the bus, the scan, and the differing outputs in pairs.
 *
 * @param variables finds each by its path below the root
 */
record MismatchView(Function<String, Variable> variables, List<Pin> pins, List<Output> differing) {
  private static final int OUTPUTS_IN_VIEW = 8;

  /** Writes the files beside the dump, and returns the save file. The times are the dump's. */
  Path write(Path dump, List<String> levelNames, long mismatchAt, MismatchTrace.Span inView) {
    List<Path> companions = TraceFiles.companionsOf(dump);
    SaveFile file = new SaveFile(dump);
    file.setTranslation(companions.get(1));
    addSignals(file);
    file.addMarker(mismatchAt, "mismatch");
    file.setView(inView.from(), inView.to());
    OutputFile.writeText(companions.get(1), SaveFile.translationOf(levelNames));
    OutputFile.writeText(companions.get(0), file.text());
    return companions.get(0);
  }

  private void addSignals(SaveFile file) {
    file.addHeading("Bus");
    for (Pin pin : pins) {
      file.add(variables.apply(pin.name()), pin == Pin.D ? Style.HEX : Style.BIT);
    }
    file.add(variables.apply("instruction"), Style.ASCII);
    file.addHeading("Scan");
    file.add(variables.apply("osc_i"), Style.BIT);
    file.add(variables.apply("frame"), Style.DECIMAL);
    file.add(variables.apply("line"), Style.DECIMAL);
    file.add(variables.apply("mismatch"), Style.BIT);
    for (Output output : differing.subList(0, Math.min(OUTPUTS_IN_VIEW, differing.size()))) {
      Style style =
          switch (output.kind()) {
            case NUMBER -> output.bits() == 1 ? Style.BIT : Style.DECIMAL;
            case DATA -> Style.HEX;
            case PAD -> Style.NAMED;
          };
      file.addHeading(output.name() + ": model, RTL");
      file.add(variables.apply("model." + output.name()), style);
      file.add(variables.apply("rtl." + output.name()), style);
    }
  }
}
