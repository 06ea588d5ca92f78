/** The ST7539 and its twin, the ST7525: their datasheets' figures, instructions and registers. */
package lcdsim.chip.st7539;
