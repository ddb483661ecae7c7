package org.forebay.data.internal.output;

/** Numbers as plain decimals of ten significant digits and at most nine places. */
final class Decimals {
  private static final double TEN_DIGITS = 1e10;
  private static final long NINE_PLACES = 1_000_000_000;

  private Decimals() {}

  // String.format would take longer than the plan that it prints.
  static void append(StringBuilder text, double number) {
    double size = Math.abs(number);
    if (!(size < 1e18)) {
      text.append(number);
      return;
    }
    long scale = NINE_PLACES;
    while (scale > 1 && size * scale >= TEN_DIGITS) {
      scale /= 10;
    }
    long digits = Math.round(size * scale);
    if (number < 0 && digits != 0) {
      text.append('-');
    }
    text.append(digits / scale);
    long rest = digits % scale;
    if (rest != 0) {
      text.append('.');
    }
    while (rest != 0) {
      scale /= 10;
      text.append((char) ('0' + rest / scale));
      rest %= scale;
    }
  }
}
