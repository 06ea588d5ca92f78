/** The options that several commands share. */
package lcdsim.cli.command.options;
