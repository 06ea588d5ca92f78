/** The registry of inputs, which all become timed pin changes. */
package lcdsim.input;
