package org.forebay.rivers;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.forebay.data.Curve;
import org.forebay.data.EndValue;
import org.forebay.data.Horizon;
import org.forebay.data.Outflow;
import org.forebay.data.Plant;
import org.forebay.data.Reservoir;
import org.forebay.data.River;
import org.forebay.data.Series;
import org.forebay.data.Turbine;

/** Draws a tree of plants, each sized to the water that reaches it. */
final class RandomRiver {
  /** The mean price per MWh that end values are in proportion to. */
  static final double PRICE = 40;

  private final Dice dice;
  private final Horizon horizon;

  RandomRiver(Dice dice, Horizon horizon) {
    this.dice = dice;
    this.horizon = horizon;
  }

  River draw(int count) {
    int[] below = new int[count];
    double[] head = new double[count];
    double[] headToSea = new double[count + 1];
    for (int i = count - 1; i >= 0; i--) {
      below[i] = i == count - 1 || dice.chance(0.7) ? i + 1 : dice.from(i + 1, count - 1);
      head[i] = dice.magnitude(15, 300);
      headToSea[i] = head[i] + headToSea[below[i]];
    }
    double size = dice.magnitude(3, 3000);
    double wetness =
        dice.chance(0.15) ? dice.between(2, 5) : dice.chance(0.1) ? 0 : dice.between(0.3, 1.3);
    double[] meanFlow = new double[count + 1];
    List<Plant> plants = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      double local =
          size
              * (meanFlow[i] == 0
                  ? dice.between(0.3, 1)
                  : dice.chance(0.5) ? 0 : dice.between(0, 0.3));
      meanFlow[i] += local;
      meanFlow[below[i]] += meanFlow[i];
      Plant plant =
          works("Plant " + (i + 1), meanFlow[i], head[i], headToSea[i])
              .withInflow(dice.daily(horizon, wetness * local, 0.05))
              .withTailwater(
                  dice.chance(0.3)
                      ? Curve.constant(0)
                      : rising(0, 8 * meanFlow[i], 0, dice.between(0.02, 0.25) * head[i]))
              .withOutflow(rules(meanFlow[i], wetness));
      plants.add(
          below[i] == count
              ? plant
              : plant.flowingInto(
                  "Plant " + (below[i] + 1), dice.chance(0.5) ? 0 : dice.from(1, 6)));
    }
    return River.of(plants);
  }

  private Plant works(String name, double meanFlow, double head, double headToSea) {
    double maxFlow = dice.between(1.1, 3) * meanFlow;
    double best = dice.between(0.82, 0.94);
    Turbine turbine =
        new Turbine(
            dice.chance(0.1)
                ? dice.spell(horizon, maxFlow, dice.from(0, 1) * maxFlow / 2)
                : Series.constant(maxFlow),
            dice.chance(0.4)
                ? Series.UNLIMITED
                : Series.constant(
                    dice.between(0.7, 1.1) * Plant.MW_PER_M3S_M * best * head * maxFlow),
            dice.chance(0.85)
                ? Curve.constant(best)
                : Curve.through(
                    new double[] {0, 0.7 * maxFlow, maxFlow},
                    new double[] {
                      best - dice.between(0, 0.1), best, best - dice.between(0, 0.05)
                    }));
    if (dice.chance(0.25)) {
      return Plant.runOfRiver(name, head, turbine);
    }
    double volume = dice.magnitude(4, 4000) * meanFlow * Plant.HM3_PER_M3S_HOUR;
    double min = dice.chance(0.5) ? 0 : dice.between(0, 1) * volume;
    double max = min + volume;
    double initial = dice.chance(0.15) ? min : dice.chance(0.18) ? max : dice.between(min, max);
    double worth =
        dice.between(0.6, 1.2)
            * PRICE
            * Plant.MW_PER_M3S_M
            * 0.9
            * headToSea
            / Plant.HM3_PER_M3S_HOUR;
    double depth = dice.between(0.03, 0.4) * head;
    Reservoir lake =
        new Reservoir(
            initial,
            Series.constant(min),
            dice.chance(0.1)
                ? dice.spell(horizon, max, Math.max(min + 0.9 * volume, initial))
                : Series.constant(max),
            dice.chance(0.5)
                ? EndValue.constant(worth)
                : EndValue.through(
                    new double[] {min, dice.between(0.3, 0.9) * volume + min, max},
                    new double[] {1.3 * worth, worth, 0.5 * worth}),
            dice.chance(0.1) ? Series.constant(dice.between(0.02, 0.3) * depth) : Series.UNLIMITED);
    return Plant.withLake(name, lake, rising(min, max, head - depth, head), turbine);
  }

  private Outflow rules(double meanFlow, double wetness) {
    Outflow rules = Outflow.FREE.withBeforeStart(dice.between(0.8, 1.2) * wetness * meanFlow);
    if (dice.chance(0.4)) {
      double least = dice.between(0.1, 0.7) * Math.max(wetness, 0.1) * meanFlow;
      rules =
          rules.withMin(
              dice.chance(0.3) ? dice.spell(horizon, least, 1.3 * least) : Series.constant(least));
      rules = dice.chance(0.25) ? rules.withShortfallCost(dice.magnitude(1e3, 1e5)) : rules;
    }
    if (dice.chance(0.35)) {
      rules =
          rules.withRamp(Series.constant(dice.between(0.25, 1) * Math.max(wetness, 1) * meanFlow));
    }
    if (dice.chance(0.12)) {
      rules =
          rules.withMax(Series.constant(dice.between(1.3, 2) * Math.max(wetness, 1) * meanFlow));
    }
    if (dice.chance(0.1)) {
      rules =
          rules.withMinSpill(dice.spell(horizon, 0, dice.between(0.05, 0.2) * wetness * meanFlow));
    }
    return rules;
  }

  /** A concave rise, as of a lake that widens or a river that leaves its banks. */
  private Curve rising(double fromX, double toX, double fromY, double toY) {
    int last = dice.from(1, 5);
    double bend = dice.between(0.6, 1);
    double[] shares = IntStream.rangeClosed(0, last).mapToDouble(k -> (double) k / last).toArray();
    return Curve.through(
        Arrays.stream(shares).map(share -> fromX + share * (toX - fromX)).toArray(),
        Arrays.stream(shares)
            .map(share -> fromY + StrictMath.pow(share, bend) * (toY - fromY))
            .toArray());
  }
}
