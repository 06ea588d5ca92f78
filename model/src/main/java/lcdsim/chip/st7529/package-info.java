/** The ST7529: its datasheet's figures, instructions and registers. */
package lcdsim.chip.st7529;
