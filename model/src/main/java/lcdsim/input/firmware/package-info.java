/**
 * An AVR firmware file as the input. It runs in a child process on simavr's core, whose C source is
 * among this package's resources, and drives the pins over the link of {@code lcdsim.input.live}.
 */
package lcdsim.input.firmware;
