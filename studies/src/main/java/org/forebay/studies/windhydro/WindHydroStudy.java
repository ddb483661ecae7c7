package org.forebay.studies.windhydro;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.forebay.data.internal.output.Tables;
import org.forebay.studies.internal.Results;
import tech.tablesaw.api.Table;

/** The schedules of a case, and how they fare. */
public final class WindHydroStudy {
  private final WindHydroCase source;
  private final WindHydroOptions options;
  private final Schedule atMeanWind;
  private final Envelope perfectForesight;
  private final List<WindHydroReplay> replays;

  WindHydroStudy(
      WindHydroCase source,
      WindHydroOptions options,
      Schedule atMeanWind,
      Envelope perfectForesight,
      List<WindHydroReplay> replays) {
    this.source = source;
    this.options = options;
    this.atMeanWind = atMeanWind;
    this.perfectForesight = perfectForesight;
    this.replays = List.copyOf(replays);
  }

  public WindHydroCase source() {
    return source;
  }

  public WindHydroOptions options() {
    return options;
  }

  /** The best schedule if the forecast comes true. */
  public Schedule atMeanWind() {
    return atMeanWind;
  }

  /** The best schedule for each sampled wind, had it been known. */
  public Envelope perfectForesight() {
    return perfectForesight;
  }

  /** One for each kind of policy that exists. */
  public List<WindHydroReplay> replays() {
    return replays;
  }

  /** Empty if there is no such policy. */
  public Optional<WindHydroReplay> replay(WindHydroPolicy.Kind kind) {
    return replays.stream().filter(replay -> replay.policy().kind() == kind).findFirst();
  }

  /** The table of {@code schedule.csv}: each policy in each hour. */
  public Table schedule() {
    return Tables.of("schedule", WindHydroFiles.schedule(this));
  }

  /** The table of {@code responses.csv}: the affine rules. */
  public Table responses() {
    return Tables.of("responses", WindHydroFiles.responses(this));
  }

  /** The table of {@code envelope.csv}: each hour's range under perfect foresight. */
  public Table envelope() {
    return Tables.of("envelope", WindHydroFiles.envelope(this));
  }

  /** The table of {@code comparison.csv}: the policies in unseen winds. */
  public Table comparison() {
    return Tables.of("comparison", WindHydroFiles.comparison(this));
  }

  /** Writes the CSV files and {@code summary.json}, all or none. */
  public void write(Path folder) {
    write(folder, Map.of());
  }

  /** The same, with further files by name and text, such as a report, that land with the rest. */
  public void write(Path folder, Map<String, String> otherFiles) {
    Results.write(WindHydroFiles.of(this), otherFiles, folder);
  }
}
