/** The HTML report and its diagrams. */
package lcdsim.cli.report.html;
