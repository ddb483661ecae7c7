package org.forebay.studies.pumped;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;

/**
 * The profit of the plant and its wind farm over all days, alone and together, in each sampled
 * wind. Together, surplus wind is pumped and its water sold on the next day.
 */
public record Coordination(List<Draw> draws) {
  public Coordination {
    draws = List.copyOf(draws);
  }

  /** The profits in one sampled wind, and the water that its surplus pumped. */
  public record Draw(double uncoordinated, double coordinated, double storedHm3) {
    public double gain() {
      return coordinated - uncoordinated;
    }
  }

  public double meanUncoordinated() {
    return statistics(Draw::uncoordinated).getMean();
  }

  public double meanCoordinated() {
    return statistics(Draw::coordinated).getMean();
  }

  public double meanGain() {
    return statistics(Draw::gain).getMean();
  }

  /** Of the mean gain. NaN for a single draw. */
  public double standardError() {
    return draws.size() < 2
        ? Double.NaN
        : statistics(Draw::gain).getStandardDeviation() / Math.sqrt(draws.size());
  }

  /** The mean gain, in percent of the mean uncoordinated profit. */
  public double gainPercent() {
    return 100 * meanGain() / Math.abs(meanUncoordinated());
  }

  private SummaryStatistics statistics(ToDoubleFunction<Draw> figure) {
    SummaryStatistics statistics = new SummaryStatistics();
    draws.stream().mapToDouble(figure).forEach(statistics::addValue);
    return statistics;
  }
}
