package org.forebay.studies.internal.results;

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
import org.forebay.studies.windhydro.Policy;
import org.forebay.studies.windhydro.Replay;
import org.forebay.studies.windhydro.Schedule;
import org.forebay.studies.windhydro.WindHydroStudy;

/** The result files of a wind-hydro study. */
public final class WindHydroFiles {
  private WindHydroFiles() {}

  public static ResultFolder of(WindHydroStudy study) {
    return new ResultFolder()
        .csv("schedule.csv", schedules(study))
        .csv("rules.csv", rules(study))
        .csv("envelope.csv", envelope(study))
        .csv("comparison.csv", comparison(study))
        .json("summary.json", json -> summary(study, json));
  }

  public static Sheet schedules(WindHydroStudy study) {
    return Sheet.of(
        "policy, time, available_mw, wind_mw, pump_mw, turbine_mw, dumped_mw, delivered_mw, storage_mwh",
        cells -> {
          for (Replay replay : study.replays()) {
            for (Schedule.Hour hour : replay.policy().schedule().hours()) {
              cells.text(replay.policy().kind().label()).time(hour.time());
              cells.number(hour.availableMw()).number(hour.windMw()).number(hour.pumpMw());
              cells.number(hour.turbineMw()).number(hour.dumpedMw());
              cells.number(hour.deliveredMw()).number(hour.storageMwh());
            }
          }
        });
  }

  private static Sheet rules(WindHydroStudy study) {
    Hours hours = study.source().hours();
    return Sheet.of(
        "policy, time, error_time, wind, pump, turbine",
        cells -> {
          for (Replay replay : study.replays()) {
            for (Policy.Response response : replay.policy().responses()) {
              cells.text(replay.policy().kind().label());
              cells.time(hours.time(response.hour())).time(hours.time(response.errorHour()));
              cells.number(response.wind()).number(response.pump()).number(response.turbine());
            }
          }
        });
  }

  private static Sheet envelope(WindHydroStudy study) {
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
              hour < hours.count() && !study.envelope().schedules().isEmpty();
              hour++) {
            cells.time(hours.time(hour));
            for (ToDoubleFunction<Schedule.Hour> figure : figures.values()) {
              DoubleSummaryStatistics range = study.envelope().at(hour, figure);
              cells.number(range.getMin()).number(range.getAverage()).number(range.getMax());
            }
          }
        });
  }

  private static Sheet comparison(WindHydroStudy study) {
    List<String> columns = new ArrayList<>(List.of("policy"));
    columns.addAll(figures(study.replays().get(0)).keySet());
    return new Sheet(
        columns,
        cells -> {
          for (Replay replay : study.replays()) {
            cells.text(replay.policy().kind().label());
            figures(replay).values().forEach(cells::number);
          }
        });
  }

  private static Map<String, Double> figures(Replay replay) {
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
    json.writeNumberField("profit", study.atMeanWind().profit());
    json.writeNumberField("alpha", study.atMeanWind().alpha());
    json.writeNumberField("hours", study.source().hours().count());
    json.writeNumberField("radius", study.options().radius());
    json.writeNumberField("replays", study.options().replays());
    DoubleSummaryStatistics profit = study.envelope().profit();
    json.writeObjectFieldStart("perfect_foresight");
    json.writeNumberField("scenarios", profit.getCount());
    json.writeNumberField("infeasible", study.envelope().infeasible());
    ResultFolder.numberOrNull(json, "least_profit", profit.getMin());
    ResultFolder.numberOrNull(
        json, "mean_profit", profit.getCount() > 0 ? profit.getAverage() : Double.NaN);
    ResultFolder.numberOrNull(json, "greatest_profit", profit.getMax());
    json.writeEndObject();
    json.writeObjectFieldStart("policies");
    for (Replay replay : study.replays()) {
      json.writeObjectFieldStart(replay.policy().kind().label());
      for (Map.Entry<String, Double> figure : figures(replay).entrySet()) {
        ResultFolder.numberOrNull(json, figure.getKey(), figure.getValue());
      }
      json.writeEndObject();
    }
    json.writeEndObject();
  }
}
