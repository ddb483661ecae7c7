package org.forebay.studies.dispatch;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.forebay.data.internal.output.ResultFolder;
import org.forebay.data.internal.output.Sheet;

/** A dispatch with whichever further studies were made of it, for writing as one folder. */
public record DispatchResults(
    Dispatch dispatch,
    List<RobustnessPrice> prices,
    Optional<Headroom> headroom,
    Optional<TwoStage> twoStage) {
  public DispatchResults {
    prices = List.copyOf(prices);
  }

  static DispatchResults of(Dispatch dispatch) {
    return new DispatchResults(dispatch, List.of(), Optional.empty(), Optional.empty());
  }

  /** Writes the CSV files, {@code summary.json} and any other texts by their names, all or none. */
  public void write(Path folder, Map<String, String> otherFiles) {
    ResultFolder files = files();
    otherFiles.forEach((name, text) -> files.add(name, out -> out.write(text)));
    files.writeTo(folder);
  }

  /** Each file is always there, so that none is left from an earlier run. */
  private ResultFolder files() {
    return new ResultFolder()
        .csv("schedule.csv", DispatchSheets.schedule(dispatch))
        .csv("shares.csv", DispatchSheets.shares(dispatch))
        .csv("responses.csv", DispatchSheets.responses(dispatch))
        .csv("load.csv", DispatchSheets.load(dispatch))
        .csv("violations.csv", DispatchSheets.violations(dispatch.replay()))
        .csv(
            "robustness.csv",
            Sheet.of(
                "uncertainty, head_sum, spill_hm3, ideal_mean, ideal_deviation, price_percent",
                cells ->
                    prices.forEach(
                        row ->
                            cells
                                .number(row.uncertainty())
                                .number(row.headSumM())
                                .number(row.spillHm3())
                                .number(row.idealMeanM())
                                .number(row.idealDeviationM())
                                .number(row.percent()))))
        .json("summary.json", this::summarise);
  }

  private void summarise(JsonGenerator json) throws IOException {
    DispatchOptions options = dispatch.options();
    json.writeStringField("case", dispatch.source().name());
    json.writeStringField("start", dispatch.source().start().toString());
    json.writeNumberField("days", dispatch.source().days());
    json.writeStringField("model", options.model().toString());
    ResultFolder.numberOrNull(
        json, "uncertainty", options.band().isPresent() ? Double.NaN : options.uncertainty());
    json.writeNumberField("inflow_uncertainty", options.inflowUncertainty());
    json.writeNumberField("seed", options.seed());
    json.writeNumberField("head_sum", dispatch.headSumM());
    json.writeNumberField("spill_hm3", dispatch.spillHm3());
    json.writeNumberField("replays", dispatch.replay().runs());
    json.writeNumberField("replays_with_violations", dispatch.replay().brokenRuns());
    json.writeNumberField("largest_power_error_mw", dispatch.replay().largestPowerErrorMw());
    if (headroom.isPresent()) {
      ResultFolder.numberOrNull(json, "largest_uncertainty", headroom.get().largestUncertainty());
      ResultFolder.numberOrNull(json, "largest_renewable_scale", headroom.get().largestScale());
      ResultFolder.numberOrNull(json, "largest_renewable_mw", headroom.get().largestCapacityMw());
    }
    if (twoStage.isPresent()) {
      json.writeNumberField("scenarios", twoStage.get().scenarios());
      json.writeNumberField("kantorovich_distance_mw", twoStage.get().distanceMw());
    }
  }
}
