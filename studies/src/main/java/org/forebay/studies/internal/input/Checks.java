package org.forebay.studies.internal.input;

import java.math.BigDecimal;
import java.math.MathContext;
import org.forebay.data.InputException;

/** Refusals of numbers that make no sense, worded alike in every study. */
public final class Checks {
  private Checks() {}

  public static void positive(String name, double value) {
    require(value > 0 && Double.isFinite(value), name, value, "more than 0");
  }

  public static void nonNegative(String name, double value) {
    require(value >= 0 && Double.isFinite(value), name, value, "0 or more");
  }

  public static void between(String name, double value, double least, double most) {
    require(
        value >= least && value <= most, name, value, "from " + text(least) + " to " + text(most));
  }

  public static void require(boolean holds, String name, double value, String wanted) {
    if (!holds) {
      throw new InputException(
          name + " is " + text(value) + ", but must be " + wanted + ".", "Correct the value.");
    }
  }

  /** At most six significant digits, for messages. */
  public static String text(double value) {
    return text(value, 6);
  }

  /** The same with four digits, for what a solver found. */
  public static String rough(double value) {
    return text(value, 4);
  }

  private static String text(double value, int digits) {
    return Double.isFinite(value)
        ? BigDecimal.valueOf(value)
            .round(new MathContext(digits))
            .stripTrailingZeros()
            .toPlainString()
        : String.valueOf(value);
  }
}
