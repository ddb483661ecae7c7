package org.forebay.studies.dispatch;

import org.forebay.studies.internal.lp.Linear;

/** The least and the greatest value that a quantity takes over the errors. */
record Span(Linear low, Linear high) {
  static Span at(Linear value) {
    return new Span(value, value);
  }

  Span plus(double factor, Span other) {
    return new Span(low.plus(factor, other.low), high.plus(factor, other.high));
  }
}
