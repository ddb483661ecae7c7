package org.forebay.nlp.internal.hydro;

import org.forebay.data.Curve;

/** One cubic of a {@link Curve}, linked to its neighbours, with its value and both derivatives. */
final class Piece {
  private final double from;
  private final double until;
  private final double origin;
  private final double c0;
  private final double c1;
  private final double c2;
  private final double c3;
  private Piece left = this;
  private Piece right = this;

  private Piece(Curve curve, double from, double until, double origin) {
    this.from = from;
    this.until = until;
    this.origin = origin;
    c0 = curve.at(origin);
    c1 = curve.slope(origin);
    double half = (until - from) / 2;
    boolean straight = Double.isInfinite(half);
    c2 = straight ? 0 : curve.curvature(origin) / 2;
    c3 = straight ? 0 : (curve.curvature(origin + half) - curve.curvature(origin)) / (6 * half);
  }

  /** A piece from the middle of a curve, from which all the others can be reached. */
  static Piece of(Curve curve) {
    double[] knots = curve.isConstant() ? new double[0] : curve.xs();
    Piece[] pieces = new Piece[knots.length + 1];
    for (int k = 0; k < pieces.length; k++) {
      double from = k == 0 ? Double.NEGATIVE_INFINITY : knots[k - 1];
      double until = k == knots.length ? Double.POSITIVE_INFINITY : knots[k];
      pieces[k] = new Piece(curve, from, until, k == 0 ? curve.xs()[0] : from);
      if (k > 0) {
        pieces[k].left = pieces[k - 1];
        pieces[k - 1].right = pieces[k];
      }
    }
    return pieces[pieces.length / 2];
  }

  boolean isWholeCurve() {
    return Double.isInfinite(from) && Double.isInfinite(until);
  }

  /** The piece that x lies in. It is quick if that is this one or near it. */
  Piece holding(double x) {
    Piece piece = this;
    while (x < piece.from) {
      piece = piece.left;
    }
    while (x >= piece.until && x < Double.POSITIVE_INFINITY) {
      piece = piece.right;
    }
    return piece;
  }

  double value(double x) {
    double d = x - origin;
    return c0 + d * (c1 + d * (c2 + d * c3));
  }

  double slope(double x) {
    double d = x - origin;
    return c1 + d * (2 * c2 + d * 3 * c3);
  }

  double curvature(double x) {
    return 2 * c2 + 6 * c3 * (x - origin);
  }
}
