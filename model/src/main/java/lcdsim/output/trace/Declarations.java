package lcdsim.output.trace;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import lcdsim.io.Glob;
import lcdsim.vcd.write.Variable;
import lcdsim.vcd.write.WaveformWriter;
import org.jspecify.annotations.Nullable;

/** Declares the variables that the user's globs let through, and remembers them by name. */
final class Declarations {
  private final WaveformWriter writer;
  private final List<String> globs;
  private final Map<String, Variable> byName = new HashMap<>();
  private final List<Curve> curves = new ArrayList<>();
  private String prefix = "";

  Declarations(WaveformWriter writer, List<String> globs) {
    this.writer = writer;
    this.globs = globs;
  }

  WaveformWriter writer() {
    return writer;
  }

  /** Later names are those of a scope within the root. */
  void enterScope(String name) {
    writer.enterScope(name);
    prefix = name + ".";
  }

  @Nullable Variable wire(String name, int width) {
    return wanted(name) ? remember(name, writer.wire(name, width)) : null;
  }

  @Nullable Variable integer(String name) {
    return wanted(name) ? remember(name, writer.integer(name)) : null;
  }

  @Nullable Variable real(String name) {
    return wanted(name) ? remember(name, writer.real(name)) : null;
  }

  /** For a signal that the user asked for by other means than a glob. */
  Variable realInAnyCase(String name) {
    return remember(name, writer.real(name));
  }

  @Nullable Variable find(String name) {
    return byName.get(name);
  }

  @Nullable Variable findInScope(String name) {
    return byName.get(prefix + name);
  }

  /** Has the save file draw that variable. */
  Curve curve(Variable volts) {
    Curve curve = new Curve(volts);
    curves.add(curve);
    return curve;
  }

  List<Curve> curves() {
    return curves;
  }

  boolean isEmpty() {
    return byName.isEmpty();
  }

  static void set(@Nullable Variable variable, long value) {
    if (variable != null) {
      variable.set(value);
    }
  }

  static void set(@Nullable Variable variable, boolean high) {
    set(variable, high ? 1 : 0);
  }

  static void setReal(@Nullable Variable variable, double value) {
    if (variable != null) {
      variable.setReal(value);
    }
  }

  private boolean wanted(String name) {
    for (String glob : globs) {
      if (Glob.matches(glob, prefix + name)) {
        return true;
      }
    }
    return globs.isEmpty();
  }

  private Variable remember(String name, Variable variable) {
    byName.put(prefix + name, variable);
    return variable;
  }
}
