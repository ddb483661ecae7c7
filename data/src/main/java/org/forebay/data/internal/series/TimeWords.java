package org.forebay.data.internal.series;

import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.forebay.data.internal.table.Names;
import org.forebay.data.internal.time.Zones;

/** The words by which headers name the parts of a time. */
final class TimeWords {
  static final Set<String> YEAR =
      Set.of("year", "yr", "yyyy", "yy", "jahr", "ano", "annee", "anno");
  static final Set<String> MONTH =
      Set.of("month", "mo", "mon", "mm", "monat", "mes", "mois", "mese");
  static final Set<String> DAY = Set.of("day", "dy", "dd", "tag", "dia", "jour", "giorno");
  static final Set<String> DAY_OF_YEAR = Set.of("doy", "dayofyear");
  static final Set<String> MINUTE = Set.of("minute", "minutes", "mi", "mn", "minuto");
  static final Set<String> ZONE = Set.of("tzcd", "tz", "timezone", "zone", "utcoffset", "offset");
  private static final Set<String> HOUR =
      Set.of(
          "hour",
          "hours",
          "hr",
          "hh",
          "he",
          "hourending",
          "time",
          "hhmm",
          "hora",
          "heure",
          "heures",
          "stunde",
          "uhrzeit",
          "zeit",
          "ora",
          "uur");
  private static final Set<String> PERIOD = Set.of("period", "periodo", "periode", "sp");
  private static final Set<String> QUALIFIERS =
      Set.of(
          "of",
          "day",
          "the",
          "ending",
          "end",
          "ended",
          "beginning",
          "begin",
          "start",
          "starting",
          "local",
          "number",
          "no",
          "opr",
          "delivery",
          "settlement",
          "trading",
          "lst");
  private static final Set<String> TIME =
      Set.of("time", "date", "datetime", "timestamp", "epoch", "datum", "fecha", "zeit");
  private static final Set<String> ENDING =
      Set.of("end", "ending", "ended", "he", "hourending", "bis", "ende", "until", "fin");

  private TimeWords() {}

  static boolean saysEnding(String name) {
    List<String> words = words(name);
    return words.stream().anyMatch(ENDING::contains)
        || Names.key(name).contains("endtime")
        || words.equals(List.of("to"));
  }

  static boolean saysPeriod(String name) {
    return words(name).stream().anyMatch(PERIOD::contains);
  }

  static boolean saysHour(String name) {
    List<String> rest =
        words(name).stream()
            .filter(w -> !QUALIFIERS.contains(w) && Zones.namedIn(w).isEmpty())
            .toList();
    return !rest.isEmpty() && rest.stream().allMatch(w -> HOUR.contains(w) || PERIOD.contains(w));
  }

  static boolean saysTime(String name) {
    return words(name).stream().anyMatch(TIME::contains);
  }

  private static List<String> words(String name) {
    return List.of(Names.words(name).split(" ", -1));
  }

  static int find(List<String> header, Set<String> keys) {
    return IntStream.range(0, header.size())
        .filter(i -> keys.contains(Names.key(header.get(i))))
        .findFirst()
        .orElse(-1);
  }

  static boolean saysIssue(String name) {
    return words(name).stream()
        .anyMatch(
            Set.of("issue", "issued", "created", "updated", "modified", "published", "run")
                ::contains);
  }
}
