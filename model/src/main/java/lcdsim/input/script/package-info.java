/** Reads and plays scripts. */
package lcdsim.input.script;
