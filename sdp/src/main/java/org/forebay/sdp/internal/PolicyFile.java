package org.forebay.sdp.internal;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.stream.IntStream;
import org.forebay.data.internal.output.ResultFolder;
import org.forebay.nlp.internal.hydro.Basin;
import org.forebay.nlp.internal.hydro.Box;
import org.forebay.nlp.internal.hydro.Site;

/** Writes {@code policy.json}: every value function, to the last bit. */
public record PolicyFile(ValueFunctions values) implements ResultFolder.Fields {
  private static final int FORMAT = 1;

  @Override
  public void writeTo(JsonGenerator json) throws IOException {
    Basin basin = values.basin();
    json.writeNumberField("format", FORMAT);
    json.writeStringField("name", basin.source().name());
    json.writeStringField("timezone", basin.source().zone().getId());
    json.writeStringField("currency", basin.source().currency());
    json.writeArrayFieldStart("lakes");
    for (Site lake : basin.lakes()) {
      json.writeString(lake.plant().name());
    }
    json.writeEndArray();
    json.writeArrayFieldStart("nodes");
    for (double[] node : values.surface(0, values.weather().chain().initial()).nodes()) {
      json.writeArray(node, 0, node.length);
    }
    json.writeEndArray();
    json.writeArrayFieldStart("days");
    for (int day = 0; day < values.days(); day++) {
      writeDay(json, day);
    }
    json.writeEndArray();
  }

  private void writeDay(JsonGenerator json, int day) throws IOException {
    Box box = values.box(day);
    json.writeStartObject();
    json.writeStringField("date", values.basin().horizon().date(day).toString());
    writeNumbers(
        json, "low_hm3", IntStream.range(0, box.dimensions()).mapToDouble(box::low).toArray());
    writeNumbers(
        json, "high_hm3", IntStream.range(0, box.dimensions()).mapToDouble(box::high).toArray());
    json.writeObjectFieldStart("coefficients");
    for (int state : values.weather().statesOn(day)) {
      writeNumbers(json, values.weather().nameOf(state), values.surface(day, state).coefficients());
    }
    json.writeEndObject();
    json.writeEndObject();
  }

  private static void writeNumbers(JsonGenerator json, String name, double[] numbers)
      throws IOException {
    json.writeFieldName(name);
    json.writeArray(numbers, 0, numbers.length);
  }
}
