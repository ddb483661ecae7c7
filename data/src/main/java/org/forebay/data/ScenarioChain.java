package org.forebay.data;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;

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
