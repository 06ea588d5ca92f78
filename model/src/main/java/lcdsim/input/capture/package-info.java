/** Assigns a waveform's channels to the chip's pins, and plays them. */
package lcdsim.input.capture;
