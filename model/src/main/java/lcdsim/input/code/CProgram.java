package lcdsim.input.code;

import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import lcdsim.input.code.COutline.Table;

/** One run of a file's init code for one target: its global state, and the limits on its work. */
final class CProgram {
  private static final int MAX_WORK = 20_000_000;
  private static final int MAX_ELEMENTS = 1_000_000;
  private static final int MAX_DEPTH = 48;

  /** Ends the run at {@code while (1);}. */
  static final class Halt extends RuntimeException {
    private static final long serialVersionUID = 1L;
  }

  final COutline outline;
  final CallNames names;
  final NameUses uses;
  final Target target;
  final int dataBits;
  final EvaluationOrder order = new EvaluationOrder();
  final Map<String, CVariable> globals = new HashMap<>();

  /** What each {@code static} declaration in a function declares, by its first token. */
  final IdentityHashMap<CToken, Map<String, CVariable>> statics = new IdentityHashMap<>();

  /** The types that were used and have no definition at hand. */
  final Set<String> missingTypes = new LinkedHashSet<>();

  private long work;
  private long elements;
  private int depth;

  CProgram(COutline outline, CallNames names, NameUses uses, Target target, int dataBits) {
    this.outline = outline;
    this.names = names;
    this.uses = uses;
    this.target = target;
    this.dataBits = dataBits;
  }

  /** Runs those functions and arrays, or the code outside any function if there are none. */
  void run(List<String> entries, StepRecorder recorder, UnknownCode unknown) {
    CallRouter calls = new CallRouter(this, recorder, unknown);
    try {
      declareGlobals(entries.isEmpty() ? outline.headerDeclarations() : outline.declarations);
      if (entries.isEmpty()) {
        new CStatements(calls, globals).run(outline.looseCode, outline.looseCode.get(0));
      } else {
        globalsOf(uses.changedBefore(entries)).forEach(CVariable::forgetAsChangedElsewhere);
      }
      for (String name : entries) {
        CFunction function = outline.functions.get(name);
        Table table = outline.tables.get(name);
        if (function != null) {
          calls.follow(function, List.of(), function.name());
        } else if (table != null) {
          calls.send(table);
        }
      }
    } catch (Halt halt) {
      // The steps so far are all that the code does.
    }
  }

  /** Forgets the globals that the function may change, since it is not followed. */
  void forgetChangesBy(CFunction function) {
    globalsOf(uses.changedBy(function)).forEach(CVariable::forget);
  }

  void enter(CToken statement) {
    if (depth == MAX_DEPTH) {
      throw statement.error("calls and blocks nest deeper than the limit of " + MAX_DEPTH);
    }
    depth++;
  }

  void leave() {
    depth--;
  }

  void allocate(long length, CToken name) {
    if (length < 0 || length > MAX_ELEMENTS - elements) {
      throw name.error("the arrays are over the limit of " + MAX_ELEMENTS + " elements");
    }
    elements += length;
  }

  /** Counts the tokens that are run, so that an endless loop is noticed. */
  void spend(int tokens, CToken place) {
    work += tokens;
    if (work > MAX_WORK) {
      throw place.error("the code does not end");
    }
  }

  private void declareGlobals(List<List<CToken>> declarations) {
    CallRouter calls = new CallRouter(this, new StepRecorder(), UnknownCode.REFUSED);
    for (List<CToken> declaration : declarations) {
      try {
        CDeclaration.read(declaration, globals, new CStatements(calls, globals));
      } catch (Refusal unreadable) {
        // Its names stay unknown, which shows only if the init code needs them.
      }
      order.backTo(0);
    }
  }

  private Stream<CVariable> globalsOf(Set<String> words) {
    return words.stream().map(globals::get).filter(Objects::nonNull);
  }
}
