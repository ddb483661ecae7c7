package org.forebay.spark.internal;

import static java.lang.Double.NaN;

import java.io.Serializable;
import java.util.List;
import org.forebay.sdp.Backtest;
import org.forebay.sdp.Backtest.Strategy;
import org.jspecify.annotations.Nullable;

/**
 * How one backtest of a sweep ended. Its figures are NaN if it was refused.
 *
 * @param value of the {@code sdp} strategy, as is the gain
 * @param refusal an InputException or an InfeasibleException, or null if the backtest ran
 */
record Verdict(
    double value,
    double gain,
    double gapClosed,
    double gapClosedLow,
    double gapClosedHigh,
    List<String> warnings,
    @Nullable RuntimeException refusal)
    implements Serializable {
  static Verdict of(Backtest backtest, List<String> warnings) {
    Backtest.Share gap = backtest.gapClosed();
    return new Verdict(
        backtest.total(Strategy.SDP).value(),
        backtest.gain(Strategy.SDP),
        gap.estimate(),
        gap.low(),
        gap.high(),
        warnings,
        null);
  }

  static Verdict refused(RuntimeException refusal) {
    return new Verdict(NaN, NaN, NaN, NaN, NaN, List.of(), refusal);
  }
}
