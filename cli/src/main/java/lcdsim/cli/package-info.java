/** The entry points of the command line. */
package lcdsim.cli;
