/** One chip on its board, and the contract of the inputs that drive it. */
package lcdsim.session;
