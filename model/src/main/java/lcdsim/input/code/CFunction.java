package lcdsim.input.code;

import java.util.ArrayList;
import java.util.List;

/**
 * A function or its prototype, or a macro that is called like a function.
 *
 * @param result the words before the name
 */
record CFunction(
    List<CToken> result, CToken name, List<List<CToken>> parameters, List<CToken> body) {
  /** A macro has no types, so its parameters and its result are {@code auto}. */
  static CFunction ofMacro(CToken use, List<String> parameters, List<CToken> body) {
    CToken auto = use.as(TokenType.NAME, "auto");
    return new CFunction(
        List.of(auto),
        use,
        parameters.stream().map(name -> List.of(auto, use.as(TokenType.NAME, name))).toList(),
        body);
  }

  CType resultType(CExpression.Context context) {
    return TypeNames.read(result, context);
  }

  boolean isStatic() {
    return CDeclaration.has(result, "static");
  }

  boolean isVariadic() {
    return parameters.stream().flatMap(List::stream).anyMatch(token -> token.is("..."));
  }

  String parameterName(int index) {
    return Call.lastWord(words(index).stream().filter(CToken::isName).toList());
  }

  CType parameterType(int index, CExpression.Context context) {
    List<CToken> words = new ArrayList<>(words(index));
    int stars = parameters.get(index).stream().anyMatch(token -> token.is("[")) ? 1 : 0;
    String parameter = parameterName(index);
    // A prototype may leave the name out.
    if (words.size() > 1 && !TypeNames.isKeyword(parameter)) {
      words.removeIf(word -> word.is(parameter));
    }
    return TypeNames.read(words, context).withPointers(stars);
  }

  /** Whether each parameter is a plain one, and not a reference or a function. */
  boolean hasPlainParameters() {
    return parameters.stream().flatMap(List::stream).noneMatch(t -> t.is("&") || t.is("("));
  }

  private List<CToken> words(int index) {
    return new TokenCursor(parameters.get(index), name).until("[=");
  }
}
