/** Standard output and error, progress bars and failure messages. */
package lcdsim.cli.terminal;
