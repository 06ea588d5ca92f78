/** AC tables, and the gauges that hold intervals against them. */
package lcdsim.check.timing;
