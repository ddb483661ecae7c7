package org.forebay.forecasting;

import java.util.List;

/**
 * A kind of day, and a state of a model's Markov chain.
 *
 * @param share of the days that were sorted into types
 * @param meanProfile their mean output in the clock hours 0 to 23
 */
public record DayType(String name, double share, List<Double> meanProfile) {
  public DayType {
    meanProfile = List.copyOf(meanProfile);
  }
}
