/** Instruction tables, as the datasheets print them. */
package lcdsim.chip.instruction;
