package org.forebay.studies.dispatch;

import java.nio.file.Path;
import java.util.Map;
import org.forebay.data.Case;
import org.forebay.data.internal.output.Tables;
import tech.tablesaw.api.Table;

/** A schedule for a cascade, with each plant's rule for answering errors, and its replay. */
public final class Dispatch {
  /** A quantity if there is no error, and its worst cases over the band. */
  public record Range(double low, double nominal, double high) {}

  /**
   * One plant in one hour.
   *
   * @param share the part of the hour's net-load error that this plant takes. In an hour without
   *     error, it is the plant's part of the power.
   * @param storageHm3 at the end of the hour
   */
  public record Hour(
      double powerMw,
      double share,
      double headM,
      Range turbineM3s,
      Range spillM3s,
      Range storageHm3) {}

  final Schedule schedule;
  private final DispatchOptions options;
  private final Replay replay;

  Dispatch(Schedule schedule, DispatchOptions options, Replay replay) {
    this.schedule = schedule;
    this.options = options;
    this.replay = replay;
  }

  public Case source() {
    return schedule.problem.source();
  }

  public DispatchOptions options() {
    return options;
  }

  /** The renewable output that the dispatch is ready for. */
  public Band band() {
    return schedule.problem.band();
  }

  /** The objective: the head of every plant in every hour if there is no error, added up. */
  public double headSumM() {
    return schedule.headSumM();
  }

  /** Of all plants together, if there is no error. */
  public double spillHm3() {
    return schedule.spillHm3();
  }

  public Replay replay() {
    return replay;
  }

  /** A plant by its index in the river, and an hour counted from 0. */
  public Hour at(int plant, int hour) {
    Problem problem = schedule.problem;
    Schedule.Setting setting = schedule.at(plant, hour);
    double share = setting.share();
    if (!problem.occurs(problem.loadError(hour))) {
      double total = schedule.powerMw(hour);
      share = total > problem.precisionMw() ? setting.powerMw() / total : 1.0 / problem.plants();
    }
    return new Hour(
        setting.powerMw(),
        share,
        setting.headM(),
        schedule.range(setting.turbine()),
        schedule.range(setting.spill()),
        schedule.storage(plant, hour));
  }

  /** The columns of {@code schedule.csv}. */
  public Table schedule() {
    return Tables.of("schedule", DispatchSheets.schedule(this));
  }

  /** The columns of {@code shares.csv}. */
  public Table shares() {
    return Tables.of("shares", DispatchSheets.shares(this));
  }

  /** The columns of {@code responses.csv}: the whole rule by which flows follow errors. */
  public Table responses() {
    return Tables.of("responses", DispatchSheets.responses(this));
  }

  /** Writes the CSV files and {@code summary.json}, all or none. */
  public void write(Path folder) {
    DispatchResults.of(this).write(folder, Map.of());
  }
}
