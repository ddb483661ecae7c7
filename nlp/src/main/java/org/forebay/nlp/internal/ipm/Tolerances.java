package org.forebay.nlp.internal.ipm;

/** When a point counts as a minimum. All are absolute, on a program scaled to order one. */
final class Tolerances {
  /** The mean product of a slack and its multiplier. */
  static final double MU = 1e-9;

  /** How far a row's value may be from its slacks. */
  static final double RESIDUAL = 1e-7;

  /** The greatest entry of the Lagrangian's gradient. */
  static final double STATIONARITY = 1e-6;

  private Tolerances() {}

  static boolean areMet(Iterate point) {
    return point.mu <= MU && point.residual <= RESIDUAL && point.stationarity() <= STATIONARITY;
  }
}
