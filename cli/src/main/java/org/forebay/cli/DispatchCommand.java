package org.forebay.cli;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.forebay.cli.report.DispatchReport;
import org.forebay.data.Case;
import org.forebay.data.Dimension;
import org.forebay.data.Plant;
import org.forebay.data.Progress;
import org.forebay.data.Quantity;
import org.forebay.data.Reservoir;
import org.forebay.data.internal.output.ResultFolder;
import org.forebay.forecasting.ForecastModel;
import org.forebay.studies.dispatch.Band;
import org.forebay.studies.dispatch.Dispatch;
import org.forebay.studies.dispatch.DispatchModel;
import org.forebay.studies.dispatch.DispatchOptions;
import org.forebay.studies.dispatch.DispatchResults;
import org.forebay.studies.dispatch.Dispatcher;
import org.forebay.studies.dispatch.RobustnessPrice;
import org.forebay.studies.dispatch.TwoStage;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
    name = "dispatch",
    description = "Meets a load from a cascade with high heads, whatever the sun and rivers do.",
    footer = {
      "",
      "Example:",
      "  forebay dispatch examples/seven-forks/dispatch.yaml --uncertainty 0.4 \\",
      "    --out out"
    },
    sortOptions = false)
@SuppressWarnings("NullAway.Init") // picocli sets the required fields
final class DispatchCommand implements Runnable {
  private static final List<Double> TABLE_LEVELS = List.of(0.1, 0.2, 0.3, 0.4);

  @Spec private CommandSpec spec;

  @Parameters(paramLabel = "CASE", description = "The case file.")
  private Path caseFile;

  @Option(names = "--out", required = true, paramLabel = "DIR", description = "Where results go.")
  private Path out;

  @Option(
      names = "--model",
      paramLabel = "NAME",
      description = "physical or published. Default: physical.")
  private DispatchModel model = DispatchModel.PHYSICAL;

  @Option(
      names = "--uncertainty",
      paramLabel = "SHARE",
      description =
          "How far wind or solar output may stray from its forecast, from 0 to 1. Default: 0.")
  private @Nullable Double uncertainty;

  @Option(
      names = "--forecast-model",
      paramLabel = "FILE",
      description = "Take the band from this fitted model of output in MW instead.")
  private @Nullable Path forecastModel;

  @Option(
      names = "--quantiles",
      split = ",",
      paramLabel = "Q",
      description = "The two edges of that band. Default: 0.1,0.9.")
  private @Nullable List<Double> quantiles;

  @Option(
      names = "--inflow-uncertainty",
      paramLabel = "SHARE",
      description = "How far each inflow may stray in each hour. Default: 0.")
  private double inflowUncertainty;

  @Option(
      names = "--end-storage",
      paramLabel = "PLANT=VOLUME",
      description = "Where a lake ends: a volume such as 12hm3, or initial. May be repeated.")
  private Map<String, String> endStorages = new LinkedHashMap<>();

  @Option(
      names = "--start",
      paramLabel = "DATE",
      description = "The first day. Default: the case's.")
  private @Nullable LocalDate start;

  @Option(
      names = "--days",
      paramLabel = "N",
      description = "The days to cover. Default: the case's.")
  private @Nullable Integer days;

  @Option(
      names = "--tolerance",
      paramLabel = "MW",
      description = "How far the physical model lets errors move power off the load. Default: 0.5.")
  private double toleranceMw = DispatchOptions.DEFAULT.toleranceMw();

  @Option(
      names = "--replays",
      paramLabel = "N",
      description = "Sampled errors to replay. Default: 1000.")
  private int replays = DispatchOptions.DEFAULT.replays();

  @Option(
      names = "--table",
      description = "Also find the price of robustness, for this band and at 10 to 40%%.")
  private boolean table;

  @Option(
      names = "--headroom",
      description = "Also find the largest uncertainty and renewable capacity.")
  private boolean headroom;

  @Option(
      names = "--stochastic",
      description = "Be ready for sampled scenarios, not for the whole band.")
  private boolean stochastic;

  @Option(
      names = "--samples",
      paramLabel = "N",
      description = "Samples for --table and --stochastic. Default: 500.")
  private int samples = 500;

  @Option(
      names = "--scenarios",
      paramLabel = "N",
      description = "How many --stochastic keeps. Default: 200.")
  private @Nullable Integer scenarios;

  @Option(names = "--seed", paramLabel = "N", description = "The seed of all sampling. Default: 1.")
  private long seed = DispatchOptions.DEFAULT.seed();

  @Override
  public void run() {
    refuseIf(
        forecastModel != null && uncertainty != null,
        "Give --uncertainty or --forecast-model, not both.");
    refuseIf(forecastModel == null && quantiles != null, "--quantiles needs --forecast-model.");
    refuseIf(
        quantiles != null && quantiles.size() != 2,
        "--quantiles takes two numbers, such as 0.1,0.9.");
    refuseIf(scenarios != null && !stochastic, "--scenarios needs --stochastic.");
    refuseIf(
        stochastic && uncertainty == null && forecastModel == null,
        "--stochastic needs --uncertainty or --forecast-model.");
    ResultFolder.requireUsable(out);
    DispatchResults results;
    try (Terminal terminal = Terminal.on(spec)) {
      Case source = Case.read(caseFile, terminal);
      source =
          source.withHorizon(
              Objects.requireNonNullElse(start, source.start()),
              Objects.requireNonNullElse(days, source.days()));
      results = study(source, options(source, terminal));
      results.write(out, terminal.withWarnings(DispatchReport.of(results)).asFile());
    }
    DispatchSummary.lines(results, out).forEach(spec.commandLine().getOut()::println);
  }

  private DispatchOptions options(Case source, Progress progress) {
    DispatchOptions options =
        DispatchOptions.DEFAULT
            .withModel(model)
            .withUncertainty(Objects.requireNonNullElse(uncertainty, 0.0))
            .withInflowUncertainty(inflowUncertainty)
            .withTolerance(toleranceMw)
            .withReplays(replays)
            .withSeed(seed)
            .withProgress(progress);
    for (Map.Entry<String, String> end : endStorages.entrySet()) {
      Plant plant = source.river().plant(source.river().indexOf(end.getKey()));
      double hm3 =
          end.getValue().equals("initial")
              ? plant.reservoir().map(Reservoir::initialHm3).orElse(0.0)
              : Quantity.parse(end.getValue(), Dimension.VOLUME).internal();
      options = options.withEndStorage(plant.name(), hm3);
    }
    if (forecastModel == null) {
      return options;
    }
    List<Double> edges = Objects.requireNonNullElse(quantiles, List.of(0.1, 0.9));
    return options.withBand(
        Band.forecast(
            source, ForecastModel.read(forecastModel), edges.get(0), edges.get(1), progress));
  }

  private DispatchResults study(Case source, DispatchOptions options) {
    Optional<TwoStage> twoStage =
        stochastic
            ? Optional.of(
                TwoStage.sample(
                    source,
                    options,
                    samples,
                    Objects.requireNonNullElse(scenarios, Math.min(200, samples))))
            : Optional.empty();
    Dispatch dispatch =
        twoStage.map(TwoStage::solve).orElseGet(() -> Dispatcher.dispatch(source, options));
    return new DispatchResults(
        dispatch,
        table ? prices(source, options) : List.of(),
        headroom ? Optional.of(Dispatcher.headroom(source, options)) : Optional.empty(),
        twoStage);
  }

  /** The paper's levels apply only where the case itself has a forecast to take a share of. */
  private List<RobustnessPrice> prices(Case source, DispatchOptions options) {
    Stream<DispatchOptions> rows = Stream.of(options);
    if (options.band().isEmpty() && source.renewable().isPresent()) {
      rows =
          Stream.concat(
                  TABLE_LEVELS.stream(), Stream.of(options.uncertainty()).filter(own -> own > 0))
              .distinct()
              .sorted()
              .map(options::withUncertainty);
    }
    return rows.map(row -> Dispatcher.priceOfRobustness(source, row, samples)).toList();
  }

  private void refuseIf(boolean wrong, String message) {
    if (wrong) {
      throw new ParameterException(spec.commandLine(), message);
    }
  }
}
