/** Runs compilers, and keeps what they build in a cache. */
package lcdsim.io.build;
