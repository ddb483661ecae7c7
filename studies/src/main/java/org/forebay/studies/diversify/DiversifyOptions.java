package org.forebay.studies.diversify;

import org.forebay.data.Progress;
import org.forebay.studies.internal.input.Checks;

/**
 * What a diversification asks for.
 *
 * @param confidence CRAE is the mean of the worst share 1 - confidence of the hours
 * @param frontierPoints 0 for no frontier
 * @param holdout the last share of the hours, on which to check shares fitted to the rest; 0 for no
 *     check
 */
public record DiversifyOptions(
    double confidence,
    Doubt doubt,
    Limits limits,
    int frontierPoints,
    double holdout,
    Progress progress) {
  public DiversifyOptions {
    Checks.require(
        confidence > 0 && confidence < 1,
        "The confidence",
        confidence,
        "above 0 and below 1, such as 0.95");
    Checks.between("The number of frontier points", frontierPoints, 0, 1000);
    Checks.require(holdout >= 0 && holdout < 1, "The holdout", holdout, "0 or more and below 1");
  }

  public static DiversifyOptions defaults() {
    return new DiversifyOptions(0.95, Doubt.NONE, Limits.NONE, 8, 0.3, Progress.SILENT);
  }

  public DiversifyOptions withConfidence(double confidence) {
    return new DiversifyOptions(confidence, doubt, limits, frontierPoints, holdout, progress);
  }

  public DiversifyOptions withDoubt(Doubt doubt) {
    return new DiversifyOptions(confidence, doubt, limits, frontierPoints, holdout, progress);
  }

  public DiversifyOptions withLimits(Limits limits) {
    return new DiversifyOptions(confidence, doubt, limits, frontierPoints, holdout, progress);
  }

  public DiversifyOptions withFrontierPoints(int frontierPoints) {
    return new DiversifyOptions(confidence, doubt, limits, frontierPoints, holdout, progress);
  }

  public DiversifyOptions withHoldout(double holdout) {
    return new DiversifyOptions(confidence, doubt, limits, frontierPoints, holdout, progress);
  }

  public DiversifyOptions withProgress(Progress progress) {
    return new DiversifyOptions(confidence, doubt, limits, frontierPoints, holdout, progress);
  }
}
