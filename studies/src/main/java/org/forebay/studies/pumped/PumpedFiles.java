package org.forebay.studies.pumped;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.List;
import java.util.function.Function;
import org.forebay.data.internal.output.ResultFolder;
import org.forebay.data.internal.output.Sheet;
import org.forebay.studies.internal.Results;

/** The result files of a pumped-storage study. */
final class PumpedFiles {
  private PumpedFiles() {}

  static ResultFolder of(PumpedBids bids) {
    return new ResultFolder()
        .csv("bid.csv", bid(bids))
        .csv("days.csv", days(bids))
        .csv("volumes.csv", volumes(bids))
        .csv("switching.csv", switching(bids))
        .csv("coordination.csv", coordination(bids))
        .json("summary.json", json -> summary(bids, json));
  }

  static Sheet bid(PumpedBids bids) {
    return Sheet.of(
        "time, price, power_mw, generation_mw, pumping_mw, storage_hm3, cash",
        cells -> {
          for (DayBid.Hour hour : bids.hours()) {
            cells.time(hour.time()).number(hour.pricePerMwh()).number(hour.powerMw());
            cells.number(hour.generationMw()).number(hour.pumpingMw());
            cells.number(hour.storageHm3()).number(hour.pricePerMwh() * hour.powerMw());
          }
        });
  }

  static Sheet days(PumpedBids bids) {
    return Sheet.of(
        "date, hours, method, profit, volume_hm3, available_hm3, quasi_profit, continuous_profit, water_value_per_hm3",
        cells -> {
          for (DayBid day : bids.dayBids()) {
            cells.date(day.date()).whole(day.hours().size()).text(Results.label(day.method()));
            cells.number(day.profit()).number(day.volumeHm3());
            cells.number(day.availableHm3()).number(day.quasiProfit());
            cells.number(continuous(day, DayBid.Continuous::profit));
            cells.number(continuous(day, DayBid.Continuous::waterValuePerHm3));
          }
        });
  }

  static Sheet volumes(PumpedBids bids) {
    return Sheet.of(
        "date, volume_hm3, profit",
        cells -> {
          for (DayBid day : bids.dayBids()) {
            day.reachable()
                .forEach(
                    point ->
                        cells.date(day.date()).number(point.volumeHm3()).number(point.profit()));
          }
        });
  }

  static Sheet switching(PumpedBids bids) {
    return Sheet.of(
        "from, until, mode, power_mw",
        cells ->
            bids.dayBids().stream()
                .flatMap(day -> day.continuous().stream())
                .flatMap(solution -> solution.periods().stream())
                .forEach(
                    period ->
                        cells
                            .time(period.from())
                            .time(period.until())
                            .text(Results.label(period.mode()))
                            .number(period.powerMw())));
  }

  static Sheet coordination(PumpedBids bids) {
    return Sheet.of(
        "scenario, uncoordinated, coordinated, gain, stored_hm3",
        cells -> {
          int scenario = 0;
          for (Coordination.Draw draw :
              bids.windCoordination().map(Coordination::draws).orElse(List.of())) {
            cells.whole(++scenario).number(draw.uncoordinated()).number(draw.coordinated());
            cells.number(draw.gain()).number(draw.storedHm3());
          }
        });
  }

  private static void summary(PumpedBids bids, JsonGenerator json) throws IOException {
    List<DayBid> days = bids.dayBids();
    json.writeStringField("name", bids.source().name());
    json.writeStringField("currency", bids.source().currency());
    json.writeStringField("start", days.get(0).date().toString());
    json.writeNumberField("seed", bids.options().seed());
    json.writeNumberField("profit", bids.profit());
    json.writeNumberField("volume_hm3", bids.volumeHm3());
    json.writeNumberField("days", days.size());
    json.writeNumberField("generating_hours", bids.generatingHours());
    json.writeNumberField("pumping_hours", bids.pumpingHours());
    json.writeNumberField(
        "recursion_days",
        days.stream().filter(day -> day.method() == DayBid.Method.RECURSION).count());
    if (days.size() == 1) {
      DayBid day = days.get(0);
      ResultFolder.numberOrNull(
          json,
          "next_volume_hm3",
          day.reachable().stream()
              .mapToDouble(DayBid.Reachable::volumeHm3)
              .filter(volume -> volume > day.volumeHm3() + 1e-9)
              .min()
              .orElse(Double.NaN));
      json.writeNumberField("quasi_profit", day.quasiProfit());
      ResultFolder.numberOrNull(
          json, "continuous_profit", continuous(day, DayBid.Continuous::profit));
    }
    Coordination wind = bids.windCoordination().orElse(null);
    if (wind != null) {
      json.writeObjectFieldStart("coordination");
      json.writeNumberField("scenarios", wind.draws().size());
      json.writeNumberField("uncoordinated", wind.meanUncoordinated());
      json.writeNumberField("coordinated", wind.meanCoordinated());
      json.writeNumberField("gain", wind.meanGain());
      ResultFolder.numberOrNull(json, "standard_error", wind.standardError());
      ResultFolder.numberOrNull(json, "gain_percent", wind.gainPercent());
      json.writeEndObject();
    }
  }

  private static double continuous(DayBid day, Function<DayBid.Continuous, Double> figure) {
    return day.continuous().map(figure).orElse(Double.NaN);
  }
}
