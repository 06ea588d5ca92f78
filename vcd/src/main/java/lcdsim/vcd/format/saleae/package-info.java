/** Reads the sessions and binary exports of Saleae Logic 2. */
package lcdsim.vcd.format.saleae;
