/** Benchmarks, and comparisons with other tools. */
package lcdsim.bench;
