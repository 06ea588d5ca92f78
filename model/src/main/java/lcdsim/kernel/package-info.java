/** A discrete-event kernel with SystemC's semantics. Part of the public API. */
package lcdsim.kernel;
