package org.forebay.sdp.internal;

import java.time.ZonedDateTime;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.forebay.data.internal.output.Sheet;
import org.forebay.nlp.internal.Operation;
import org.forebay.nlp.internal.hydro.Basin;
import org.forebay.nlp.internal.hydro.Box;
import org.forebay.nlp.internal.hydro.Midnight;
import org.forebay.nlp.internal.hydro.Site;

/** The long tables of a plan. */
public final class PlanSheets {
  /** Water values are listed at this many storages across each lake's box. */
  private static final int STORAGES = 11;

  private final ValueFunctions values;
  private final Basin basin;
  private final Simulation simulation;
  private final ZonedDateTime[] times;

  public PlanSheets(Planning planning) {
    values = planning.values();
    basin = values.basin();
    simulation = planning.simulation();
    times =
        IntStream.range(0, basin.horizon().hours())
            .mapToObj(basin.horizon()::time)
            .toArray(ZonedDateTime[]::new);
  }

  public Sheet schedule() {
    return overPaths(PathSheets.SCHEDULE, this::addSchedule);
  }

  public Sheet market() {
    return overPaths(PathSheets.MARKET, this::addMarket);
  }

  private void addSchedule(Operation hours, Supplier<Sheet.Cells> row) {
    for (int hour = hours.from(); hour < hours.until(); hour++) {
      for (Site site : basin.sites()) {
        PathSheets.add(
            row.get(), times[hour], site.plant().name(), hours.plant(site.index(), hour));
      }
    }
  }

  private void addMarket(Operation hours, Supplier<Sheet.Cells> row) {
    for (int hour = hours.from(); hour < hours.until(); hour++) {
      PathSheets.add(
          row.get(), times[hour], hours.market(hour), basin.price(hour), basin.load(hour));
    }
  }

  private Sheet overPaths(String columns, BiConsumer<Operation, Supplier<Sheet.Cells>> hours) {
    return Sheet.of(
        columns,
        cells -> {
          List<Trajectory> paths = simulation.paths();
          for (int path = 0; path < paths.size(); path++) {
            int number = path;
            paths
                .get(path)
                .days()
                .forEach(day -> hours.accept(day.lastDay(), () -> cells.whole(number)));
          }
        });
  }

  /** Each lake's value across its box, with the other lakes where the central path has them. */
  public Sheet waterValues() {
    return Sheet.of(
        "day, state, plant, storage_hm3, value_per_hm3",
        cells -> {
          List<Trajectory> central = simulation.central().days();
          for (int day = 0; day < values.days(); day++) {
            double[] water =
                Midnight.water(
                    basin, day == 0 ? basin.start() : central.get(day - 1).lastDay().end());
            for (int state : values.weather().statesOn(day)) {
              addWaterValues(cells, day, state, water);
            }
          }
        });
  }

  /** Evenly spaced water for one lake, with the others as given. */
  static double[][] across(Box box, int lake, double[] others) {
    double[][] steps = new double[STORAGES][];
    for (int step = 0; step < STORAGES; step++) {
      steps[step] = others.clone();
      steps[step][lake] = box.at(lake, step / (STORAGES - 1.0));
    }
    return steps;
  }

  private void addWaterValues(Sheet.Cells cells, int day, int state, double[] central) {
    List<Site> lakes = basin.lakes();
    for (int k = 0; k < lakes.size(); k++) {
      for (double[] water : across(values.box(day), k, central)) {
        cells
            .date(basin.horizon().date(day))
            .text(values.weather().nameOf(state))
            .text(lakes.get(k).plant().name())
            .number(water[k])
            .number(values.surface(day, state).at(water)[1 + k]);
      }
    }
  }
}
