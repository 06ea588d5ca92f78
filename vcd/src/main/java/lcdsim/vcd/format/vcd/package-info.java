/** Reads value change dumps. */
package lcdsim.vcd.format.vcd;
