/** Random programs, their coverage and their shrinking. */
package lcdsim.rtl.random;
