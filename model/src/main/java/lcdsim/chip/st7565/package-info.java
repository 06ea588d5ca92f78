/** The ST7565R, ST7567, ST7567S and UC1701: one controller, and a table of their differences. */
package lcdsim.chip.st7565;
