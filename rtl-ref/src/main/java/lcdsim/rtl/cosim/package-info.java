/** Runs the model and RTL in lock-step. */
package lcdsim.rtl.cosim;
