/** The scan and the drives, which turn RAM into pad levels. */
package lcdsim.chip.scan;
