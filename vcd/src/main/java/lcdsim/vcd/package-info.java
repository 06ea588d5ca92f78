/** The cursor over a waveform file, and the registry of its formats. */
package lcdsim.vcd;
