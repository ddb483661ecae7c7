package org.forebay.data.internal.cases;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.List;
import java.util.Objects;
import org.forebay.data.Horizon;
import org.forebay.data.InputException;
import org.forebay.data.Place;
import org.forebay.data.Series;
import org.forebay.data.internal.output.ResultFolder;
import org.forebay.data.internal.output.Sheet;
import org.forebay.data.synthetic.Synthetic;

/** Writes the case that a new user starts from. */
public final class Starter {
  private static final long SEED = 1;
  private static final ZoneId ZONE = ZoneId.of("Europe/Oslo");
  private static final Horizon HISTORY = Horizon.of(ZONE, LocalDate.of(2024, 7, 1), 549);
  private static final Horizon AUTUMN = Horizon.of(ZONE, LocalDate.of(2025, 9, 1), 122);

  private Starter() {}

  /** Returns the case file. Writes nothing if any of the files is there already. */
  public static Path write(Path folder) {
    Synthetic.Wind wind = Synthetic.over(HISTORY, SEED).wind(120);
    Synthetic autumn = Synthetic.over(AUTUMN, SEED);
    List<String> names =
        List.of(
            "case.yaml",
            "case.schema.json",
            "synthetic-inflow.csv",
            "synthetic-price.csv",
            "synthetic-wind.csv");
    for (String name : names) {
      if (Files.exists(folder.resolve(name), LinkOption.NOFOLLOW_LINKS)) {
        throw new InputException(
            new Place(folder.resolve(name).toString(), 0),
            "This file exists already, so nothing was written.",
            "Choose another folder, or move the file away.");
      }
    }
    new ResultFolder()
        .add(names.get(0), out -> out.write(resource("starter.yaml")))
        .add(names.get(1), out -> out.write(resource("case.schema.json")))
        .csv(names.get(2), daily("date,inflow [m3/s]", autumn.dailyInflow(45)))
        .csv(names.get(3), hourly("time,price [EUR/MWh]", AUTUMN, autumn.price(60)))
        .csv(
            names.get(4),
            hourly("time,actual [MW],forecast [MW]", HISTORY, wind.actualMw(), wind.forecastMw()))
        .writeTo(folder);
    return folder.resolve(names.get(0));
  }

  private static Sheet daily(String header, Series series) {
    return Sheet.of(
        header,
        cells -> {
          for (int day = 0; day < AUTUMN.days(); day++) {
            cells
                .date(AUTUMN.date(day))
                .number(rounded(series.at(AUTUMN.instant(AUTUMN.firstHour(day)))));
          }
        });
  }

  private static Sheet hourly(String header, Horizon hours, Series... columns) {
    return Sheet.of(
        header,
        cells -> {
          for (int hour = 0; hour < hours.hours(); hour++) {
            cells.time(hours.time(hour));
            for (Series column : columns) {
              cells.number(rounded(column.at(hours.instant(hour))));
            }
          }
        });
  }

  private static double rounded(double value) {
    return Math.rint(10 * value) / 10;
  }

  private static String resource(String name) throws IOException {
    try (InputStream in =
        Objects.requireNonNull(Starter.class.getResourceAsStream("/org/forebay/data/" + name))) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    }
  }
}
