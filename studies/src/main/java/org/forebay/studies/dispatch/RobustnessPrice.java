package org.forebay.studies.dispatch;

/**
 * One row of the paper's Table II. Head sums are in m, and are NaN where there is no schedule.
 *
 * @param uncertainty as a share of the renewable forecast, or NaN for a band that was given
 * @param idealMeanM the mean head sum of operators who know sampled errors beforehand
 * @param idealDeviationM its standard deviation over the samples
 */
public record RobustnessPrice(
    double uncertainty,
    double headSumM,
    double spillHm3,
    double idealMeanM,
    double idealDeviationM) {
  /** The head that robustness gives up, in percent of the ideal. */
  public double percent() {
    return 100 * (idealMeanM - headSumM) / idealMeanM;
  }
}
