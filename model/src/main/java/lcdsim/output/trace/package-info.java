/** Writes a run as a waveform file that replays, with a GTKWave view. */
package lcdsim.output.trace;
