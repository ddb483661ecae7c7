package org.forebay.sdp.internal;

import java.time.ZonedDateTime;
import org.forebay.data.internal.output.Sheet;
import org.forebay.nlp.internal.Operation.MarketHour;
import org.forebay.nlp.internal.Operation.PlantHour;

/** The rows of {@code schedule.csv} and {@code market.csv}, whatever their paths are called. */
public final class PathSheets {
  public static final String SCHEDULE =
      "path, time, plant, turbine_m3s, spill_m3s, storage_hm3, power_mw, shortfall_m3s";
  public static final String MARKET =
      "path, time, commitment_mw, renewable_mw, imbalance_mw, cash, price, load_mw, shortfall_cost";

  private PathSheets() {}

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
