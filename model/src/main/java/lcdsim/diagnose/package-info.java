/** Names the cause of a garbled run, by replaying its start with one thing changed. */
package lcdsim.diagnose;
