/** Plays an input and judges it, for every front end. */
package lcdsim.verdict;
