package org.forebay.studies.diversify;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.KthSelector;

/**
 * Conditional risk available energy, (5) and (8) of Liu et al.: the mean output in the worst share
 * 1 - confidence of the hours, under the worst probabilities that the doubt allows.
 *
 * <p>By duality it is the least weighted mean of output over a set of weights that does not depend
 * on the shares. The weights that attain it therefore give a cutting plane.
 */
final class Crae implements Concave {
  private static final int HALVINGS = 60;

  private final Sites sites;
  private final Doubt doubt;
  private final int samples;

  /** The probability of the tail, in units of one sample's 1/S. */
  private final double tail;

  Crae(Sites sites, double confidence, Doubt doubt) {
    this.sites = sites;
    this.doubt = doubt;
    samples = sites.hours();
    tail = (1 - confidence) * samples;
  }

  /** Risk available energy (2): the greatest output that is reached with the confidence. */
  double rae(double[] shares) {
    return ranked(sites.mix(shares), (int) (tail + 1e-9));
  }

  @Override
  public double[] plane(double[] shares) {
    double[] mix = sites.mix(shares);
    // Doubt only adds probability to bad hours, so the plain tail holds all that can have weight.
    double limit = ranked(mix, (int) tail);
    int[] hours = IntStream.range(0, samples).filter(hour -> mix[hour] <= limit).toArray();
    double[] weights = weights(Arrays.stream(hours).mapToDouble(hour -> mix[hour]).toArray());
    double[] plane = new double[shares.length];
    for (int site = 0; site < plane.length; site++) {
      double[] output = sites.outputOf(site);
      double sum = 0;
      for (int i = 0; i < hours.length; i++) {
        sum += weights[i] * output[hours[i]];
      }
      plane[site] = sum / tail;
    }
    return plane;
  }

  /** The weight of each of the tail's outputs. They stay in order of time, which memory likes. */
  private double[] weights(double[] outputs) {
    double[] worst = outputs.clone();
    Arrays.sort(worst);
    double[] byRank =
        doubt.shape() == Doubt.Shape.BOX ? boxWeights(worst.length) : ellipsoidWeights(worst);
    double[] weights = new double[outputs.length];
    int[] ties = new int[outputs.length];
    for (int i = 0; i < outputs.length; i++) {
      int rank = countBelow(worst, outputs[i]);
      weights[i] = byRank[rank + ties[rank]++];
    }
    return weights;
  }

  private double ranked(double[] mix, int rank) {
    return new KthSelector().select(mix.clone(), null, Math.min(rank, samples - 1));
  }

  private static int countBelow(double[] sorted, double value) {
    int low = 0;
    for (int high = sorted.length; low < high; ) {
      int middle = (low + high) >>> 1;
      if (sorted[middle] < value) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }

  /** Every sample keeps its least probability, and the rest goes to the worst ones first. */
  private double[] boxWeights(int count) {
    double least = Math.max(0, 1 - doubt.size());
    double free = samples * (1 - least);
    double left = tail;
    double[] weights = new double[count];
    for (int rank = 0; rank < count; rank++) {
      double extra = Math.min(free, 1 + doubt.size() - least);
      weights[rank] = Math.min(left, least + extra);
      free -= extra;
      left -= weights[rank];
    }
    return weights;
  }

  /**
   * The worst expected shortfall below a level is its mean plus size standard deviations. The best
   * level is the one below which the worst probabilities sum to the tail. No probability outside
   * the tail is then negative, so that bound needs no care.
   */
  private double[] ellipsoidWeights(double[] worst) {
    double low = worst[0];
    double high = worst[worst.length - 1];
    double[] below = new double[worst.length];
    double[] above = weightsUpTo(high, worst);
    for (int step = 0; step < HALVINGS; step++) {
      double level = step == 0 ? low : (low + high) / 2;
      double[] weights = weightsUpTo(level, worst);
      if (sum(weights) >= tail) {
        high = level;
        above = weights;
      } else {
        low = level;
        below = weights;
      }
      if (high - low <= 1e-13 * (worst[worst.length - 1] - worst[0])) {
        break;
      }
    }
    double blend = (tail - sum(below)) / (sum(above) - sum(below));
    for (int rank = 0; rank < worst.length; rank++) {
      below[rank] += blend * (above[rank] - below[rank]);
    }
    return below;
  }

  /** The worst probabilities of the samples up to a level, as that level is neared from above. */
  private double[] weightsUpTo(double level, double[] worst) {
    int count = countBelow(worst, Math.nextUp(level));
    double[] weights = new double[worst.length];
    double sum = 0;
    double squares = 0;
    for (int rank = 0; rank < count; rank++) {
      weights[rank] = level > worst[0] ? (level - worst[rank]) / (level - worst[0]) : 1;
      sum += weights[rank];
      squares += weights[rank] * weights[rank];
    }
    double mean = sum / samples;
    double variance = squares / samples - mean * mean;
    double scale = variance > 0 ? doubt.size() / Math.sqrt(variance) : 0;
    for (int rank = 0; rank < count; rank++) {
      weights[rank] = 1 + scale * (weights[rank] - mean);
    }
    return weights;
  }

  private static double sum(double[] values) {
    double sum = 0;
    for (double value : values) {
      sum += value;
    }
    return sum;
  }
}
