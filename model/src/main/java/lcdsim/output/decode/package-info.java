/** Writes a run as a script that replays. */
package lcdsim.output.decode;
