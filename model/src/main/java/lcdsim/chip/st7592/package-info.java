/** The ST7592: its datasheet's figures, instructions and registers. */
package lcdsim.chip.st7592;
