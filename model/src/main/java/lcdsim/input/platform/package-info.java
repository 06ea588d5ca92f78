/**
 * A driver that is compiled for the PC against the stand-ins for Arduino, the STM32's HAL or
 * ESP-IDF: how it is built, and lcdsim's end of its run.
 */
package lcdsim.input.platform;
