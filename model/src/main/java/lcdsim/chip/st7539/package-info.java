/** The ST7539: its datasheet's figures, instructions and registers. */
package lcdsim.chip.st7539;
