/** Reads DSView sessions. */
package lcdsim.vcd.format.dsview;
