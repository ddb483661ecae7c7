package org.forebay.cli.internal.report;

import org.forebay.data.Unit;

/**
 * A numeric axis. Values are drawn as they are given, so convert them to its unit first.
 *
 * @param min NaN to follow the data
 * @param max NaN to follow the data
 */
record Axis(String name, String unit, double min, double max) {

  /** An axis that spans the data. The unit is empty only for a pure number. */
  static Axis of(String name, String unit) {
    return new Axis(name, unit, Double.NaN, Double.NaN);
  }

  static Axis of(String name, Unit unit) {
    return of(name, unit.symbol());
  }

  /** For values that are never negative. An axis with bars takes in zero by itself. */
  Axis fromZero() {
    return between(0, max);
  }

  Axis between(double low, double high) {
    return new Axis(name, unit, low, high);
  }

  Spec spec() {
    return new Spec().with("name", name).with("unit", unit).with("min", min).with("max", max);
  }
}
