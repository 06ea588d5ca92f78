/** The ST7591: its datasheet's figures, instructions and registers. */
package lcdsim.chip.st7591;
