package org.forebay.data.internal.series;

import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.forebay.data.Renewable;
import org.forebay.data.internal.table.Names;
import org.forebay.data.internal.table.Row;
import org.forebay.data.internal.time.Zones;

/** What the lines above a table say about its zone, place and missing values. */
record Statements(List<Row> preamble) {
  private static final int LONGEST = 2000;
  private static final String NUMBER = "([+-]?\\d{1,3}(?:[.,]\\d+)?)";

  /** Not Windows' "(UTC+01:00) Amsterdam", whose offset holds only in winter. */
  private static final String ZONE =
      "(?!UTC[+-][\\d:]+\\) \\p{L})((?:UTC|GMT) ?[+-] ?\\d[\\d:]*|[\\w/+:-]+)";

  /** The zone of the time columns with these names. */
  Optional<ZoneId> zoneOf(List<String> columns) {
    Optional<ZoneId> zone = Zones.namedIn(String.join(" ", columns));
    if (zone.isPresent() || preamble.isEmpty()) {
      return zone;
    }
    // Open-Meteo names a region, but keeps one offset for the whole file.
    Optional<String> seconds =
        value("utcoffsetseconds").filter(cell -> cell.matches("-?[0-5]?\\d{1,4}"));
    if (seconds.isPresent()) {
      return Optional.of(ZoneOffset.ofTotalSeconds(Integer.parseInt(seconds.get())));
    }
    // The third is NASA's "Dates (month/day/year): ... in UTC".
    String own = "(?<![\\w])" + Pattern.quote(columns.get(0)) + " in ";
    for (String lead :
        List.of(
            own,
            "time ?zone\\W{1,3}",
            "\\b(?:times|dates|timestamps)\\b.{0,80}?\\b(?:in|are) (?:in )?",
            "\\b(?:times|timestamps)\\W{1,3}")) {
      String said = value("timezone").orElse(null);
      said = find(lead + ZONE).orElse(said);
      if (said != null) {
        zone = said.equals("LST") ? solarZone() : hours(said);
        zone = zone.isPresent() ? zone : Zones.namedIn(said);
        if (zone.isPresent()) {
          return zone;
        }
      }
    }
    return preamble.stream().flatMap(row -> spelledOutIn(row.text()).stream()).findFirst();
  }

  /** "Exported at 10:00 Pacific Daylight Time" says nothing of the offset in other seasons. */
  private static Optional<ZoneId> spelledOutIn(String line) {
    return Zones.spelledOutIn(line)
        .filter(
            zone ->
                !(zone instanceof ZoneOffset) || !line.matches(".*(?<![\\d+-])\\d\\d?:\\d\\d.*"));
  }

  /** Whether the times are said to be local standard time, which names no zone. */
  boolean saysStandardTime(List<String> columns) {
    String words = " " + Names.words(String.join(" ", columns)) + " ";
    return (words.contains(" lst ") && !words.contains(" ldt "))
        || words.contains(" standard time ")
        || find("\\b(local standard time)\\b").isPresent();
  }

  Optional<Renewable.Site> site() {
    Optional<Double> north = degrees("lat(?:itude)?", "latitude", 'S', 90);
    Optional<Double> east = degrees("lon(?:g|gitude)?", "longitude", 'W', 180);
    return north.flatMap(n -> east.map(e -> new Renewable.Site(n, e)));
  }

  /** The number that stands for a missing value, or NaN. */
  double sentinel() {
    return find("missing[^:=]{0,150}[:=] *(-?9{2,9}(?:\\.\\d+)?) *$")
        .map(Double::valueOf)
        .orElse(Double.NaN);
  }

  /** Whether the day comes first, if a pattern such as dd/mm/yyyy is spelled out. */
  Optional<Boolean> dayFirst(List<String> columns) {
    String key = Names.key(String.join("", columns));
    return key.contains("ddmmyy")
        ? Optional.of(true)
        : key.contains("mmddyy") ? Optional.of(false) : Optional.empty();
  }

  /** The first group of the first line that has this pattern, in any case. */
  Optional<String> find(String regex) {
    if (preamble.isEmpty()) {
      return Optional.empty();
    }
    Pattern pattern = Pattern.compile(regex, Pattern.CASE_INSENSITIVE);
    for (Row row : preamble) {
      String text = row.text();
      Matcher matcher = pattern.matcher(text.substring(0, Math.min(text.length(), LONGEST)));
      if (matcher.find()) {
        return Optional.of(matcher.group(1));
      }
    }
    return Optional.empty();
  }

  /** The cell under a name, where a row of names lies above a row of values. */
  Optional<String> value(String key) {
    for (int i = 0; i + 1 < preamble.size(); i++) {
      Row names = preamble.get(i);
      for (int column = 0;
          column < names.width() && names.width() > 2 && !names.hasNumber();
          column++) {
        if (Names.key(names.cell(column)).equals(key)) {
          return Optional.of(preamble.get(i + 1).cell(column));
        }
      }
    }
    return Optional.empty();
  }

  private Optional<Double> degrees(String label, String key, char negative, int most) {
    String lead = "\\b" + label + "\\b(?: *\\([^)]{0,60}\\))?[\\s\":=]+";
    boolean turned = find(lead + NUMBER + "[ °]*" + negative + "\\b").isPresent();
    return value(key)
        .filter(cell -> cell.matches(NUMBER))
        .or(() -> find(lead + NUMBER))
        .map(text -> Double.parseDouble(text.replace(',', '.')))
        .map(number -> turned ? -Math.abs(number) : number)
        .filter(number -> Math.abs(number) <= most);
  }

  /** Local solar time, which NASA POWER keeps in whole hours, by bands of 15 degrees. */
  private Optional<ZoneId> solarZone() {
    return site().map(site -> ZoneOffset.ofHours((int) Math.round(site.longitude() / 15)));
  }

  /** An offset written as -7, 5.5 or +05:30. */
  private static Optional<ZoneId> hours(String text) {
    if (text.matches("[+-](0\\d|1[0-4]):[0-5]\\d")) {
      return Optional.of(ZoneOffset.of(text));
    }
    return text.matches("[+-]?(1[0-4]|0?\\d)(\\.\\d{1,2})?")
        ? Optional.of(
            ZoneOffset.ofTotalSeconds(60 * (int) Math.round(60 * Double.parseDouble(text))))
        : Optional.empty();
  }
}
