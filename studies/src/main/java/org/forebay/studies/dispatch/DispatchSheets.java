package org.forebay.studies.dispatch;

import java.util.Set;
import java.util.TreeSet;
import org.forebay.data.internal.output.Sheet;

/** The tables of a dispatch. */
final class DispatchSheets {
  private interface PlantHour {
    void write(Sheet.Cells cells, int plant, int hour);
  }

  private DispatchSheets() {}

  static Sheet schedule(Dispatch dispatch) {
    return byPlant(
        dispatch,
        "power_mw, turbine_m3s, spill_m3s, storage_hm3, head_m, turbine_low_m3s, turbine_high_m3s,"
            + " storage_low_hm3, storage_high_hm3",
        (cells, plant, hour) -> {
          Dispatch.Hour at = dispatch.at(plant, hour);
          cells
              .number(at.powerMw())
              .number(at.turbineM3s().nominal())
              .number(at.spillM3s().nominal());
          cells.number(at.storageHm3().nominal()).number(at.headM());
          cells.number(at.turbineM3s().low()).number(at.turbineM3s().high());
          cells.number(at.storageHm3().low()).number(at.storageHm3().high());
        });
  }

  static Sheet shares(Dispatch dispatch) {
    return byPlant(
        dispatch, "share", (cells, plant, hour) -> cells.number(dispatch.at(plant, hour).share()));
  }

  static Sheet responses(Dispatch dispatch) {
    Problem problem = dispatch.schedule.problem;
    return Sheet.of(
        "time, plant, error, error_plant, error_time, turbine_m3s, spill_m3s",
        cells -> {
          for (int hour = 0; hour < problem.hours(); hour++) {
            for (int plant = 0; plant < problem.plants(); plant++) {
              Schedule.Setting setting = dispatch.schedule.at(plant, hour);
              Set<Integer> errors = new TreeSet<>(setting.turbine().responses().keySet());
              errors.addAll(setting.spill().responses().keySet());
              for (int error : errors) {
                int origin = problem.plantOf(error);
                cells.time(problem.horizon().time(hour)).text(problem.station(plant).name());
                cells.text(origin < 0 ? "net_load" : "inflow");
                cells.text(origin < 0 ? "" : problem.station(origin).name());
                cells.time(problem.horizon().time(problem.hourOf(error)));
                cells
                    .number(setting.turbine().response(error))
                    .number(setting.spill().response(error));
              }
            }
          }
        });
  }

  static Sheet load(Dispatch dispatch) {
    Problem problem = dispatch.schedule.problem;
    Band band = problem.band();
    return Sheet.of(
        "time, load_mw, renewable_mw, renewable_low_mw, renewable_high_mw, hydro_mw",
        cells -> {
          for (int hour = 0; hour < problem.hours(); hour++) {
            cells.time(problem.horizon().time(hour)).number(problem.loadMw()[hour]);
            cells.number(band.expectedMw(hour)).number(band.lowMw(hour)).number(band.highMw(hour));
            cells.number(dispatch.schedule.powerMw(hour));
          }
        });
  }

  static Sheet violations(Replay replay) {
    return Sheet.of(
        "plant, limit, runs, worst, unit, time",
        cells -> {
          for (Replay.Violation broken : replay.violations()) {
            cells.text(broken.plant()).text(broken.limit()).whole(broken.runs());
            cells.number(broken.worst()).text(broken.unit()).time(broken.time());
          }
        });
  }

  private static Sheet byPlant(Dispatch dispatch, String columns, PlantHour row) {
    Problem problem = dispatch.schedule.problem;
    return Sheet.of(
        "time, plant, " + columns,
        cells -> {
          for (int hour = 0; hour < problem.hours(); hour++) {
            for (int plant = 0; plant < problem.plants(); plant++) {
              row.write(
                  cells.time(problem.horizon().time(hour)).text(problem.station(plant).name()),
                  plant,
                  hour);
            }
          }
        });
  }
}
