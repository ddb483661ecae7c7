package org.forebay.forecasting.internal.daytype;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.forebay.forecasting.DayType;
import org.forebay.forecasting.internal.Profiles;
import org.forebay.forecasting.internal.history.Days;
import org.forebay.forecasting.markov.MarkovChain;

/**
 * Past days sorted into types.
 *
 * @param types of each of the dates
 */
public record TypedDays(
    List<String> names, List<LocalDate> dates, List<Integer> types, MarkovChain chain) {

  /** With the likeliest chain of that order. */
  public static TypedDays of(
      List<String> names, List<LocalDate> dates, List<Integer> types, int order) {
    return new TypedDays(
        names,
        dates,
        types,
        MarkovChain.fit(Days.calendar(dates, types::get), names.size(), order));
  }

  public List<DayType> describe(Days actual) {
    List<DayType> described = new ArrayList<>();
    for (int type = 0; type < names.size(); type++) {
      int wanted = type;
      List<double[]> days =
          IntStream.range(0, dates.size())
              .filter(i -> types.get(i) == wanted)
              .mapToObj(i -> actual.on(dates.get(i)))
              .toList();
      described.add(
          new DayType(
              (type + 1) + ": " + names.get(type),
              (double) days.size() / dates.size(),
              Arrays.stream(Profiles.mean(days)).boxed().toList()));
    }
    return described;
  }
}
