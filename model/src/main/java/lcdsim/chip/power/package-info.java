/** Rails, power-up flows, temperature compensation and PROMs. */
package lcdsim.chip.power;
