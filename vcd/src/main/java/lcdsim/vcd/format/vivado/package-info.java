/** Reads the archives in which Vivado saves the data of an Integrated Logic Analyzer. */
package lcdsim.vcd.format.vivado;
