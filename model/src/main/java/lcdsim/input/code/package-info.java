/**
 * Reads fragments of init code in C and Arduino's C++. The source is lexed, preprocessed and
 * outlined. Its entry is then followed as far as every value is known, and the calls on the way
 * become steps for the bus master. Whatever is not certain is a {@code Refusal}.
 */
package lcdsim.input.code;
