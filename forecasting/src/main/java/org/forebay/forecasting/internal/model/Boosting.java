package org.forebay.forecasting.internal.model;

import static org.forebay.forecasting.internal.Profiles.HOURS;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.forebay.data.Progress;
import org.forebay.forecasting.internal.Cancellation;
import org.forebay.forecasting.internal.Distribution;
import org.forebay.forecasting.internal.Profiles;
import org.forebay.forecasting.internal.analogue.AnalogueModel;
import org.forebay.forecasting.internal.analogue.Outlook;
import org.forebay.forecasting.internal.history.Season;
import smile.base.cart.InternalNode;
import smile.base.cart.Loss;
import smile.base.cart.RegressionNode;
import smile.data.DataFrame;
import smile.data.Tuple;
import smile.data.formula.Formula;
import smile.regression.GradientTreeBoost;

/**
 * Smile's quantile boosting of the analogue model's errors, with one sum of trees for each decile.
 * The trees are copied out of Smile, which can only save them by Java serialisation.
 */
public record Boosting(List<List<Tree>> deciles) {
  /** Besides the signs: the hour's expected share, the day's, the hour, and its envelope. */
  static final int OWN_INPUTS = 4;

  static final Boosting NONE = new Boosting(List.of());

  private static final double SHARE_OF_THE_BLEND = 0.5;
  private static final int ROWS = 8000;
  private static final int TREES = 40;
  private static final int LEAVES = 6;
  private static final int FEWEST_ROWS_IN_A_LEAF = 100;
  private static final double SHRINKAGE = 0.1;

  public sealed interface Tree {
    double at(double[] row);
  }

  record Leaf(double value) implements Tree {
    @Override
    public double at(double[] row) {
      return value;
    }
  }

  record Fork(int input, double threshold, Tree atMost, Tree above) implements Tree {
    @Override
    public double at(double[] row) {
      return (row[input] <= threshold ? atMost : above).at(row);
    }
  }

  /**
   * Learns from hours drawn in proportion to their envelope, but not on the days that calibrate.
   */
  static Boosting fit(AnalogueModel model, Season season, long seed, Progress progress) {
    List<AnalogueModel.Expectation> days = model.past();
    Set<LocalDate> heldOut =
        Calibration.trials(model, true).stream()
            .map(AnalogueModel.Expectation::date)
            .collect(Collectors.toSet());
    double total =
        days.stream()
            .filter(day -> !heldOut.contains(day.date()))
            .mapToDouble(day -> Profiles.sum(season.envelope(day.date())))
            .sum();
    SplittableRandom random = new SplittableRandom(seed);
    List<double[]> rows = new ArrayList<>();
    for (int day = 0; day < days.size(); day++) {
      double[] envelope = season.envelope(days.get(day).date());
      for (int hour = 0; hour < HOURS && !heldOut.contains(days.get(day).date()); hour++) {
        if (random.nextDouble() * total < ROWS * envelope[hour]) {
          double[] inputs = inputs(days.get(day), envelope, hour);
          double[] row = Arrays.copyOf(inputs, inputs.length + 1);
          row[inputs.length] = model.error(day)[hour];
          rows.add(row);
        }
      }
    }
    List<List<Tree>> deciles = new ArrayList<>();
    for (int i = 0;
        i < Distribution.DECILES && rows.size() >= LEAVES * FEWEST_ROWS_IN_A_LEAF;
        i++) {
      Cancellation.check();
      deciles.add(boost(rows.toArray(double[][]::new), Distribution.level(i)));
      progress.advanced("Boosting", i + 1L, Distribution.DECILES);
    }
    return new Boosting(deciles);
  }

  public boolean isEmpty() {
    return deciles.isEmpty();
  }

  /** Moves each decile towards the boosted one, and the values between them in proportion. */
  Outlook blend(Outlook analogues, AnalogueModel.Expectation day, double[] envelope, double limit) {
    if (isEmpty()) {
      return analogues;
    }
    return analogues.corrected(
        (hour, values) -> {
          double[] gaps = predict(day, envelope, hour);
          Profiles.add(gaps, -1, values.deciles());
          return (value, probability) -> {
            double place = Math.max(0, Math.min(gaps.length - 1, probability * 10 - 1));
            int below = Math.min((int) place, gaps.length - 2);
            return SHARE_OF_THE_BLEND
                * (gaps[below] + (place - below) * (gaps[below + 1] - gaps[below]));
          };
        },
        limit);
  }

  /** An hour's deciles in the series' own unit, ascending. */
  private double[] predict(AnalogueModel.Expectation day, double[] envelope, int hour) {
    double[] row = inputs(day, envelope, hour);
    return deciles.stream()
        .mapToDouble(trees -> envelope[hour] * (day.shares()[hour] + sum(trees, row)))
        .sorted()
        .toArray();
  }

  private static double sum(List<Tree> trees, double[] row) {
    double sum = 0;
    for (Tree tree : trees) {
      sum += tree.at(row);
    }
    return sum;
  }

  private static double[] inputs(AnalogueModel.Expectation day, double[] envelope, int hour) {
    double[] own = {day.shares()[hour], Profiles.sum(day.shares()), hour, envelope[hour]};
    return DoubleStream.concat(Arrays.stream(own), Arrays.stream(day.signs())).toArray();
  }

  /** The last column is the target. */
  public static List<Tree> boost(double[][] rows, double level) {
    DataFrame frame = DataFrame.of(rows);
    GradientTreeBoost boosted =
        GradientTreeBoost.fit(
            Formula.lhs(frame.names()[rows[0].length - 1]),
            frame,
            Loss.quantile(level),
            TREES,
            LEAVES,
            LEAVES,
            FEWEST_ROWS_IN_A_LEAF,
            SHRINKAGE,
            1);
    List<Tree> trees = new ArrayList<>();
    Arrays.stream(boosted.trees()).forEach(tree -> trees.add(copy(tree.root(), frame)));
    trees.add(new Leaf(boosted.predict(frame.get(0)) - sum(trees, rows[0])));
    return trees;
  }

  private static Tree copy(smile.base.cart.Node node, DataFrame frame) {
    if (!(node instanceof InternalNode fork)) {
      return new Leaf(SHRINKAGE * ((RegressionNode) node).output());
    }
    // Smile hides a fork's threshold, so it is found by bisection.
    double[] probe = new double[frame.ncol()];
    double low = -Float.MAX_VALUE;
    double high = Float.MAX_VALUE;
    for (double middle = 0; low < middle && middle < high; middle = (low + high) / 2) {
      probe[fork.feature()] = middle;
      if (fork.branch(Tuple.of(probe, frame.schema()))) {
        low = middle;
      } else {
        high = middle;
      }
    }
    return new Fork(
        fork.feature(), low, copy(fork.trueChild(), frame), copy(fork.falseChild(), frame));
  }
}
