package org.forebay.studies.windhydro;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.forebay.data.internal.output.ResultFolder;
import org.forebay.data.internal.output.Sheet;
import org.forebay.studies.Hours;

/** The result files of a wind-hydro study. */
final class WindHydroFiles {
  private WindHydroFiles() {}

  static ResultFolder of(WindHydroStudy study) {
    return new ResultFolder()
        .csv("schedule.csv", schedule(study))
        .csv("responses.csv", responses(study))
        .csv("envelope.csv", envelope(study))
        .csv("comparison.csv", comparison(study))
        .json("summary.json", json -> summary(study, json));
  }

  static Sheet schedule(WindHydroStudy study) {
    return Sheet.of(
        "policy, time, available_mw, wind_mw, pump_mw, turbine_mw, dumped_mw, delivered_mw, storage_mwh",
        cells -> {
          for (WindHydroReplay replay : study.replays()) {
            for (Schedule.Hour hour : replay.policy().schedule().hours()) {
              cells.text(replay.policy().kind().label()).time(hour.time());
              cells.number(hour.availableMw()).number(hour.windMw()).number(hour.pumpMw());
              cells.number(hour.turbineMw()).number(hour.dumpedMw());
              cells.number(hour.deliveredMw()).number(hour.storageMwh());
            }
          }
        });
  }

  static Sheet responses(WindHydroStudy study) {
    Hours hours = study.source().hours();
    return Sheet.of(
        "policy, time, error_time, wind, pump, turbine",
        cells -> {
          for (WindHydroReplay replay : study.replays()) {
            for (WindHydroPolicy.Response response : replay.policy().responses()) {
              cells.text(replay.policy().kind().label());
              cells.time(hours.time(response.hour())).time(hours.time(response.errorHour()));
              cells.number(response.wind()).number(response.pump()).number(response.turbine());
            }
          }
        });
  }

  static Sheet envelope(WindHydroStudy study) {
    Map<String, ToDoubleFunction<Schedule.Hour>> figures = new LinkedHashMap<>();
    figures.put("available_mw", Schedule.Hour::availableMw);
    figures.put("delivered_mw", Schedule.Hour::deliveredMw);
    figures.put("pump_mw", Schedule.Hour::pumpMw);
    figures.put("turbine_mw", Schedule.Hour::turbineMw);
    figures.put("storage_mwh", Schedule.Hour::storageMwh);
    List<String> columns = new ArrayList<>(List.of("time"));
    figures
        .keySet()
        .forEach(
            name -> columns.addAll(List.of("least_" + name, "mean_" + name, "greatest_" + name)));
    Hours hours = study.source().hours();
    return new Sheet(
        columns,
        cells -> {
          for (int hour = 0;
              hour < hours.count() && !study.perfectForesight().schedules().isEmpty();
              hour++) {
            cells.time(hours.time(hour));
            for (ToDoubleFunction<Schedule.Hour> figure : figures.values()) {
              DoubleSummaryStatistics range = study.perfectForesight().at(hour, figure);
              cells.number(range.getMin()).number(range.getAverage()).number(range.getMax());
            }
          }
        });
  }

  static Sheet comparison(WindHydroStudy study) {
    List<String> columns = new ArrayList<>(List.of("policy"));
    columns.addAll(figures(study.replays().get(0)).keySet());
    return new Sheet(
        columns,
        cells -> {
          for (WindHydroReplay replay : study.replays()) {
            cells.text(replay.policy().kind().label());
            figures(replay).values().forEach(cells::number);
          }
        });
  }

  private static Map<String, Double> figures(WindHydroReplay replay) {
    Map<String, Double> figures = new LinkedHashMap<>();
    figures.put("planned_profit", replay.policy().schedule().profit());
    figures.put("alpha", replay.policy().schedule().alpha());
    figures.put("replayed_profit", replay.meanProfit());
    figures.put("standard_error", replay.standardError());
    figures.put("least_profit", replay.leastProfit());
    figures.put("missed_hours", replay.missedHours());
    figures.put("missed_mwh", replay.missedMwh());
    figures.put("share_with_miss", replay.shareWithMiss());
    figures.put("broken_hours", replay.brokenHours());
    return figures;
  }

  private static void summary(WindHydroStudy study, JsonGenerator json) throws IOException {
    json.writeStringField("name", study.source().name());
    json.writeStringField("currency", study.source().currency());
    json.writeStringField("start", study.source().hours().first().toLocalDate().toString());
    json.writeNumberField("seed", study.options().seed());
    json.writeNumberField("profit", study.atMeanWind().profit());
    json.writeNumberField("alpha", study.atMeanWind().alpha());
    json.writeNumberField("hours", study.source().hours().count());
    json.writeNumberField("radius", study.options().radius());
    json.writeNumberField("replays", study.options().replays());
    DoubleSummaryStatistics profit = study.perfectForesight().profit();
    json.writeObjectFieldStart("perfect_foresight");
    json.writeNumberField("scenarios", profit.getCount());
    json.writeNumberField("infeasible", study.perfectForesight().infeasible());
    ResultFolder.numberOrNull(json, "least_profit", profit.getMin());
    ResultFolder.numberOrNull(
        json, "mean_profit", profit.getCount() > 0 ? profit.getAverage() : Double.NaN);
    ResultFolder.numberOrNull(json, "greatest_profit", profit.getMax());
    json.writeEndObject();
    json.writeObjectFieldStart("policies");
    for (WindHydroReplay replay : study.replays()) {
      json.writeObjectFieldStart(replay.policy().kind().label());
      for (Map.Entry<String, Double> figure : figures(replay).entrySet()) {
        ResultFolder.numberOrNull(json, figure.getKey(), figure.getValue());
      }
      json.writeEndObject();
    }
    json.writeEndObject();
  }
}
