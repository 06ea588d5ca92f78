/** The frame of a chip: its board, its decoder, and what each type must supply. */
package lcdsim.chip;
