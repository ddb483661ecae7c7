package org.forebay.sdp.internal.backtest;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.time.ZonedDateTime;
import java.util.List;
import java.util.function.Supplier;
import org.forebay.data.Plant;
import org.forebay.data.internal.output.ResultFolder;
import org.forebay.data.internal.output.Sheet;
import org.forebay.sdp.Backtest;
import org.forebay.sdp.Backtest.Account;
import org.forebay.sdp.Backtest.Strategy;
import org.forebay.sdp.internal.PathSheets;
import org.forebay.sdp.internal.backtest.Settlement.Hour;

/** The result files of a backtest. The hourly ones are streamed from its journal. */
public final class BacktestFiles {
  private interface Rows {
    void add(Supplier<Sheet.Cells> row, ZonedDateTime time, Hour hour);
  }

  private BacktestFiles() {}

  static ResultFolder of(Backtest backtest, Journal journal) {
    List<Plant> plants = backtest.source().river().plants();
    Rows schedule =
        (row, time, hour) -> {
          for (int i = 0; i < plants.size(); i++) {
            PathSheets.add(row.get(), time, plants.get(i).name(), hour.plants().get(i));
          }
        };
    Rows market =
        (row, time, hour) ->
            PathSheets.add(row.get(), time, hour.market(), hour.price(), hour.loadMw());
    return new ResultFolder()
        .csv("schedule.csv", hourly(PathSheets.SCHEDULE, backtest, journal, schedule))
        .csv("market.csv", hourly(PathSheets.MARKET, backtest, journal, market))
        .csv("days.csv", days(backtest))
        .json("summary.json", json -> summarise(backtest, json));
  }

  public static Sheet days(Backtest backtest) {
    return Sheet.of(
        "path, day, value, gain, cash, imbalance_cost, shortfall_cost, water_value_change, spill_hm3, forecast_error_mwh",
        cells -> {
          for (Strategy strategy : Strategy.values()) {
            for (Backtest.Day day : backtest.days()) {
              Account account = day.of(strategy);
              cells
                  .text(strategy.path())
                  .date(day.date())
                  .number(account.value())
                  .number(day.gain(strategy))
                  .number(account.cash())
                  .number(account.imbalanceCost())
                  .number(account.shortfallCost())
                  .number(account.waterValueChange())
                  .number(account.spillHm3())
                  .number(day.forecastErrorMwh());
            }
          }
        });
  }

  private static Sheet hourly(String columns, Backtest backtest, Journal journal, Rows rows) {
    return Sheet.of(
        columns,
        cells -> {
          for (Strategy strategy : Strategy.values()) {
            journal.forEach(
                (entry, day) -> {
                  ZonedDateTime time =
                      backtest.from().plusDays(day).atStartOfDay(backtest.source().zone());
                  for (Hour hour : entry.of(strategy).hours()) {
                    rows.add(() -> cells.text(strategy.path()), time, hour);
                    time = time.plusHours(1);
                  }
                });
          }
        });
  }

  private static void summarise(Backtest backtest, JsonGenerator json) throws IOException {
    json.writeStringField("name", backtest.source().name());
    json.writeStringField("currency", backtest.source().currency());
    json.writeStringField("from", backtest.from().toString());
    json.writeStringField("to", backtest.to().toString());
    json.writeNumberField("days", backtest.days().size());
    json.writeNumberField("days_ahead", backtest.source().days());
    json.writeBooleanField("hourly", backtest.hourly());
    json.writeObjectFieldStart("strategies");
    for (Strategy strategy : Strategy.values()) {
      Account total = backtest.total(strategy);
      json.writeObjectFieldStart(strategy.path());
      json.writeNumberField("value", total.value());
      json.writeNumberField("gain", backtest.gain(strategy));
      json.writeNumberField("cash", total.cash());
      json.writeNumberField("imbalance_cost", total.imbalanceCost());
      json.writeNumberField("shortfall_cost", total.shortfallCost());
      json.writeNumberField("water_value_change", total.waterValueChange());
      json.writeNumberField("spill_hm3", total.spillHm3());
      json.writeEndObject();
    }
    json.writeEndObject();
    Backtest.Share share = backtest.gapClosed();
    json.writeObjectFieldStart("gap_closed");
    ResultFolder.numberOrNull(json, "estimate", share.estimate());
    ResultFolder.numberOrNull(json, "standard_error", share.standardError());
    ResultFolder.numberOrNull(json, "low", share.low());
    ResultFolder.numberOrNull(json, "high", share.high());
    json.writeEndObject();
    json.writeNumberField(
        "days_without_forecast",
        backtest.days().stream().filter(day -> !day.hadForecast()).count());
    json.writeNumberField("solves", backtest.solves());
    json.writeNumberField("unconverged", backtest.unconverged());
  }
}
