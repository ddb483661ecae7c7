package org.forebay.data.internal.tree;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A finite decimal number at the start of a text, and what follows it. */
public record Numeral(double value, String rest) {
  private static final Pattern LEADING =
      Pattern.compile(
          "([+-]?+(?:\\d++\\.?+\\d*+|\\.\\d++)(?:[eE][+-]?\\d++)?+)\\s*+([^\\d,._'].*)?");

  /** Empty if there is no number, or if it runs on as in {@code 1,500} or {@code 1 500}. */
  public static Optional<Numeral> leading(String text) {
    // Text pasted from a document brings no-break spaces and true minus signs.
    String plain = text.replace('\u00a0', ' ').replace('\u202f', ' ').replace('−', '-').strip();
    Matcher matcher = LEADING.matcher(plain);
    if (!matcher.matches()) {
      return Optional.empty();
    }
    double value = Double.parseDouble(matcher.group(1));
    String rest = matcher.group(2);
    return Double.isFinite(value)
        ? Optional.of(new Numeral(value, rest == null ? "" : rest))
        : Optional.empty();
  }
}
