package lcdsim.vcd.format.vcd;

import java.nio.charset.StandardCharsets;
import java.util.List;
import lcdsim.io.Source;
import lcdsim.vcd.Waveform;
import lcdsim.vcd.format.WaveformFormat;

/** Value change dumps (IEEE 1364, clause 18). */
public final class VcdFormat implements WaveformFormat {
  @Override
  public boolean recognises(Source source) {
    String head = new String(source.head(), StandardCharsets.ISO_8859_1);
    return head.stripLeading().startsWith("$")
        || head.contains("$timescale")
        || head.contains("$var ")
        || SigrokAnalogLines.begin(head);
  }

  /** A stricter test than {@link #recognises}, which source code that mentions a VCD may pass. */
  public static boolean beginsWithKeyword(Source source) {
    String head = new String(source.head(), StandardCharsets.ISO_8859_1).stripLeading();
    for (String start :
        List.of(
            "$date", "$version", "$comment", "$timescale", "$scope", "$var", "META samplerate")) {
      if (head.startsWith(start)) {
        return true;
      }
    }
    return false;
  }

  @Override
  public Waveform open(Source source, long resolutionPs) {
    return new VcdReader(source, new VcdOrigin(), resolutionPs);
  }

  /** Opens a dump whose timestamps are known to be sample numbers, whatever its header says. */
  public static Waveform openSampleNumbers(Source source, long periodPs) {
    return new VcdReader(source, VcdOrigin.countingSamples(), periodPs);
  }
}
