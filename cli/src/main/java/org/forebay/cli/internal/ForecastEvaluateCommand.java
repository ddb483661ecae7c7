package org.forebay.cli.internal;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import org.forebay.cli.internal.report.ForecastReport;
import org.forebay.cli.internal.report.Page;
import org.forebay.data.SeriesFile;
import org.forebay.data.internal.output.ResultFolder;
import org.forebay.forecasting.Evaluation;
import org.forebay.forecasting.Score;
import org.forebay.forecasting.SiteHistory;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
    name = "evaluate",
    description =
        "Fits before a date, forecasts each later day from the days before it, and scores the result.",
    footer = {
      "",
      "Example:",
      "  forebay forecast evaluate examples/columbia/synthetic-wind.csv --kind wind \\",
      "      --column wind_mw --forecast-column forecast_mw --test-from 2013-10-01 \\",
      "      --out out"
    },
    sortOptions = false)
@SuppressWarnings("NullAway.Init") // picocli sets the required fields
final class ForecastEvaluateCommand implements Runnable {
  @Spec private CommandSpec spec;

  @Parameters(paramLabel = "FILE", description = "The history.")
  private Path file;

  @Option(
      names = "--test-from",
      required = true,
      paramLabel = "DATE",
      description = "The first day that the fit does not see.")
  private LocalDate testFrom;

  @Option(names = "--out", required = true, paramLabel = "DIR", description = "Where results go.")
  private Path out;

  @Mixin private ForecastColumns columns;
  @Mixin private ForecastSettings settings;

  @Override
  public void run() {
    ResultFolder.requireUsable(out);
    Evaluation evaluation;
    try (Terminal terminal = Terminal.on(spec)) {
      SeriesFile series = columns.open(file, terminal);
      SiteHistory history = settings.history(series, columns);
      evaluation = Evaluation.of(history, testFrom, settings.options(terminal));
      String name = String.valueOf(file.getFileName());
      Page page =
          ForecastReport.of(evaluation, name, columns.measured(series), columns.unit(series));
      evaluation.write(out, terminal.withWarnings(page).asFile());
    }
    PrintWriter text = spec.commandLine().getOut();
    print("All measured hours", evaluation.scores(), text);
    print("Hours with a given forecast", evaluation.scoresWithForecast(), text);
    text.println("Results are in " + out + ". Start with " + Page.FILE + ".");
  }

  private static void print(String scope, List<Score> scores, PrintWriter text) {
    if (scores.isEmpty()) {
      return;
    }
    text.println(scope + " (" + scores.get(0).hours() + "):");
    text.println("  method              pinball       CRPS     skill  in 10-90%");
    for (Score score : scores) {
      text.println(
          String.format(
              Locale.ROOT,
              "  %-15s %11.5g %10.5g %9s %10s",
              score.method(),
              score.pinball(),
              score.crps(),
              percent(score.skill()),
              percent(score.hasBand() ? score.coverage() : Double.NaN)));
    }
  }

  private static String percent(double share) {
    return Double.isFinite(share) ? String.format(Locale.ROOT, "%.1f%%", 100 * share) : "-";
  }
}
