/** Reads the CSV exports of logic analysers. */
package lcdsim.vcd.format.csv;
