/** What every chip shares: its board, its decoder, and the interfaces that each type implements. */
package lcdsim.chip;
