/** Reads sigrok sessions. */
package lcdsim.vcd.format.sigrok;
