package org.forebay.forecasting;

import java.util.OptionalInt;
import org.forebay.data.InputException;

/** The size of a fitted scenario chain. Start from {@link #defaults} and change what you need. */
public final class ScenarioOptions {
  private static final int MAX_OUTCOMES = 1024;
  private static final int MAX_DAY_TYPES = 8;
  private static final int MAX_ORDER = 3;

  private final long seed;
  private final int outcomes;
  private final int firstDayOutcomes;
  private final OptionalInt dayTypes;
  private final OptionalInt order;

  private ScenarioOptions(
      long seed, int outcomes, int firstDayOutcomes, OptionalInt dayTypes, OptionalInt order) {
    this.seed = seed;
    this.outcomes = outcomes;
    this.firstDayOutcomes = firstDayOutcomes;
    this.dayTypes = dayTypes;
    this.order = order;
  }

  /** Seed 1, 8 outcomes a state and 32 on the first day; types and order to suit the history. */
  public static ScenarioOptions defaults() {
    return new ScenarioOptions(1, 8, 32, OptionalInt.empty(), OptionalInt.empty());
  }

  public long seed() {
    return seed;
  }

  /** The most outcomes of a state after the first day. The solver takes eight at a time. */
  public int outcomes() {
    return outcomes;
  }

  /** The most outcomes of the first day, which decide the commitment. */
  public int firstDayOutcomes() {
    return firstDayOutcomes;
  }

  /** The most day types; empty to choose from the length of the history. */
  public OptionalInt dayTypes() {
    return dayTypes;
  }

  /** How many past days make a state when there is no forecast; empty to choose 1 or 2. */
  public OptionalInt order() {
    return order;
  }

  public ScenarioOptions withSeed(long value) {
    return new ScenarioOptions(value, outcomes, firstDayOutcomes, dayTypes, order);
  }

  public ScenarioOptions withOutcomes(int count) {
    int checked = upTo(MAX_OUTCOMES, "outcomes", count);
    return new ScenarioOptions(seed, checked, firstDayOutcomes, dayTypes, order);
  }

  public ScenarioOptions withFirstDayOutcomes(int count) {
    int checked = upTo(MAX_OUTCOMES, "first-day outcomes", count);
    return new ScenarioOptions(seed, outcomes, checked, dayTypes, order);
  }

  public ScenarioOptions withDayTypes(int count) {
    OptionalInt checked = OptionalInt.of(upTo(MAX_DAY_TYPES, "day types", count));
    return new ScenarioOptions(seed, outcomes, firstDayOutcomes, checked, order);
  }

  public ScenarioOptions withOrder(int days) {
    OptionalInt checked = OptionalInt.of(upTo(MAX_ORDER, "days of memory", days));
    return new ScenarioOptions(seed, outcomes, firstDayOutcomes, dayTypes, checked);
  }

  private static int upTo(int most, String what, int count) {
    if (count < 1 || count > most) {
      throw new InputException(
          "Cannot fit scenarios with " + count + " " + what + ".",
          "Give a number from 1 to " + most + ".");
    }
    return count;
  }
}
