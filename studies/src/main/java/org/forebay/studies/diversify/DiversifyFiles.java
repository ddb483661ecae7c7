package org.forebay.studies.diversify;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import org.forebay.data.internal.output.ResultFolder;
import org.forebay.data.internal.output.Sheet;
import org.forebay.studies.internal.Results;

/** The result files of a diversification. */
final class DiversifyFiles {
  private static final List<String> FIGURES =
      List.of("mean", "deviation", "rae", "crae", "plain_crae");

  private DiversifyFiles() {}

  static ResultFolder of(Diversification study) {
    return new ResultFolder()
        .csv("shares.csv", shares(study))
        .csv("comparison.csv", comparison(study))
        .csv("frontier.csv", frontier(study))
        .json("summary.json", json -> summary(study, json));
  }

  static Sheet shares(Diversification study) {
    OptionalInt turbines = study.options().turbines();
    List<String> columns = new ArrayList<>(List.of("site"));
    study
        .portfolios()
        .keySet()
        .forEach(
            strategy ->
                columns.add(
                    strategy == Diversification.Strategy.BEST
                        ? "share"
                        : strategy.label().replace('-', '_') + "_share"));
    turbines.ifPresent(count -> columns.add("turbines"));
    return new Sheet(
        columns,
        cells -> {
          for (int site = 0; site < study.sites().names().size(); site++) {
            cells.text(study.sites().names().get(site));
            for (Portfolio portfolio : study.portfolios().values()) {
              cells.number(portfolio.shares().get(site));
            }
            if (turbines.isPresent()) {
              cells.whole(Math.round(study.best().shares().get(site) * turbines.getAsInt()));
            }
          }
        });
  }

  static Sheet comparison(Diversification study) {
    return Sheet.of(
        "strategy, period, " + String.join(", ", FIGURES),
        cells -> {
          study
              .portfolios()
              .forEach(
                  (strategy, portfolio) ->
                      figures(portfolio).forEach(cells.text(strategy.label()).text("all")::number));
          study
              .holdout()
              .forEach(
                  (strategy, check) -> {
                    figures(check.fitted())
                        .forEach(cells.text(strategy.label()).text("fitted")::number);
                    figures(check.unseen())
                        .forEach(cells.text(strategy.label()).text("unseen")::number);
                  });
        });
  }

  static Sheet frontier(Diversification study) {
    List<String> columns = new ArrayList<>(FIGURES);
    study.sites().names().forEach(site -> columns.add("share_" + site));
    return new Sheet(
        columns,
        cells -> {
          for (Portfolio point : study.frontierPortfolios()) {
            figures(point).forEach(cells::number);
            point.shares().forEach(cells::number);
          }
        });
  }

  private static List<Double> figures(Portfolio portfolio) {
    return List.of(
        portfolio.mean(),
        portfolio.deviation(),
        portfolio.rae(),
        portfolio.crae(),
        portfolio.plainCrae());
  }

  private static void summary(Diversification study, JsonGenerator json) throws IOException {
    Doubt doubt = study.options().doubt();
    write(study.best(), json);
    json.writeNumberField("crae_bound", study.craeBound());
    json.writeNumberField("confidence", study.options().confidence());
    if (doubt.size() > 0) {
      json.writeNumberField(Results.label(doubt.shape()), doubt.size());
    }
    json.writeNumberField("hours", study.sites().hours());
    json.writeObjectFieldStart("shares");
    for (int site = 0; site < study.sites().names().size(); site++) {
      json.writeNumberField(study.sites().names().get(site), study.best().shares().get(site));
    }
    json.writeEndObject();
    json.writeObjectFieldStart("strategies");
    for (Map.Entry<Diversification.Strategy, Portfolio> entry : study.portfolios().entrySet()) {
      json.writeObjectFieldStart(entry.getKey().label());
      write(entry.getValue(), json);
      Diversification.Check check = study.holdout().get(entry.getKey());
      if (check != null) {
        json.writeObjectFieldStart("unseen");
        write(check.unseen(), json);
        json.writeEndObject();
      }
      json.writeEndObject();
    }
    json.writeEndObject();
  }

  private static void write(Portfolio portfolio, JsonGenerator json) throws IOException {
    for (int figure = 0; figure < FIGURES.size(); figure++) {
      json.writeNumberField(FIGURES.get(figure), figures(portfolio).get(figure));
    }
  }
}
