/** The glass: from pad voltages to RMS, DC and picture. */
package lcdsim.panel;
