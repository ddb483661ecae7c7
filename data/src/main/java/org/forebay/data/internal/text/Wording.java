package org.forebay.data.internal.text;

import org.forebay.data.Progress;

/** How a remedy names the reader's options: as whoever asked for the file can give them. */
public enum Wording {
  /** The keys of a series in a case or study file. */
  KEYS(
      "timezone",
      "where",
      "dates: day-first or month-first",
      "decimal: point or comma",
      "stamps: end or start"),
  FLAGS(
      "--timezone",
      "--where",
      "--dates day-first or month-first",
      "--decimal point or comma",
      "--stamps end or start"),
  METHODS("withZone", "withRows", "withDayFirst", "withDecimalComma", "withEndStamps");

  public final String zone;
  public final String rows;
  public final String dates;
  public final String decimal;
  public final String stamps;

  Wording(String zone, String rows, String dates, String decimal, String stamps) {
    this.zone = zone;
    this.rows = rows;
    this.dates = dates;
    this.decimal = decimal;
    this.stamps = stamps;
  }

  /** The option that picks the rows with this text in this column. */
  public String rows(String column, String text) {
    return switch (this) {
      case KEYS -> "where: {" + column + ": " + text + "}";
      case FLAGS -> "--where " + forShell(column + "=" + text);
      case METHODS -> "withRows(\"" + column + "\", \"" + text + "\")";
    };
  }

  /** The same listener, for whom every remedy is worded in this way. */
  public Progress addressing(Progress listener) {
    return new Addressed(this, listener);
  }

  static Wording of(Progress listener) {
    return listener instanceof Addressed addressed ? addressed.wording : METHODS;
  }

  private static String forShell(String argument) {
    return argument.matches("[\\w./=:-]*") ? argument : '"' + argument + '"';
  }

  private record Addressed(Wording wording, Progress listener) implements Progress {
    @Override
    public void advanced(String phase, long done, long total) {
      listener.advanced(phase, done, total);
    }

    @Override
    public void warn(String message) {
      listener.warn(message);
    }
  }
}
