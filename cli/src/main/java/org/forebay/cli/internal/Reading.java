package org.forebay.cli.internal;

import java.nio.file.Path;
import java.time.DateTimeException;
import java.time.ZoneId;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.forebay.data.InputException;
import org.forebay.data.Progress;
import org.forebay.data.SeriesFile;
import org.forebay.data.internal.text.Wording;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options of every command that reads a table: they settle what a file leaves open. */
final class Reading {
  @Option(
      names = "--timezone",
      paramLabel = "ZONE",
      description =
          "The zone of the days, and of times without one, such as Europe/Oslo or -08:00.")
  private @Nullable String timezone;

  @Option(
      names = "--where",
      paramLabel = "COLUMN=TEXT",
      description = "Reads only the rows that have this text. May be repeated.")
  private Map<String, String> where = new LinkedHashMap<>();

  @Option(names = "--sheet", paramLabel = "NAME", description = "The sheet of a workbook.")
  private @Nullable String sheet;

  @Option(names = "--dates", paramLabel = "ORDER", description = "day-first or month-first.")
  private @Nullable String dates;

  @Option(names = "--decimal", paramLabel = "MARK", description = "point or comma.")
  private @Nullable String decimal;

  @Option(
      names = "--stamps",
      paramLabel = "SIDE",
      description = "Whether a time is the start or end of its step.")
  private @Nullable String stamps;

  SeriesFile open(List<Path> files, Progress progress) {
    SeriesFile file = SeriesFile.of(files).withProgress(Wording.FLAGS.addressing(progress));
    for (Map.Entry<String, String> entry : where.entrySet()) {
      file = file.withRows(entry.getKey(), entry.getValue());
    }
    file = timezone == null ? file : file.withZone(zone(timezone));
    file = sheet == null ? file : file.withSheet(sheet);
    file =
        dates == null
            ? file
            : file.withDayFirst(isFirst("--dates", dates, "day-first", "month-first"));
    file =
        decimal == null
            ? file
            : file.withDecimalComma(isFirst("--decimal", decimal, "comma", "point"));
    return stamps == null ? file : file.withEndStamps(isFirst("--stamps", stamps, "end", "start"));
  }

  private static ZoneId zone(String name) {
    try {
      return ZoneId.of(name);
    } catch (DateTimeException e) {
      throw new InputException(
          "\"" + name + "\" is not a time zone.",
          "Use a name such as America/Los_Angeles, or an offset such as -08:00.");
    }
  }

  private static boolean isFirst(String option, String word, String first, String second) {
    if (!word.equalsIgnoreCase(first) && !word.equalsIgnoreCase(second)) {
      throw new InputException(
          option + " is \"" + word + "\".", "Use " + first + " or " + second + ".");
    }
    return word.equalsIgnoreCase(first);
  }
}
