/**
 * Reads init code in C and Arduino's C++. The source is lexed, preprocessed and outlined; its entry
 * is then followed as far as every value is known, and the calls met on the way become steps for
 * the bus master.
 */
package lcdsim.input.code;
