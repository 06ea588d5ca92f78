/** The text, JSON and JUnit reports, and the other printed results. */
package lcdsim.cli.report;
