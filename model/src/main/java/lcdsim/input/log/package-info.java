/** Reads lists of bytes that something else has decoded: serial logs and analysers' I2C exports. */
package lcdsim.input.log;
