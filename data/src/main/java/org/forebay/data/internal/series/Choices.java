package org.forebay.data.internal.series;

import java.time.ZoneId;
import java.util.Map;
import java.util.Optional;

/**
 * What the user has said about a file. What is empty is worked out from the file.
 *
 * @param zone for dates and times whose zone the file does not state
 * @param where only rows that have these texts in these columns are read
 */
public record Choices(
    Optional<ZoneId> zone,
    Map<String, String> where,
    Optional<String> sheet,
    Optional<Boolean> dayFirst,
    Optional<Boolean> decimalComma,
    Optional<Boolean> endStamps) {

  public static final Choices NONE =
      new Choices(
          Optional.empty(),
          Map.of(),
          Optional.empty(),
          Optional.empty(),
          Optional.empty(),
          Optional.empty());
}
