package org.forebay.data.internal.series;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import org.jspecify.annotations.Nullable;

/**
 * An ISO date or time as it was written. It is read by position, because a history has tens of
 * thousands and DateTimeFormatter is slow until the JVM has warmed up.
 */
record Stamp(LocalDateTime local, boolean isDate, @Nullable ZoneOffset offset) {

  /** Throws DateTimeException for anything else. */
  static Stamp parse(String text) {
    require(has(text, 4, "-") && has(text, 7, "-"));
    LocalDate date = LocalDate.of(digits(text, 0, 4), digits(text, 5, 2), digits(text, 8, 2));
    if (text.length() == 10) {
      return new Stamp(date.atStartOfDay(), true, null);
    }
    require(has(text, 10, "Tt "));
    int colon = has(text, 12, ":") ? 12 : 13;
    require(has(text, colon, ":"));
    int at = colon + 3;
    int second = 0;
    if (has(text, at, ":")) {
      second = digits(text, at + 1, 2);
      at += 3;
      while (has(text, at, ".0")) {
        at++;
      }
    }
    LocalDateTime local =
        date.atTime(digits(text, 11, colon - 11), digits(text, colon + 1, 2), second);
    return new Stamp(local, false, offset(text.substring(at).strip()));
  }

  static boolean isStamp(String text) {
    try {
      parse(text);
      return true;
    } catch (DateTimeException e) {
      return false;
    }
  }

  private static @Nullable ZoneOffset offset(String text) {
    if (text.isEmpty()) {
      return null;
    }
    return text.equalsIgnoreCase("Z") || text.equals("UTC") ? ZoneOffset.UTC : ZoneOffset.of(text);
  }

  private static boolean has(String text, int at, String anyOf) {
    return at < text.length() && anyOf.indexOf(text.charAt(at)) >= 0;
  }

  private static int digits(String text, int from, int count) {
    require(from + count <= text.length());
    int number = 0;
    for (int i = from; i < from + count; i++) {
      int digit = text.charAt(i) - '0';
      require(digit >= 0 && digit <= 9);
      number = 10 * number + digit;
    }
    return number;
  }

  private static void require(boolean wellFormed) {
    if (!wellFormed) {
      throw new DateTimeException("Not an ISO date or time");
    }
  }
}
