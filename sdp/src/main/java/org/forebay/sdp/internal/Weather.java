package org.forebay.sdp.internal;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.forebay.data.Horizon;
import org.forebay.data.Outcome;
import org.forebay.data.ScenarioChain;

/** A scenario chain as the days of one horizon meet it. */
public final class Weather {
  private static final Comparator<Outcome> BY_ENERGY = Comparator.comparingDouble(Weather::energy);

  private final ScenarioChain chain;
  private final List<List<Outcome>> possible;
  private final double[][] stateOdds;

  public Weather(ScenarioChain chain, int days) {
    this.chain = chain;
    possible =
        chain.states().stream()
            .map(
                state ->
                    state.outcomes().stream().filter(outcome -> outcome.probability() > 0).toList())
            .toList();
    stateOdds = new double[days][chain.states().size()];
    stateOdds[0][chain.initial()] = 1;
    for (int day = 1; day < days; day++) {
      for (int state : statesOn(day - 1)) {
        double[] next = mean(state).next();
        for (int k = 0; k < next.length; k++) {
          // Never let a possible state underflow to impossible.
          stateOdds[day][k] +=
              next[k] > 0 ? Math.max(stateOdds[day - 1][state] * next[k], Double.MIN_NORMAL) : 0;
        }
      }
    }
  }

  public ScenarioChain chain() {
    return chain;
  }

  public int days() {
    return stateOdds.length;
  }

  public String nameOf(int state) {
    return chain.states().get(state).name();
  }

  /** The states that a day can begin in. */
  public int[] statesOn(int day) {
    return IntStream.range(0, possible.size()).filter(state -> stateOdds[day][state] > 0).toArray();
  }

  /** The probability that a day begins in a state, as seen from the start. */
  public double odds(int day, int state) {
    return stateOdds[day][state];
  }

  /** A state's outcomes, without those that cannot happen. */
  public List<Outcome> outcomes(int state) {
    return possible.get(state);
  }

  /** Whether every day has just one outcome. */
  public boolean isCertain() {
    return IntStream.range(0, stateOdds.length).allMatch(day -> outcomesOn(day).count() == 1);
  }

  public int mostOutcomesOn(int day) {
    return Arrays.stream(statesOn(day)).map(state -> outcomes(state).size()).max().orElseThrow();
  }

  /** A state's outcomes merged into one that is certain. */
  public Outcome mean(int state) {
    double[] next = new double[possible.size()];
    for (Outcome outcome : outcomes(state)) {
      double[] odds = outcome.next();
      Arrays.setAll(next, k -> next[k] + outcome.probability() * odds[k]);
    }
    double total = Arrays.stream(next).sum();
    return Outcome.of(
        1,
        chain.states().get(state).meanProfileMw(),
        Arrays.stream(next).map(odds -> odds / total).toArray());
  }

  /** The same for a day that begins in each state with these odds. */
  public Outcome mean(double[] odds) {
    double[] mw = new double[24];
    double[] next = new double[odds.length];
    for (int state = 0; state < odds.length; state++) {
      double weight = odds[state];
      if (weight > 0) {
        Outcome mean = mean(state);
        double[] after = mean.next();
        Arrays.setAll(mw, hour -> mw[hour] + weight * mean.renewableMw(hour));
        Arrays.setAll(next, k -> next[k] + weight * after[k]);
      }
    }
    return Outcome.of(1, mw, next);
  }

  /** The output to expect in each hour of the horizon, as seen from its start. */
  public double[] expectedMw(Horizon horizon) {
    return overHours(horizon, day -> mean(stateOdds[day]).profileMw());
  }

  /** The output if every day brought the least energy that it can. */
  public double[] leastMw(Horizon horizon) {
    return overHours(horizon, day -> outcomesOn(day).min(BY_ENERGY).orElseThrow().profileMw());
  }

  /** The output if every day brought the most energy that it can. */
  public double[] mostMw(Horizon horizon) {
    return overHours(horizon, day -> outcomesOn(day).max(BY_ENERGY).orElseThrow().profileMw());
  }

  /** By how many MWh a day's energy can miss what was expected when it was committed. */
  public double surpriseMwh(int day) {
    double most = 0;
    for (int state : statesOn(day)) {
      double expected = energy(mean(state));
      for (Outcome outcome : outcomes(state)) {
        most = Math.max(most, Math.abs(energy(outcome) - expected));
      }
    }
    return most;
  }

  private Stream<Outcome> outcomesOn(int day) {
    return Arrays.stream(statesOn(day)).mapToObj(this::outcomes).flatMap(List::stream);
  }

  private static double energy(Outcome outcome) {
    return Arrays.stream(outcome.profileMw()).sum();
  }

  private static double[] overHours(Horizon horizon, IntFunction<double[]> profileOfDay) {
    double[] mw = new double[horizon.hours()];
    for (int day = 0; day < horizon.days(); day++) {
      double[] profile = profileOfDay.apply(day);
      for (int hour = horizon.firstHour(day); hour < horizon.firstHour(day + 1); hour++) {
        mw[hour] = profile[horizon.clockHour(hour)];
      }
    }
    return mw;
  }
}
