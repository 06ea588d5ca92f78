/** Display RAM, and the ways of addressing it. */
package lcdsim.chip.ram;
