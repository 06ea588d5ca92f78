/**
 * The chip as a live device: serves another process over the link of
 * docs/reference/link-protocol.md.
 */
package lcdsim.input.live;
