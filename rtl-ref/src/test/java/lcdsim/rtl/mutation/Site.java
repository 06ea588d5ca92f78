package lcdsim.rtl.mutation;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/**
 * An expression that is evaluated as the design runs, and so can be switched for another: the right
 * side of an assignment, a condition, or what drives the input of an instance.
 *
 * @param target what it is assigned to, "if", or the input
 * @param start its place in the source
 */
record Site(String target, boolean isRegister, List<String> tokens, int start, int end) {
  private static final Pattern TOKEN =
      Pattern.compile(
          "//.*|\\w+'(?=\\()|\\d*'[bdh][\\w?]+|'[01]|\\$?\\w+(::\\w+)?|<=|>=|==|!=|&&|\\|\\||<<|>>|\\+\\+|[-+]:|\\S");

  /** Their values are fixed when the design is built, or are replaced by the first reset. */
  private static final Pattern DECLARATION =
      Pattern.compile("module|function|initial|logic|localparam|typedef|\\w+_t");

  private static final Set<String> ENDS_A_STATEMENT =
      Set.of(";", ":", "begin", "end", "endcase", "else", "assign");

  static List<Site> findIn(String source) {
    List<MatchResult> matches =
        TOKEN.matcher(source).results().filter(token -> !token.group().startsWith("//")).toList();
    List<String> all = matches.stream().map(MatchResult::group).toList();
    List<Site> sites = new ArrayList<>();
    int statement = 0;
    for (int at = 0; at < all.size(); at++) {
      String token = all.get(at);
      int from = at + 1;
      String target = "";
      if (DECLARATION.matcher(token).matches()) {
        at = semicolonAfter(all, at);
      } else if (token.equals("for")
          || token.equals("#")
          || token.equals("@")
          || token.startsWith("case")) {
        at = closing(all, at + 1);
      } else if (token.equals("if")
          || (token.matches("\\w+_i")
              && all.get(at - 1).equals(".")
              && all.get(at + 1).equals("("))) {
        from = at + 2;
        at = closing(all, at + 1);
        boolean generates = all.get(at + 1).equals("begin") && all.get(at + 2).equals(":");
        target = generates ? "" : token;
      } else if (token.equals("=") || token.equals("<=")) {
        target = String.join("", all.subList(statement, at));
        at = semicolonAfter(all, at);
      } else if (token.equals("[")) {
        at = closing(all, at);
        continue;
      } else if (!ENDS_A_STATEMENT.contains(token)) {
        continue;
      }
      if (!target.isEmpty()) {
        sites.add(
            new Site(
                target,
                token.equals("<="),
                all.subList(from, at),
                matches.get(from).start(),
                matches.get(at - 1).end()));
      }
      statement = at + 1;
    }
    return sites;
  }

  private static int semicolonAfter(List<String> tokens, int start) {
    int at = start;
    while (!tokens.get(at).equals(";")) {
      at = closing(tokens, at) + 1;
    }
    return at;
  }

  /** The bracket that closes the one at that place; any other token closes itself. */
  static int closing(List<String> tokens, int open) {
    int at = open;
    for (int depth = nesting(tokens.get(at)); depth > 0; depth += nesting(tokens.get(at))) {
      at++;
    }
    return at;
  }

  static int nesting(String token) {
    return "([{".contains(token) ? 1 : ")]}".contains(token) ? -1 : 0;
  }
}
