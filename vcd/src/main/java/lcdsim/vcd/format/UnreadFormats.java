package lcdsim.vcd.format;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import lcdsim.io.InputException;
import lcdsim.io.Source;

/** Formats that are recognised and not read. Each is refused by name, with what to give instead. */
public final class UnreadFormats {
  private static final String SCOPE_CSV = "Save the channels as CSV on the oscilloscope";
  private static final String UNPACK = "Unpack it, and give the capture inside";
  private static final String DUMP_VCD = "Have the simulator dump VCD or FST";
  private static final String SAVE_CSV = "Save it as CSV";

  /**
   * One such format.
   *
   * @param start how its files begin, a character for each byte; empty if that is not known
   * @param extensions those of its files, between spaces
   */
  private record Unread(String name, String start, String extensions, String wayOut) {}

  // spotless:off
  private static final List<Unread> FORMATS =
      List.of(
          new Unread(
              "a Saleae Logic 1 session",
              "",
              ".logicdata",
              "In Logic 1, export the data as CSV or VCD"),
          new Unread("a Kingst VIS session", "", ".kvdat", "In Kingst VIS, export the data as CSV"),
          new Unread("a Zeroplus session", "", ".alc", "Export the waveform as CSV"),
          new Unread(
              "a USBee session",
              "",
              ".usbeecomp .ulb",
              "In USBee Suite, export the signals as CSV"),
          new Unread("a ChronoVu session", "", ".kdt .kd1", "Export it as VCD"),
          new Unread("an ASIX SIGMA session", "Sigma Test File", ".stf", "Export it as VCD or CSV"),
          new Unread(
              "an Open Bench Logic Sniffer file", ";Size:", ".ols", "Export it as VCD or CSV"),
          new Unread(
              "a WaveForms workspace",
              "",
              ".dwf3work .dwf3logic .dwf3scope",
              "In WaveForms, export the acquisition as CSV"),
          new Unread(
              "a SignalTap file",
              "<session ",
              ".stp",
              "In SignalTap, export the data as CSV or VCD"),
          new Unread("a Tektronix ISF waveform", ":WFMP", ".isf", SCOPE_CSV),
          new Unread("an oscilloscope's binary waveform", "", ".wfm .trc", SCOPE_CSV),
          new Unread("a Keysight binary waveform", "AG10", "", SCOPE_CSV),
          new Unread("a Rigol binary waveform", "RG01", "", SCOPE_CSV),
          new Unread("a PicoScope file", "", ".psdata", "In PicoScope, save it as CSV"),
          new Unread("a GHDL waveform", "GHDLwave", ".ghw", "Run GHDL with --vcd or --fst"),
          new Unread("a Questa or ModelSim log", "", ".wlf", "Convert it with wlf2vcd"),
          new Unread("a Verdi FSDB file", "", ".fsdb", "Convert it with fsdb2vcd"),
          new Unread("a VCS VPD file", "", ".vpd", "Convert it with vpd2vcd"),
          new Unread("a Vivado simulator database", "", ".wdb", DUMP_VCD),
          new Unread("a Cadence SHM database", "", ".trn .dsn", DUMP_VCD),
          new Unread("an LXT or VZT waveform", "", ".lxt .lxt2 .lx2 .vzt", DUMP_VCD),
          new Unread("a GTKWave save file", "[*]", ".gtkw", "Give the waveform that it names"),
          new Unread("a MATLAB file", "MATLAB ", ".mat", SAVE_CSV),
          new Unread("an HDF5 file", "\211HDF", ".h5", SAVE_CSV),
          new Unread("a spreadsheet", "", ".xls .xlsx .ods", SAVE_CSV),
          new Unread(
              "a picture",
              "\211PNG",
              ".png .jpg .jpeg .bmp",
              "Give the capture itself, as CSV or VCD"),
          new Unread(
              "a Git LFS pointer",
              "version https://git-lfs",
              "",
              "Fetch the capture itself with git lfs pull"),
          new Unread("an xz file", "\3757zXZ", "", UNPACK),
          new Unread("a bzip2 file", "BZh9", "", UNPACK),
          new Unread("a Zstandard file", "(\265/\375", "", UNPACK),
          new Unread("a 7-Zip archive", "7z\274\257", "", UNPACK),
          new Unread("a RAR archive", "Rar!\032", "", UNPACK));

  // spotless:on

  private UnreadFormats() {}

  /** Refuses a file that begins as one of these formats does. */
  public static void refuseByContent(Source source) {
    String head = new String(source.head(), StandardCharsets.ISO_8859_1);
    for (Unread format : FORMATS) {
      if (!format.start().isEmpty() && head.startsWith(format.start())) {
        throw refusal(source, format);
      }
    }
  }

  /** Refuses a file that has the extension of one. Call it once every reader has declined. */
  public static void refuseByName(Source source) {
    String name = source.name().toLowerCase(Locale.ROOT);
    String extension = name.substring(Math.max(0, name.lastIndexOf('.')));
    for (Unread format : FORMATS) {
      if (extension.startsWith(".") && (format.extensions() + " ").contains(extension + " ")) {
        throw refusal(source, format);
      }
    }
  }

  private static InputException refusal(Source source, Unread format) {
    return source.error("is " + format.name() + ", which lcdsim does not read. " + format.wayOut());
  }
}
