package org.forebay.forecasting.internal.scoring;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.List;
import java.util.stream.IntStream;
import org.forebay.data.internal.output.ResultFolder;
import org.forebay.data.internal.output.Sheet;
import org.forebay.forecasting.DayType;
import org.forebay.forecasting.Evaluation;
import org.forebay.forecasting.ForecastModel;
import org.forebay.forecasting.Score;
import org.forebay.forecasting.markov.MarkovChain;

/** The result files of an evaluation. */
public final class EvaluationFiles {
  private EvaluationFiles() {}

  public static ResultFolder of(Evaluation evaluation) {
    return new ResultFolder()
        .csv("quantiles.csv", quantiles(evaluation))
        .csv("scores.csv", scores(evaluation))
        .csv("transitions.csv", transitions(evaluation.model()))
        .json("summary.json", json -> summarise(evaluation, json));
  }

  public static Sheet quantiles(Evaluation evaluation) {
    List<double[]> deciles =
        IntStream.rangeClosed(1, 9).mapToObj(i -> evaluation.decile(10 * i)).toList();
    return Sheet.of(
        "time, q10, q20, q30, q40, q50, q60, q70, q80, q90",
        cells -> {
          for (int hour = 0; hour < evaluation.horizon().hours(); hour++) {
            cells.time(evaluation.horizon().time(hour));
            for (double[] decile : deciles) {
              cells.number(decile[hour]);
            }
          }
        });
  }

  public static Sheet scores(Evaluation evaluation) {
    return Sheet.of(
        "method, scope, hours, pinball, crps, skill, coverage_80",
        cells -> {
          evaluation.scores().forEach(score -> row(cells, score, "all"));
          evaluation.scoresWithForecast().forEach(score -> row(cells, score, "with forecast"));
        });
  }

  private static void row(Sheet.Cells cells, Score score, String scope) {
    cells.text(score.method()).text(scope).whole(score.hours());
    cells
        .number(score.pinball())
        .number(score.crps())
        .number(score.skill())
        .number(score.coverage());
  }

  private static Sheet transitions(ForecastModel model) {
    MarkovChain chain = model.transitions();
    List<DayType> types = model.dayTypes();
    return Sheet.of(
        "lag, lag_weight, from, to, probability",
        cells -> {
          for (int lag = 1; lag <= chain.order(); lag++) {
            for (int from = 0; from < types.size(); from++) {
              for (int to = 0; to < types.size(); to++) {
                cells.whole(lag).number(chain.weights()[lag - 1]);
                cells.text(types.get(from).name()).text(types.get(to).name());
                cells.number(chain.transition(lag, from, to));
              }
            }
          }
        });
  }

  private static void summarise(Evaluation evaluation, JsonGenerator json) throws IOException {
    Score own = evaluation.scores().get(0);
    MarkovChain chain = evaluation.model().transitions();
    json.writeStringField("method", own.method());
    json.writeStringField("test_from", evaluation.horizon().date(0).toString());
    json.writeNumberField("test_days", evaluation.horizon().days());
    json.writeNumberField("hours", own.hours());
    ResultFolder.numberOrNull(json, "pinball", own.pinball());
    ResultFolder.numberOrNull(json, "crps", own.crps());
    ResultFolder.numberOrNull(json, "skill", own.skill());
    ResultFolder.numberOrNull(json, "coverage_80", own.coverage());
    json.writeNumberField("day_types", chain.states());
    json.writeNumberField("order", chain.order());
  }
}
