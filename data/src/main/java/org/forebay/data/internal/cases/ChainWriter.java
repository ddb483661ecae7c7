package org.forebay.data.internal.cases;

import com.fasterxml.jackson.core.io.JsonStringEncoder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.StringJoiner;
import java.util.UUID;
import org.forebay.data.InputException;
import org.forebay.data.Outcome;
import org.forebay.data.Place;
import org.forebay.data.ScenarioChain;

/** Writes a scenario chain with one outcome on each line, so that people can read and edit it. */
public final class ChainWriter {
  private ChainWriter() {}

  /** Replaces the file whole or not at all. */
  public static void write(ScenarioChain chain, Path file) {
    String json = json(chain);
    Path draft = file.resolveSibling("." + UUID.randomUUID() + ".tmp");
    try {
      try {
        Files.createDirectories(draft.toAbsolutePath().resolveSibling(""));
        Files.writeString(draft, json);
        Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
      } finally {
        Files.deleteIfExists(draft);
      }
    } catch (IOException e) {
      throw new InputException(
          new Place(file.toString(), 0),
          "The file cannot be written: " + e.getMessage() + ".",
          "Choose a place that you can write to, with room on its disk.");
    }
  }

  public static String json(ScenarioChain chain) {
    List<String> names = chain.states().stream().map(state -> quoted(state.name())).toList();
    if (new HashSet<>(names).size() < names.size()) {
      throw new InputException(
          "Some of the states " + names + " share a name.", "Give each state its own.");
    }
    StringJoiner states = new StringJoiner(",\n");
    for (int state = 0; state < names.size(); state++) {
      StringJoiner outcomes = new StringJoiner(",\n");
      chain.states().get(state).outcomes().forEach(outcome -> outcomes.add(line(outcome, names)));
      states.add("  {\"name\": " + names.get(state) + ", \"outcomes\": [\n" + outcomes + "\n  ]}");
    }
    return "{\"format\": "
        + ChainFile.FORMAT
        + ", \"initial\": "
        + names.get(chain.initial())
        + ", \"states\": [\n"
        + states
        + "\n]}\n";
  }

  private static String line(Outcome outcome, List<String> names) {
    StringJoiner next = new StringJoiner(", ", "{", "}");
    double[] probabilities = outcome.next();
    for (int state = 0; state < probabilities.length; state++) {
      if (probabilities[state] != 0) {
        next.add(names.get(state) + ": " + probabilities[state]);
      }
    }
    return "    {\"probability\": "
        + outcome.probability()
        + ", \"profile\": "
        + Arrays.toString(outcome.profileMw())
        + ", \"next\": "
        + next
        + "}";
  }

  private static String quoted(String text) {
    return '"' + new String(JsonStringEncoder.getInstance().quoteAsString(text)) + '"';
  }
}
