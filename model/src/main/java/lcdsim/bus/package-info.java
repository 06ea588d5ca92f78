/** The pins, and the chip's receivers, which turn edges into transfers and time them. */
package lcdsim.bus;
