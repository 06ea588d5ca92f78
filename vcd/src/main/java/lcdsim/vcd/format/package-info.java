/** What the readers of all waveform formats share. */
package lcdsim.vcd.format;
