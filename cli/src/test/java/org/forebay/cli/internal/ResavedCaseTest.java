package org.forebay.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.zip.GZIPOutputStream;
import org.forebay.testing.Prerequisites;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The Columbia week, with its files saved again as other programs would save them. */
class ResavedCaseTest {
  private static final Path EXAMPLE = Prerequisites.root().resolve("examples/columbia");

  @TempDir Path folder;

  @Test
  void theBidIsTheSame() throws IOException {
    // A German spreadsheet, newest first, with a title and a note.
    List<String> market =
        rows(
            "synthetic-market.csv",
            cells ->
                stamp(cells[0], 0, "dd.MM.uuuu;HH:mm")
                    + String.format(
                        Locale.GERMANY,
                        ";%,.1f;%s;",
                        Double.valueOf(cells[1]),
                        cells[2].replace('.', ',')));
    Collections.reverse(market);
    Files.writeString(
        folder.resolve("synthetic-market.csv"),
        "Börse\r\n\r\nDatum;Zeit;Load MW;PRICE_USD_MWH;\r\n"
            + String.join("\r\n", market)
            + "\r\n;;;;\r\nOhne Gewähr",
        Charset.forName("windows-1252"));
    // American hours ending, in a gzipped file for each year.
    List<String> wind =
        rows(
            "synthetic-wind.csv",
            cells -> stamp(cells[0], 1, "M/d/uuuu h a zzz") + "," + cells[1] + "," + cells[2]);
    for (String year : List.of("2012", "2013", "2014")) {
      try (OutputStream out =
          new GZIPOutputStream(Files.newOutputStream(folder.resolve("wind-" + year + ".csv.gz")))) {
        String rows =
            wind.stream().filter(row -> row.contains("/" + year)).collect(Collectors.joining("\n"));
        out.write(
            ("\ufeffHour Ending,Wind (MW),Forecast (MW)\n" + rows)
                .getBytes(StandardCharsets.UTF_8));
      }
    }
    List<String> inflow =
        rows(
            "synthetic-inflow.csv",
            cells ->
                cells[1]
                    + "\t"
                    + LocalDate.parse(cells[0])
                        .format(DateTimeFormatter.ofPattern("dd-MMM-uu", Locale.US)));
    Files.writeString(
        folder.resolve("synthetic-inflow.csv"),
        "Inflow kcfs\tDay\n" + String.join("\n", inflow),
        StandardCharsets.UTF_16);
    String yaml =
        Files.readString(EXAMPLE.resolve("case.yaml"))
            .replace("synthetic-wind.csv", "'wind-*.csv.gz'");
    Path resaved =
        Files.writeString(
            folder.resolve("case.yaml"), yaml.replace("\n", "\r\n"), StandardCharsets.UTF_16);

    assertThat(bid(resaved, "b")).hasSameTextualContentAs(bid(EXAMPLE.resolve("case.yaml"), "a"));
  }

  private Path bid(Path caseFile, String name) {
    Run.forebay("plan", caseFile, "--out", folder.resolve(name), "--paths", 2).succeeded();
    return folder.resolve(name).resolve("commitment.csv");
  }

  private static List<String> rows(String file, Function<String[], String> save)
      throws IOException {
    return new ArrayList<>(
        Files.readAllLines(EXAMPLE.resolve(file)).stream()
            .skip(1)
            .map(line -> save.apply(line.split(",", -1)))
            .toList());
  }

  private static String stamp(String iso, int hoursLater, String pattern) {
    return OffsetDateTime.parse(iso)
        .plusHours(hoursLater)
        .atZoneSameInstant(ZoneId.of("America/Los_Angeles"))
        .format(DateTimeFormatter.ofPattern(pattern, Locale.US));
  }
}
