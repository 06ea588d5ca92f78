/** Reads and writes GTKWave's FST. */
package lcdsim.vcd.format.fst;
