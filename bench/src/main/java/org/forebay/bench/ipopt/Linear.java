package org.forebay.bench.ipopt;

import java.util.SortedMap;
import java.util.TreeMap;

/** A constant plus a multiple of each of some variables. */
record Linear(double constant, SortedMap<Integer, Double> slopes) {
  static final Linear ZERO = of(0);

  static Linear of(double constant) {
    return new Linear(constant, new TreeMap<>());
  }

  Linear plus(double factor, Linear other) {
    SortedMap<Integer, Double> sum = new TreeMap<>(slopes);
    other.slopes.forEach((variable, slope) -> sum.merge(variable, factor * slope, Double::sum));
    return new Linear(constant + factor * other.constant, sum);
  }

  Linear plus(Linear other) {
    return plus(1, other);
  }

  Linear plus(double more) {
    return new Linear(constant + more, slopes);
  }

  Linear minus(Linear other) {
    return plus(-1, other);
  }

  Linear times(double factor) {
    return ZERO.plus(factor, this);
  }
}
