package lcdsim.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** A JSON value: maps, lists, strings, booleans, longs and doubles. */
record Json(Object value) {
  static Json parse(String text) throws IOException {
    try (JsonParser parser = new JsonFactory().createParser(text)) {
      parser.nextToken();
      Json json = new Json(read(parser));
      assertThat(parser.nextToken()).as("what follows the value").isNull();
      return json;
    }
  }

  @SuppressWarnings("unchecked")
  Map<String, Object> fields() {
    return (Map<String, Object>) value;
  }

  Json get(String field) {
    assertThat(fields()).containsKey(field);
    return new Json(fields().get(field));
  }

  double number(String field) {
    return ((Number) get(field).value).doubleValue();
  }

  List<Json> items() {
    return ((List<?>) value).stream().map(Json::new).toList();
  }

  /** That field of each item. */
  List<Object> each(String field) {
    return items().stream().map(item -> item.get(field).value).toList();
  }

  Json withRule(String rule) {
    assertThat(each("rule")).contains(rule);
    return items().get(each("rule").indexOf(rule));
  }

  private static Object read(JsonParser parser) throws IOException {
    return switch (parser.currentToken()) {
      case START_OBJECT -> {
        Map<String, Object> fields = new LinkedHashMap<>();
        for (String name = parser.nextFieldName(); name != null; name = parser.nextFieldName()) {
          parser.nextToken();
          fields.put(name, read(parser));
        }
        yield fields;
      }
      case START_ARRAY -> {
        List<Object> items = new ArrayList<>();
        while (parser.nextToken() != JsonToken.END_ARRAY) {
          items.add(read(parser));
        }
        yield items;
      }
      case VALUE_NUMBER_INT -> parser.getLongValue();
      case VALUE_NUMBER_FLOAT -> parser.getDoubleValue();
      case VALUE_TRUE, VALUE_FALSE -> parser.getBooleanValue();
      default -> parser.getText();
    };
  }
}
