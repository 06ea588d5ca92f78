/** Writes waveforms, and GTKWave save files for them. */
package lcdsim.vcd.write;
