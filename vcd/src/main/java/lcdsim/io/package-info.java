/** Errors, text decoding, units and safe output files. Knows no waveform and no LCD. */
package lcdsim.io;
