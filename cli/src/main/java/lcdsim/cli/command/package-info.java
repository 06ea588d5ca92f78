/** The commands. They parse and print, and judge nothing. */
package lcdsim.cli.command;
