/** Measures the random programs with generated faults; scripts/rtl-faults runs it. */
package lcdsim.rtl.mutation;
