/** Connects the ports of the cycle contract to those of a design. */
package lcdsim.rtl.ports;
