package org.forebay.cli.internal.report;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** A JSON object that tells report.js what to draw. */
final class Spec {
  /** Numbers below this are written with seven digits, and the rest as whole numbers. */
  private static final double LARGE = 1e6;

  private final Map<String, Object> fields = new LinkedHashMap<>();

  /** Sets a field to a string, boolean, number, array of doubles, spec, or list of those. */
  Spec with(String name, Object value) {
    fields.put(name, value instanceof double[] numbers ? numbers.clone() : value);
    return this;
  }

  /** JSON that is safe inside a script element, which only a less-than sign could end. */
  String json() {
    StringWriter text = new StringWriter();
    try (JsonGenerator json = new JsonFactory().createGenerator(text)) {
      write(json, this);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return text.toString().replace("<", "\\u003c");
  }

  private static void write(JsonGenerator json, Object value) throws IOException {
    if (value instanceof Spec spec) {
      json.writeStartObject();
      for (Map.Entry<String, Object> field : spec.fields.entrySet()) {
        json.writeFieldName(field.getKey());
        write(json, field.getValue());
      }
      json.writeEndObject();
    } else if (value instanceof List<?> items) {
      json.writeStartArray();
      for (Object item : items) {
        write(json, item);
      }
      json.writeEndArray();
    } else if (value instanceof double[] numbers) {
      json.writeStartArray();
      for (double number : numbers) {
        writeNumber(json, number);
      }
      json.writeEndArray();
    } else if (value instanceof Number number) {
      writeNumber(json, number.doubleValue());
    } else if (value instanceof Boolean flag) {
      json.writeBoolean(flag);
    } else {
      json.writeString(value.toString());
    }
  }

  private static void writeNumber(JsonGenerator json, double number) throws IOException {
    if (!Double.isFinite(number)) {
      json.writeNull();
    } else if (Math.abs(number) >= LARGE || number == Math.rint(number)) {
      json.writeNumber(Math.round(number));
    } else {
      json.writeNumber((float) number);
    }
  }
}
