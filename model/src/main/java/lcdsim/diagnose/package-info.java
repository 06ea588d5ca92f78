/** Finds the one fault behind a run's findings, mostly by replaying it with one thing changed. */
package lcdsim.diagnose;
