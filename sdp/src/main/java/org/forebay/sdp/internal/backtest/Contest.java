package org.forebay.sdp.internal.backtest;

import java.time.LocalDate;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.apache.commons.math3.util.MathArrays;
import org.forebay.data.Case;
import org.forebay.data.InfeasibleException;
import org.forebay.data.Place;
import org.forebay.data.Progress;
import org.forebay.data.ScenarioChain;
import org.forebay.forecasting.Scenarios;
import org.forebay.nlp.internal.Feasibility;
import org.forebay.nlp.internal.Operation;
import org.forebay.nlp.internal.hydro.Basin;
import org.forebay.nlp.internal.hydro.RiverState;
import org.forebay.nlp.internal.ipm.Lanes;
import org.forebay.sdp.Backtest.Strategy;
import org.forebay.sdp.BacktestOptions;
import org.forebay.sdp.internal.Engine;
import org.forebay.sdp.internal.Planning;
import org.forebay.sdp.internal.Tally;
import org.forebay.sdp.internal.Weather;
import org.forebay.sdp.internal.Workers;
import org.forebay.sdp.internal.rbf.Interpolator;

/** Plays one day after another for every strategy, each from the state that it has reached. */
final class Contest {
  private final History history;
  private final BacktestOptions options;
  private final Workers workers;
  private final Progress progress;

  /** By the number of lakes and of nodes. A factorisation serves every day. */
  private final Map<List<Integer>, Interpolator> interpolators = new HashMap<>();

  Contest(History history, BacktestOptions options, Workers workers, Progress progress) {
    this.history = history;
    this.options = options;
    this.workers = workers;
    this.progress = progress;
  }

  /** Plays the first day of a case. */
  Entry play(Case seen, Function<Strategy, RiverState> reached) {
    Engine engine =
        new Engine(
            workers,
            options.planning().runner().orElse(workers),
            Lanes.widest(),
            new Tally(Progress.SILENT));
    ScenarioChain chain = Scenarios.chain(seen, options.planning().scenarios(), progress);
    Map<Strategy, Belief> beliefs = new EnumMap<>(Strategy.class);
    Function<Strategy, Belief> beliefOf =
        strategy ->
            beliefs.computeIfAbsent(
                strategy, key -> Belief.of(key, chain, seen.horizon(), history));
    double[] actualMw = history.actualMw(seen.start()).orElseThrow();
    Map<Strategy, Settlement> settlements = new EnumMap<>(Strategy.class);
    for (Strategy strategy : Strategy.values()) {
      Basin basin = new Basin(seen, reached.apply(strategy));
      ControlRoom room =
          new ControlRoom(
              basin,
              beliefOf.apply(strategy),
              engine,
              weather -> interpolator(basin, weather),
              options.planning().sightDays());
      List<Operation> operations =
          options.hourly() && strategy != Strategy.PERFECT
              ? room.operateHourly(actualMw, new Nowcast(beliefOf.apply(Strategy.SDP).today()))
              : room.operateAtOnce(actualMw);
      if (!room.keptRules()) {
        explainBrokenRules(basin, strategy);
      }
      settlements.put(strategy, Settlement.of(basin, operations, actualMw));
    }
    return new Entry(
        settlements,
        MathArrays.distance1(beliefOf.apply(Strategy.FORECAST).today().get(0).mw(), actualMw),
        history.forecastMw(seen.start()).isPresent(),
        engine.tally().solves(),
        engine.tally().unconverged());
  }

  private Interpolator interpolator(Basin basin, Weather weather) {
    int lakes = basin.lakes().size();
    int nodes = Planning.nodeCount(lakes, weather, options.planning().withWholeRange(false));
    return interpolators.computeIfAbsent(
        List.of(lakes, nodes), key -> new Interpolator(lakes, nodes));
  }

  private void explainBrokenRules(Basin basin, Strategy strategy) {
    LocalDate date = basin.source().start();
    try {
      Feasibility.check(basin);
    } catch (InfeasibleException e) {
      throw new InfeasibleException(
          Place.NOWHERE,
          String.valueOf(e.getMessage()),
          "The backtest met this on %s, from the state that the %s strategy had reached."
              .formatted(date, strategy.path()));
    }
    progress.warn(
        "On %s the %s strategy breaks a rule that could have been kept. Please report this case."
            .formatted(date, strategy.path()));
  }
}
