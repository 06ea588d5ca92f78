/** Any Verilog or SystemVerilog top as a module of the kernel. Part of the public API. */
package lcdsim.rtl;
