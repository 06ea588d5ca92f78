/** Builds RTL with Verilator, and loads it. */
package lcdsim.rtl.build;
