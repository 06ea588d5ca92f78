/** The rules, and the record of findings that folds their repeats. */
package lcdsim.check;
