package org.forebay.sdp.internal;

import java.time.ZonedDateTime;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.forebay.data.internal.output.Sheet;
import org.forebay.nlp.internal.Operation;
import org.forebay.nlp.internal.Operation.MarketHour;
import org.forebay.nlp.internal.Operation.PlantHour;
import org.forebay.nlp.internal.hydro.Basin;
import org.forebay.nlp.internal.hydro.Site;

/** The rows of {@code schedule.csv} and {@code market.csv}, whatever their paths are called. */
public final class PathSheets {
  public static final String SCHEDULE =
      "path, time, plant, turbine_m3s, spill_m3s, storage_hm3, power_mw, shortfall_m3s";
  public static final String MARKET =
      "path, time, commitment_mw, renewable_mw, imbalance_mw, cash, price, load_mw, shortfall_cost";

  private final Basin basin;
  private final ZonedDateTime[] times;

  public PathSheets(Basin basin) {
    this.basin = basin;
    times =
        IntStream.range(0, basin.horizon().hours())
            .mapToObj(basin.horizon()::time)
            .toArray(ZonedDateTime[]::new);
  }

  /** Adds some hours. {@code row} begins a row with the path's cell. */
  public void schedule(Operation hours, Supplier<Sheet.Cells> row) {
    for (int hour = hours.from(); hour < hours.until(); hour++) {
      for (Site site : basin.sites()) {
        add(row.get(), times[hour], site.plant().name(), hours.plant(site.index(), hour));
      }
    }
  }

  public void market(Operation hours, Supplier<Sheet.Cells> row) {
    for (int hour = hours.from(); hour < hours.until(); hour++) {
      add(row.get(), times[hour], hours.market(hour), basin.price(hour), basin.load(hour));
    }
  }

  /** Completes a row of the schedule that has its path. */
  public static void add(Sheet.Cells row, ZonedDateTime time, String name, PlantHour plant) {
    row.time(time)
        .text(name)
        .number(plant.turbineM3s())
        .number(plant.spillM3s())
        .number(plant.storageHm3())
        .number(plant.powerMw())
        .number(plant.shortfallM3s());
  }

  /** Completes a row of the market that has its path. */
  public static void add(
      Sheet.Cells row, ZonedDateTime time, MarketHour market, double price, double loadMw) {
    row.time(time)
        .number(market.commitmentMw())
        .number(market.renewableMw())
        .number(market.imbalanceMw())
        .number(market.cash())
        .number(price)
        .number(loadMw)
        .number(market.shortfallCost());
  }
}
