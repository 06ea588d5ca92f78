/** Reads the CSV exports of logic analysers, FPGAs' built-in analysers and oscilloscopes. */
package lcdsim.vcd.format.csv;
