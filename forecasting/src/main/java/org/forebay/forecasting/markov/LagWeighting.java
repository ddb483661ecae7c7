package org.forebay.forecasting.markov;

/** How a {@link MarkovChain} shares its weight among the lags. */
public enum LagWeighting {
  /** The weights under which the observed days are likeliest. */
  LIKELIHOOD,

  /**
   * Ching's linear program: the weights that best keep the states' frequencies unchanged. Every lag
   * nearly does that, so it cannot tell which one matters.
   */
  LINEAR_PROGRAM
}
