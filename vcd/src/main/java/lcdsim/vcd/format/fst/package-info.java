/** Reads GTKWave's FST, and holds the format's numbers for its writer too. */
package lcdsim.vcd.format.fst;
