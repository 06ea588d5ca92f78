package lcdsim.vcd;

import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;
import lcdsim.io.InputException;
import lcdsim.io.Source;
import lcdsim.io.UnknownFormatException;
import lcdsim.vcd.format.UnreadFormats;
import lcdsim.vcd.format.WaveformFormat;
import lcdsim.vcd.format.csv.CsvFormat;
import lcdsim.vcd.format.fst.FstFormat;
import lcdsim.vcd.format.saleae.SaleaeExportFormat;
import lcdsim.vcd.format.vcd.VcdFormat;

/**
 * The registry of formats. Opens the waveform files of simulators, logic analysers and
 * oscilloscopes, gzipped or not. The content tells the format, and the first format listed that
 * recognises it reads it. Bad input is an {@link InputException}.
 */
public final class Waveforms {
  private static final List<WaveformFormat> BINARY_FORMATS =
      List.of(new Archives(), new SaleaeExportFormat(), new FstFormat());

  private static final List<WaveformFormat> TEXT_FORMATS =
      List.of(new VcdFormat(), new CsvFormat());

  private Waveforms() {}

  public static Waveform open(Path file) {
    return open(file, 0);
  }

  /**
   * Opens a file whose sample period the user gave.
   *
   * @param resolutionPs replaces the file's {@link Sampling}, and times the samples of a file that
   *     has neither times nor a rate; 0 if not given
   */
  public static Waveform open(Path file, long resolutionPs) {
    return open(Source.open(SaleaeExportFormat.fileFor(file)), resolutionPs);
  }

  /** Reads a stream, and closes it with the waveform; {@code name} stands for it in messages. */
  public static Waveform open(InputStream in, String name) {
    return open(in, name, 0);
  }

  /** Reads a stream, with a sample period as in {@link #open(Path, long)}. */
  public static Waveform open(InputStream in, String name, long resolutionPs) {
    return open(Source.of(in, name), resolutionPs);
  }

  /** Whether text that begins with these bytes is surely a VCD, or a CSV file with times. */
  public static boolean beginsLikeOne(byte[] head) {
    try (Source source = Source.of(new ByteArrayInputStream(head), "")) {
      source.decodeText();
      return VcdFormat.beginsWithKeyword(source) || new CsvFormat().open(source, 0).next();
    } catch (InputException e) {
      return false;
    }
  }

  private static Waveform open(Source source, long resolutionPs) {
    try {
      if (resolutionPs < 0) {
        throw source.error("the resolution cannot be negative");
      }
      return formatOf(source).open(source, resolutionPs);
    } catch (RuntimeException e) {
      source.close();
      if (e instanceof UnknownFormatException) {
        UnreadFormats.refuseByName(source);
      }
      throw e;
    }
  }

  private static WaveformFormat formatOf(Source source) {
    if (source.startsWith(0x1F, 0x8B)) {
      source.gunzip();
    }
    for (WaveformFormat format : BINARY_FORMATS) {
      if (format.recognises(source)) {
        return format;
      }
    }
    UnreadFormats.refuseByContent(source);
    source.decodeText();
    if (source.head().length == 0) {
      throw source.error("is empty");
    }
    for (WaveformFormat format : TEXT_FORMATS) {
      if (format.recognises(source)) {
        return format;
      }
    }
    throw source.unknownFormat("is of no known format");
  }
}
