package lcdsim.rtl.mutation;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Every small change to one expression, by fixed rules that know nothing of the chips. */
final class Mutations {
  /** {@code replacement} stands for the tokens from {@code from} up to {@code to}. */
  record Change(int from, int to, String replacement) {}

  private static final Map<String, List<String>> OPERATORS =
      Map.ofEntries(
          Map.entry("==", List.of("!=", ">=", "<=")),
          Map.entry("!=", List.of("==")),
          Map.entry("<", List.of("<=")),
          Map.entry("<=", List.of("<")),
          Map.entry(">", List.of(">=")),
          Map.entry(">=", List.of(">")),
          Map.entry("+", List.of("-")),
          Map.entry("-", List.of("+")),
          Map.entry("&&", List.of("||")),
          Map.entry("||", List.of("&&")),
          Map.entry("&", List.of("|")),
          Map.entry("|", List.of("&")),
          Map.entry("<<", List.of(">>")),
          Map.entry(">>", List.of("<<")),
          Map.entry("!", List.of("")),
          Map.entry("~", List.of("")),
          Map.entry("'0", List.of("'1")),
          Map.entry("'1", List.of("'0")));

  private static final Pattern LITERAL = Pattern.compile("(\\d+)'([bdh])(\\w+)");
  private static final Pattern CONSTANT = Pattern.compile("(\\w+::)?[A-Z]\\w*");
  private static final Set<String> BINDS_NO_TIGHTER_THAN_OR = Set.of("||", "?", ":", ",");

  private final List<String> tokens;
  private final Set<Change> changes = new LinkedHashSet<>();

  private Mutations(List<String> tokens) {
    this.tokens = tokens;
  }

  static List<Change> of(Site site) {
    Mutations mutations = new Mutations(site.tokens());
    if (site.isRegister()) {
      mutations.add(0, site.tokens().size(), site.target());
    } else if (site.target().equals("if")) {
      mutations.add(0, site.tokens().size(), "1'b1");
    }
    mutations.changeEachToken();
    return new ArrayList<>(mutations.changes);
  }

  private void changeEachToken() {
    for (int at = 0; at < tokens.size(); at++) {
      String token = tokens.get(at);
      String next = at + 1 < tokens.size() ? tokens.get(at + 1) : "";
      Matcher literal = LITERAL.matcher(token);
      if (token.equals("[")) {
        // Ranges must be constant, so of all that is in brackets only a bit's number changes.
        int close = Site.closing(tokens, at);
        if (close == at + 2 && next.matches("\\d+")) {
          add(at + 1, close, Integer.toString(Math.abs(Integer.parseInt(next) - 1)));
        }
        at = close;
      } else if (literal.matches()) {
        changeLiteral(at, literal);
      } else if (CONSTANT.matcher(token).matches() && !next.equals("{") && !next.equals("[")) {
        add(at, at + 1, "(" + token + " + 1'b1)");
        add(at, at + 1, "(" + token + " - 1'b1)");
      } else if (token.equals("^") && at > 0 && tokens.get(at - 1).matches(".*[\\w)\\]}]")) {
        add(at, at + 1, "|");
      }
      for (String other : OPERATORS.getOrDefault(token, List.of())) {
        add(at, at + 1, other);
      }
      if (token.equals("&&") || token.equals("||")) {
        String neutral = token.equals("&&") ? "1'b1" : "1'b0";
        add(edgeOfOperand(at, -1) + 1, at, neutral);
        add(at + 1, edgeOfOperand(at, 1), neutral);
      }
    }
  }

  private void changeLiteral(int at, Matcher literal) {
    int radix = literal.group(2).equals("b") ? 2 : literal.group(2).equals("d") ? 10 : 16;
    BigInteger value = new BigInteger(literal.group(3).replace("_", ""), radix);
    BigInteger modulus = BigInteger.TWO.pow(Integer.parseInt(literal.group(1)));
    for (BigInteger other : List.of(value.add(BigInteger.ONE), value.subtract(BigInteger.ONE))) {
      add(
          at,
          at + 1,
          literal.group(1) + "'" + literal.group(2) + other.mod(modulus).toString(radix));
    }
  }

  /** The first token outside the operand on that side of a logical operator. */
  private int edgeOfOperand(int operator, int step) {
    int at = operator + step;
    for (int depth = 0; at >= 0 && at < tokens.size(); at += step) {
      String token = tokens.get(at);
      depth += step * Site.nesting(token);
      if (depth < 0
          || (depth == 0
              && (BINDS_NO_TIGHTER_THAN_OR.contains(token)
                  || token.equals(tokens.get(operator))))) {
        break;
      }
    }
    return at;
  }

  private void add(int from, int to, String replacement) {
    changes.add(new Change(from, to, replacement));
  }
}
