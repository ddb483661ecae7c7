package org.forebay.cli.internal.report;

import java.util.List;
import java.util.function.ToDoubleFunction;

/** What the reports of the studies share. */
final class StudyPages {
  private StudyPages() {}

  static <T> double[] column(List<T> rows, ToDoubleFunction<T> figure) {
    return rows.stream().mapToDouble(figure).toArray();
  }

  /** The unit of money, even in a case that names no currency. */
  static String money(String currency) {
    return currency.isEmpty() ? "money" : currency;
  }

  /** {@code mean-wind} is "Mean wind". */
  static String heading(String label) {
    return Character.toUpperCase(label.charAt(0)) + label.substring(1).replace('-', ' ');
  }
}
