/** A chip and assertions for Java tests. Part of the public API. */
package lcdsim.testbench;
