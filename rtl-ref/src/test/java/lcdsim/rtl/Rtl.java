package lcdsim.rtl;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import lcdsim.chip.ChipSpec;
import lcdsim.rtl.build.Design;
import lcdsim.rtl.build.RtlLibrary;
import lcdsim.rtl.build.Verilator;
import lcdsim.rtl.cosim.Cosim;
import lcdsim.rtl.cosim.CosimResult;
import lcdsim.rtl.random.Program;
import lcdsim.session.Chips;
import lcdsim.session.Input;

/** Designs for the tests. They share the user's cache, so only a first run has to build them. */
public final class Rtl {
  public static final Path ROOT = Path.of(System.getProperty("lcdsim.root"));
  public static final Path SOURCES = ROOT.resolve("rtl-ref/rtl");
  public static final Verilator VERILATOR = new Verilator(message -> {});
  public static final ChipSpec ST7539 = Chips.named("st7539");

  private static final Map<String, RtlLibrary> REFERENCES = new ConcurrentHashMap<>();

  private Rtl() {}

  public static Cosim reference(ChipSpec chip) {
    return new Cosim(
        REFERENCES.computeIfAbsent(
            chip.titleWithRevision(),
            title -> VERILATOR.library(Design.cascadableReference(chip).withCoverage())));
  }

  /** The declarations in the header of the reference's top. */
  public static String portsOfSt7539() throws IOException {
    String top = Files.readString(SOURCES.resolve("st7539/st7539.sv"));
    return top.substring(top.indexOf("    input"), top.indexOf(");"));
  }

  public static Cosim cosim(Design design) {
    return new Cosim(VERILATOR.library(design));
  }

  /** A chip's reference, with a copy of one file in which a text is replaced. */
  public static Design edited(
      ChipSpec chip, Path folder, String file, String text, String replacement) throws IOException {
    Path original = SOURCES.resolve(file);
    Files.writeString(
        folder.resolve(original.getFileName()),
        Files.readString(original).replace(text, replacement));
    List<Path> folders = new ArrayList<>(List.of(folder));
    folders.addAll(Design.reference(chip).folders());
    return new Design(chip, chip.id(), folders);
  }

  public static CosimResult run(Cosim cosim, String script, int frames) {
    try (Input input = new Program("test.lcd", script.lines().toList()).open()) {
      return cosim.run(input, frames);
    }
  }

  /** The mismatch in words, or nothing. */
  public static String verdict(CosimResult outcome) {
    return outcome.mismatch().map(mismatch -> mismatch.describe()).orElse("");
  }
}
