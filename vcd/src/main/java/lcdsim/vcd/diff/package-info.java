/** Compares two waveform files as streams. */
package lcdsim.vcd.diff;
