/** Waveform files, for lcdsim's own use. */
// The module that it exports to is compiled after this one, and LZ4 has only an automatic module.
@SuppressWarnings({"module", "requires-automatic"})
module lcdsim.vcd {
  requires static com.fasterxml.jackson.core; // Only a Saleae session needs it.
  requires static org.lz4.java; // Only reading an FST needs it.
  requires static org.jspecify;

  exports lcdsim.io to
      lcdsim;
  exports lcdsim.io.build to
      lcdsim;
  exports lcdsim.vcd to
      lcdsim;
  exports lcdsim.vcd.diff to
      lcdsim;
  exports lcdsim.vcd.write to
      lcdsim;
}
