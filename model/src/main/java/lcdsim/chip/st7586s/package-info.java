/** The ST7586S: its datasheet's figures, instructions and registers. */
package lcdsim.chip.st7586s;
