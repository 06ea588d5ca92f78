package lcdsim.cli.report;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
import java.io.IOException;
import java.io.StringWriter;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalLong;
import lcdsim.check.FoldedFinding;
import lcdsim.check.timing.Limits;
import lcdsim.check.timing.Margin;
import lcdsim.chip.Setting;
import lcdsim.io.Text;
import lcdsim.io.Units;
import lcdsim.session.Evidence;
import lcdsim.session.Report;
import lcdsim.vcd.Sampling;
import lcdsim.verdict.Outcome;
import lcdsim.verdict.Result;
import lcdsim.verdict.Verdict;
import lcdsim.verdict.Voltages;

/**
 * The JSON report, as docs/reference/reports.md defines it: an object, or an array for several
 * inputs.
 */
public final class JsonReport {
  private static final int FORMAT = 1;

  private final JsonGenerator json;

  private JsonReport(JsonGenerator json) {
    this.json = json;
  }

  public static String of(List<Result> results) throws IOException {
    StringWriter text = new StringWriter();
    try (JsonGenerator json = new JsonFactory().createGenerator(text)) {
      json.setPrettyPrinter(layout());
      new JsonReport(json).results(results);
    }
    return text + "\n";
  }

  private static DefaultPrettyPrinter layout() {
    DefaultIndenter lines = new DefaultIndenter("  ", "\n");
    return new DefaultPrettyPrinter(
            Separators.createDefaultInstance()
                .withObjectFieldValueSpacing(Separators.Spacing.AFTER)
                .withArrayEmptySeparator(""))
        .withObjectIndenter(lines)
        .withArrayIndenter(lines);
  }

  private void results(List<Result> results) throws IOException {
    if (results.size() == 1) {
      result(results.get(0));
      return;
    }
    json.writeStartArray();
    for (Result result : results) {
      result(result);
    }
    json.writeEndArray();
  }

  private void result(Result result) throws IOException {
    json.writeStartObject();
    json.writeNumberField("format", FORMAT);
    text("input", result.source());
    text("verdict", result.passed() ? "pass" : "fail");
    text(
        "outcome",
        (result instanceof Verdict verdict ? verdict.outcome().kind() : Outcome.Kind.FAIL).id());
    if (result instanceof Verdict verdict) {
      verdict(verdict);
    } else if (result instanceof Result.Unusable unusable) {
      json.writeStringField("error", Phrases.plainLines(unusable.message()));
    }
    json.writeEndObject();
  }

  private void verdict(Verdict verdict) throws IOException {
    Report report = verdict.report();
    text("chip", report.setup().chip().id());
    if (report.setup().chip().hasRevisions()) {
      text("revision", report.setup().chip().revision());
    }
    text("bus", report.setup().bus().id());
    display(report.display(), report.evidence());
    settings(verdict.settings());
    evidence(verdict);
    if (verdict.voltages().isPresent()) {
      voltages(verdict.voltages().get());
    }
    if (verdict.cause().isPresent()) {
      text("cause", verdict.cause().get().finding().rule());
    }
    findings(verdict);
    advice(verdict.advice());
    margins(report.margins());
    unchecked(report.unchecked());
    sampling(report.setup().sampling());
    json.writeArrayFieldStart("notes");
    for (String note : verdict.notes()) {
      json.writeString(Text.plain(note));
    }
    json.writeEndArray();
  }

  private void display(Report.Display display, Evidence evidence) throws IOException {
    json.writeObjectFieldStart("display");
    json.writeBooleanField("on", display.on());
    json.writeBooleanField("known", !evidence.setUp().leavesRegistersUnknown());
    json.writeNumberField("lines", display.lines());
    real("frame_hz", display.frameHz());
    real("vop", display.vop());
    json.writeEndObject();
  }

  private void settings(List<Setting> settings) throws IOException {
    json.writeArrayFieldStart("settings");
    for (Setting setting : settings) {
      json.writeStartObject();
      text("name", setting.kind().title());
      text("value", setting.words());
      text("instruction", setting.instruction());
      json.writeBooleanField("written", setting.written());
      json.writeEndObject();
    }
    json.writeEndArray();
  }

  private void evidence(Verdict verdict) throws IOException {
    Evidence evidence = verdict.report().evidence();
    json.writeObjectFieldStart("traffic");
    ifPresent("reset_ps", evidence.resetPs());
    json.writeNumberField("commands", evidence.traffic().commands());
    json.writeNumberField("listed", evidence.traffic().listed());
    json.writeNumberField("data", evidence.traffic().data());
    json.writeNumberField("reads", evidence.traffic().reads());
    if (verdict.needsEvidence()) {
      json.writeObjectFieldStart("edges");
      for (Map.Entry<String, Integer> pin : verdict.edges().get().byPin().entrySet()) {
        json.writeNumberField(pin.getKey(), pin.getValue());
      }
      json.writeEndObject();
    }
    json.writeEndObject();
    json.writeObjectFieldStart("picture");
    json.writeNumberField("on", evidence.pixels().on());
    json.writeNumberField("off", evidence.pixels().off());
    json.writeNumberField("unwritten", evidence.pixels().unwritten());
    json.writeEndObject();
  }

  private void voltages(Voltages voltages) throws IOException {
    json.writeObjectFieldStart("pixels");
    real("on_rms", voltages.onRms());
    real("off_rms", voltages.offRms());
    if (voltages.isDriven()) {
      real("ratio", voltages.onRms() / voltages.offRms());
    }
    real("worst_dc", voltages.worstDc());
    json.writeArrayFieldStart("probes");
    for (Voltages.Pixel probe : voltages.probes()) {
      json.writeStartObject();
      json.writeNumberField("seg", probe.seg());
      json.writeNumberField("com", probe.com());
      real("rms", probe.rms());
      real("dc", probe.dc());
      json.writeEndObject();
    }
    json.writeEndArray();
    json.writeEndObject();
  }

  private void findings(Verdict verdict) throws IOException {
    json.writeArrayFieldStart("findings");
    for (FoldedFinding finding : verdict.findings()) {
      json.writeStartObject();
      text("rule", finding.rule());
      text("severity", finding.severity().id());
      json.writeBooleanField("waived", verdict.policy().waives(finding));
      entry(finding);
      json.writeEndObject();
    }
    json.writeEndArray();
  }

  private void advice(List<FoldedFinding> advice) throws IOException {
    json.writeArrayFieldStart("advice");
    for (FoldedFinding entry : advice) {
      json.writeStartObject();
      text("rule", entry.rule());
      entry(entry);
      json.writeEndObject();
    }
    json.writeEndArray();
  }

  /** The fields that a finding and a piece of advice have in common. */
  private void entry(FoldedFinding finding) throws IOException {
    json.writeNumberField("count", finding.count());
    json.writeNumberField("first_ps", finding.firstPs());
    ifPresent("limit_ps", finding.limitPs());
    ifPresent("worst_ps", finding.worstPs());
    unlessEmpty("instruction", finding.instruction());
    unlessEmpty("location", finding.location());
    if (!finding.pins().isEmpty()) {
      json.writeArrayFieldStart("pins");
      for (String pin : finding.pins()) {
        json.writeString(pin);
      }
      json.writeEndArray();
    }
    unlessEmpty("caused_by", finding.cause().orElse(""));
    text("message", finding.message());
    text("hint", finding.hint());
  }

  private void unlessEmpty(String name, String text) throws IOException {
    if (!text.isEmpty()) {
      text(name, text);
    }
  }

  private void margins(List<Margin> margins) throws IOException {
    json.writeArrayFieldStart("margins");
    for (Margin margin : margins) {
      json.writeStartObject();
      text("rule", margin.bound().limit().symbol());
      text("what", margin.bound().limit().title());
      text("bound", margin.bound().isMaximum() ? "max" : "min");
      json.writeNumberField("limit_ps", margin.bound().ps());
      ifPresent("worst_ps", margin.worstPs());
      ifPresent("margin_ps", margin.marginPs());
      text("status", idOf(margin.status()));
      json.writeEndObject();
    }
    json.writeEndArray();
  }

  private void unchecked(List<Limits.Unchecked> items) throws IOException {
    json.writeArrayFieldStart("unchecked");
    for (Limits.Unchecked item : items) {
      json.writeStartObject();
      text("what", item.what());
      text("why", item.why());
      json.writeEndObject();
    }
    json.writeEndArray();
  }

  private void sampling(Sampling sampling) throws IOException {
    json.writeObjectFieldStart("sampling");
    json.writeNumberField("period_ps", sampling.periodPs());
    text("origin", idOf(sampling.origin()));
    json.writeEndObject();
  }

  private void text(String name, String text) throws IOException {
    json.writeStringField(name, Text.plain(text));
  }

  /** To six decimals, which hides rounding noise, and always with a point. */
  private void real(String name, double value) throws IOException {
    String digits = Units.trimmed(value, 6);
    json.writeFieldName(name);
    json.writeNumber(digits.contains(".") ? digits : digits + ".0");
  }

  private void ifPresent(String name, OptionalLong value) throws IOException {
    if (value.isPresent()) {
      json.writeNumberField(name, value.getAsLong());
    }
  }

  private static String idOf(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
