/** Bus masters, which play the microcontroller. */
package lcdsim.host;
