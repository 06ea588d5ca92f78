/** Records the glass as an animation. */
package lcdsim.output.gif;
