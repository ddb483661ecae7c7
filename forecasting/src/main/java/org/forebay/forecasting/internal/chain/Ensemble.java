package org.forebay.forecasting.internal.chain;

import static org.forebay.forecasting.internal.Profiles.HOURS;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.forebay.data.Outcome;
import org.forebay.forecasting.internal.Cancellation;
import org.forebay.forecasting.internal.Profiles;

/**
 * Many possible days, to be reduced to a few outcomes.
 *
 * <p>The best commitment for an hour is near a quantile of its output, and cluster centres would
 * pull every quantile towards the mean. So each hour's distribution is cut into slices of equal
 * probability, and each outcome takes the mean of one slice. Which one it takes follows the rank,
 * in that hour, of a real day that stands for a group of similar days; that makes it a whole day.
 */
public final class Ensemble {
  private final double[][] profiles;

  /** For each hour, the days from the least output to the most. */
  private final int[][] ranking = new int[HOURS][];

  public Ensemble(List<double[]> days) {
    this.profiles = days.toArray(double[][]::new);
    Arrays.setAll(ranking, hour -> Profiles.ascending(column(profiles, hour)));
  }

  /**
   * Makes at most {@code count} outcomes.
   *
   * @param weights of each day, in any scale
   * @param next for each day, the probabilities of the states that follow it
   */
  public List<Outcome> reduce(double[] weights, List<double[]> next, int count) {
    Cancellation.check();
    int size = (int) Math.min(count, Arrays.stream(weights).filter(weight -> weight > 0).count());
    List<Group> groups = Group.of(profiles, weights).divide(size);
    double[][] typical = groups.stream().map(Group::typicalDay).toArray(double[][]::new);
    double[][] means = groups.stream().map(group -> group.mean(profiles)).toArray(double[][]::new);
    double[][] outcomes = new double[size][HOURS];
    for (int hour = 0; hour < HOURS; hour++) {
      double[] slices = sliceMeans(hour, weights, size);
      int[] order = ascending(column(typical, hour), column(means, hour));
      for (int rank = 0; rank < size; rank++) {
        outcomes[order[rank]][hour] = slices[rank];
      }
    }
    double[][] following = next.toArray(double[][]::new);
    return merged(outcomes, groups.stream().map(group -> group.mean(following)).toList());
  }

  private double[] sliceMeans(int hour, double[] weights, int slices) {
    double width = Profiles.sum(weights) / slices;
    double[] means = new double[slices];
    int slice = 0;
    double filled = 0;
    for (int day : ranking[hour]) {
      double left = weights[day];
      while (left > 0) {
        double taken = slice == slices - 1 ? left : Math.min(left, width - filled);
        if (taken > 0) {
          // A running mean is exact for equal values, so full power never rounds above capacity.
          filled += taken;
          means[slice] += (profiles[day][hour] - means[slice]) * (taken / filled);
          left -= taken;
        }
        if (left > 0) {
          slice++;
          filled = 0;
        }
      }
    }
    return means;
  }

  /** Outcomes with equal profiles become one, and the least energy comes first. */
  private static List<Outcome> merged(double[][] profiles, List<double[]> next) {
    int[] order = Profiles.ascending(Arrays.stream(profiles).mapToDouble(Profiles::sum).toArray());
    boolean[] taken = new boolean[order.length];
    List<Outcome> outcomes = new ArrayList<>();
    for (int first : order) {
      if (taken[first]) {
        continue;
      }
      int[] equal =
          Arrays.stream(order).filter(i -> Arrays.equals(profiles[i], profiles[first])).toArray();
      double[] mixed = new double[next.get(first).length];
      for (int i : equal) {
        taken[i] = true;
        Profiles.add(mixed, 1.0 / equal.length, next.get(i));
      }
      outcomes.add(Outcome.of((double) equal.length / order.length, profiles[first], mixed));
    }
    return outcomes;
  }

  private static int[] ascending(double[] keys, double[] tieBreaks) {
    int[] first = Profiles.ascending(tieBreaks);
    int[] second = Profiles.ascending(Arrays.stream(first).mapToDouble(i -> keys[i]).toArray());
    return Arrays.stream(second).map(i -> first[i]).toArray();
  }

  private static double[] column(double[][] rows, int hour) {
    return Arrays.stream(rows).mapToDouble(row -> row[hour]).toArray();
  }
}
