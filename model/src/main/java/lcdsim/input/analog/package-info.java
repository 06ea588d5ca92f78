/** Turns channels in volts into pin levels, and checks those levels and their edges. */
package lcdsim.input.analog;
