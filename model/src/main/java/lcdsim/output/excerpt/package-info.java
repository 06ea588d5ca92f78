/** Keeps the pins around each violation, for timing diagrams. */
package lcdsim.output.excerpt;
