package org.forebay.studies.windhydro;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.forebay.data.internal.output.Tables;
import org.forebay.studies.internal.results.WindHydroFiles;
import tech.tablesaw.api.Table;

/**
 * The schedules of a case, and how they fare.
 *
 * @param atMeanWind the best schedule if the forecast comes true
 * @param replays one for each kind of policy that exists
 */
public record WindHydroStudy(
    WindHydroCase source,
    WindHydroOptions options,
    Schedule atMeanWind,
    Envelope envelope,
    List<Replay> replays) {
  public WindHydroStudy {
    replays = List.copyOf(replays);
  }

  public Optional<Replay> replay(Policy.Kind kind) {
    return replays.stream().filter(replay -> replay.policy().kind() == kind).findFirst();
  }

  /** The rows of {@code schedule.csv}. */
  public Table schedules() {
    return Tables.of("schedules", WindHydroFiles.schedules(this));
  }

  /** Writes the CSV files and {@code summary.json}. */
  public void write(Path folder) {
    WindHydroFiles.of(this).writeTo(folder);
  }
}
