package lcdsim.vcd;

import java.io.IOException;
import java.util.List;
import java.util.zip.ZipException;
import lcdsim.io.Source;
import lcdsim.vcd.format.ArchiveFormat;
import lcdsim.vcd.format.WaveformFormat;
import lcdsim.vcd.format.ZipArchive;
import lcdsim.vcd.format.dsview.DsViewFormat;
import lcdsim.vcd.format.saleae.SaleaeSessionFormat;
import lcdsim.vcd.format.sigrok.SigrokFormat;
import lcdsim.vcd.format.vivado.IlaArchiveFormat;

/** The formats that are ZIP archives. The directory is read once, and its names tell the format. */
final class Archives implements WaveformFormat {
  @Override
  public boolean recognises(Source source) {
    return source.startsWith('P', 'K', 3, 4);
  }

  @Override
  public Waveform open(Source source, long resolutionPs) {
    try {
      ZipArchive archive;
      try {
        archive = ZipArchive.open(source);
      } catch (ZipException noDirectory) {
        return SigrokFormat.openWithoutDirectory(source, resolutionPs);
      }
      return formatOf(source, archive).open(source, archive, resolutionPs);
    } catch (IOException e) {
      throw source.failure(e);
    }
  }

  private static ArchiveFormat formatOf(Source source, ZipArchive archive) {
    for (ArchiveFormat format :
        List.of(
            new SaleaeSessionFormat(),
            new DsViewFormat(),
            new IlaArchiveFormat(),
            new SigrokFormat())) {
      if (format.recognises(archive)) {
        return format;
      }
    }
    throw source.unknownFormat(
        "is a ZIP archive but no session of sigrok, Saleae, DSView or Vivado. Unpack it, or"
            + " export the capture as CSV or VCD");
  }
}
