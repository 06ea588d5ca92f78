package lcdsim.input.code;

import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * A file and its headers after preprocessing.
 *
 * @param macroBodies each definition of the macros that were left in place, to be read by name
 * @param undecidedNames all names in the lines that an undecided {@code #if} hides
 * @param undecidedFunctions the functions defined there, each with the token for its {@code #if}
 * @param missingHeaders those in quotes that were not found
 */
record Preprocessed(
    String file,
    List<CToken> tokens,
    List<CFunction> macroBodies,
    Set<String> undecidedNames,
    Map<String, CToken> undecidedFunctions,
    Set<String> missingHeaders) {}
