package org.forebay.cli.internal.report;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/** Numbers as a reader wants them, the same in every locale. A missing number is a dash. */
final class Words {
  private static final MathContext DIGITS = new MathContext(4);
  private static final double NOISE = 1e-9;

  private Words() {}

  /** Four significant digits, or all the whole ones: 0.1235, 12.35, 1,234,568. */
  static String number(double value) {
    if (!(Math.abs(value) < 999.95) || Math.abs(value) < NOISE) {
      return fixed(value, 0);
    }
    return new BigDecimal(value, DIGITS).stripTrailingZeros().toPlainString().replace('-', '−');
  }

  /** With this many decimal places, so that a column lines up. */
  static String fixed(double value, int places) {
    if (!Double.isFinite(value)) {
      return "–";
    }
    String digits = String.format(Locale.ROOT, "%,." + places + "f", Math.abs(value));
    return value < 0 && digits.chars().anyMatch(c -> c > '0') ? "−" + digits : digits;
  }

  /** Numbers with the same decimal places: those that give the largest four digits. */
  static List<String> column(double[] values) {
    double largest = Arrays.stream(values).filter(Double::isFinite).map(Math::abs).max().orElse(0);
    int places = largest < NOISE ? 0 : Math.max(0, 3 - (int) Math.floor(Math.log10(largest)));
    return Arrays.stream(values).mapToObj(value -> fixed(value, places)).toList();
  }

  /** A number and its unit or currency, which may be empty. */
  static String amount(double value, String unit) {
    return unit.isEmpty() || !Double.isFinite(value) ? number(value) : number(value) + " " + unit;
  }

  /** 0.234 is 23.4%. */
  static String percent(double fraction) {
    return Double.isFinite(fraction) ? fixed(100 * fraction, 1) + "%" : "–";
  }

  /** 1 day, 2 days. */
  static String count(long count, String noun) {
    return fixed((double) count, 0) + " " + noun + (count == 1 ? "" : "s");
  }
}
