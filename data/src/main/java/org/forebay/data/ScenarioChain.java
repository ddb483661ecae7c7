package org.forebay.data;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.forebay.data.internal.cases.ChainFile;
import org.forebay.data.internal.cases.ChainWriter;

/**
 * A Markov chain of weather states, each with the outcomes of its day.
 *
 * <p>A first day with its own forecast is simply a state that no outcome leads back to.
 *
 * @param initial the index of the first day's state
 */
public record ScenarioChain(List<WeatherState> states, int initial) {
  private static final double SUM_TOLERANCE = 1e-6;

  public ScenarioChain {
    states = List.copyOf(states);
    Objects.checkIndex(initial, states.size());
    for (WeatherState state : states) {
      for (Outcome outcome : state.outcomes()) {
        if (outcome.next().length != states.size()) {
          throw new InputException(
              "An outcome of " + state.name() + " does not list every next state.",
              "Give one probability for each of the " + states.size() + " states.");
        }
      }
    }
  }

  /** Reads a chain file. Probabilities that add up to nearly 1 are scaled to do so. */
  public static ScenarioChain read(Path file) {
    return read(file, Progress.SILENT);
  }

  /** Reads a chain file, and warns of probabilities that were visibly off. */
  public static ScenarioChain read(Path file, Progress progress) {
    return ChainFile.read(file, progress);
  }

  /** Writes a file from which {@link #read} gives an equal chain. */
  public void write(Path file) {
    ChainWriter.write(this, file);
  }

  /** The chain of a river with no renewable beside it. */
  public static ScenarioChain none() {
    Outcome nothing = Outcome.of(1, new double[24], new double[] {1});
    return new ScenarioChain(List.of(new WeatherState("no renewable", List.of(nothing))), 0);
  }

  static void requireDistribution(double[] probabilities, String what) {
    double sum = Arrays.stream(probabilities).sum();
    if (!(Math.abs(sum - 1) <= SUM_TOLERANCE)
        || Arrays.stream(probabilities).anyMatch(p -> p < 0)) {
      throw new InputException(
          "The probabilities of " + what + " are " + Arrays.toString(probabilities) + ".",
          "Make them add up to 1, with none below 0.");
    }
  }
}
