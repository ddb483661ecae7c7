package org.forebay.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.forebay.studies.dispatch.Dispatch;
import org.forebay.studies.dispatch.DispatchResults;
import org.forebay.studies.dispatch.Replay;
import org.forebay.studies.dispatch.RobustnessPrice;

/** What {@code dispatch} prints when it is done. */
final class DispatchSummary {
  private DispatchSummary() {}

  static List<String> lines(DispatchResults results, Path out) {
    Dispatch dispatch = results.dispatch();
    Replay replay = dispatch.replay();
    List<String> lines = new ArrayList<>();
    lines.add(
        format(
            "%s from %s, %s model",
            dispatch.source().name(), dispatch.source().start(), dispatch.options().model()));
    lines.add(
        format(
            "Head sum: %,.2f m, with %,.3f hm3 of spill",
            dispatch.headSumM(), Math.max(0, dispatch.spillHm3())));
    results
        .twoStage()
        .ifPresent(
            program ->
                lines.add(
                    format(
                        "Scenarios: %d kept, at a Kantorovich distance of %,.2f MW",
                        program.scenarios(), program.distanceMw())));
    lines.add(
        format(
            "Replays: %,d of %,d broke a limit; power was off the load by at most %,.2f MW",
            replay.brokenRuns(), replay.runs(), replay.largestPowerErrorMw()));
    results
        .headroom()
        .ifPresent(
            room ->
                lines.add(
                    format(
                        "Headroom: an uncertainty of %.1f%%, or %,.1f MW of renewable capacity",
                        100 * room.largestUncertainty(), room.largestCapacityMw())));
    if (!results.prices().isEmpty()) {
      lines.add("Uncertainty   Robust (m)  Ideal mean (m)  Deviation (m)     Price");
      results.prices().forEach(row -> lines.add(line(row)));
    }
    lines.add("Results are in " + out + "; open " + out.resolve("report.html"));
    return lines;
  }

  private static String line(RobustnessPrice row) {
    String level =
        Double.isNaN(row.uncertainty()) ? "band" : format("%.1f%%", 100 * row.uncertainty());
    return Double.isNaN(row.headSumM())
        ? format("%11s  no schedule", level)
        : format(
            "%11s %,12.2f %,15.2f %,14.3f %8.4f%%",
            level, row.headSumM(), row.idealMeanM(), row.idealDeviationM(), row.percent());
  }

  @SuppressWarnings("AnnotateFormatMethod") // the annotation would be a dependency of its own
  private static String format(String pattern, Object... values) {
    return String.format(Locale.ROOT, pattern, values);
  }
}
