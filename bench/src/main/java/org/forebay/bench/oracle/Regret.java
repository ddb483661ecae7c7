package org.forebay.bench.oracle;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.stat.StatUtils;
import org.forebay.data.InfeasibleException;
import org.forebay.data.Progress;
import org.forebay.data.ScenarioChain;
import org.forebay.nlp.internal.DayProblem;
import org.forebay.nlp.internal.DaySolver;
import org.forebay.nlp.internal.Scenario;
import org.forebay.nlp.internal.hydro.Basin;
import org.forebay.nlp.internal.ipm.Lanes;
import org.forebay.rivers.RandomCases;
import org.forebay.sdp.PlanOptions;
import org.forebay.sdp.internal.Engine;
import org.forebay.sdp.internal.Planning;
import org.forebay.sdp.internal.Sight;
import org.forebay.sdp.internal.Simulation;
import org.forebay.sdp.internal.Tally;
import org.forebay.sdp.internal.Workers;

/**
 * What the policy loses on random rivers in certain weather, where one program over all the hours
 * gives the optimum. Losses are shares of the horizon's cash at full power.
 */
public final class Regret {
  private static final int DAYS = 7;

  private record Loss(int sightDays, double withOneDay, double asPlanned, long faults) {}

  private Regret() {}

  /** Takes the number of rivers and the first seed. */
  public static void main(String[] args) {
    int rivers = args.length > 0 ? Integer.parseInt(args[0]) : 100;
    int first = args.length > 1 ? Integer.parseInt(args[1]) : 1000;
    List<Loss> losses;
    try (Workers workers = new Workers(Runtime.getRuntime().availableProcessors())) {
      losses =
          workers.map(rivers, k -> loss(first + k)).stream().flatMap(Optional::stream).toList();
    }
    System.out.printf(
        Locale.ROOT,
        "%d rivers can keep their rules, and %d take a longer sight. Unconverged solves and broken paths: %d.%n",
        losses.size(),
        losses.stream().filter(loss -> loss.sightDays() > 1).count(),
        losses.stream().mapToLong(Loss::faults).sum());
    System.out.println("| Loss | Median | 75% | 90% | 95% | Worst |\n|---|---|---|---|---|---|");
    printRow("With a sight of one day", losses.stream().mapToDouble(Loss::withOneDay).toArray());
    printRow("As planned", losses.stream().mapToDouble(Loss::asPlanned).toArray());
  }

  private static void printRow(String name, double[] losses) {
    System.out.println(
        DoubleStream.of(50, 75, 90, 95, 100)
            .mapToObj(
                p -> String.format(Locale.ROOT, "%.3f%%", 100 * StatUtils.percentile(losses, p)))
            .collect(Collectors.joining(" | ", "| " + name + " | ", " |")));
  }

  private static Optional<Loss> loss(int seed) {
    Basin basin = new Basin(RandomCases.of(seed, DAYS, 1));
    Planning plan;
    try {
      plan =
          Planning.of(
              basin,
              ScenarioChain.none(),
              PlanOptions.defaults().withPaths(0).withThreads(1),
              Lanes.widest());
    } catch (InfeasibleException e) {
      return Optional.empty();
    }
    DaySolver whole = DayProblem.withForesight(basin).newSolver(Lanes.SCALAR, 1);
    whole.expect(List.of(new Scenario(1, (hour, clockHour) -> 0, null)));
    plan.tally().count(whole, whole.solve(basin.start()));
    Simulation myopic;
    try (Workers workers = new Workers(1)) {
      myopic =
          Simulation.of(
              new Sight(plan.values(), 1),
              0,
              1,
              new Engine(workers, Lanes.widest(), new Tally(Progress.SILENT)));
    }
    double scale = basin.hourlyCash() * basin.horizon().hours();
    return Optional.of(
        new Loss(
            plan.sight().days(),
            (whole.value() - myopic.central().value(basin)) / scale,
            (whole.value() - plan.simulation().central().value(basin)) / scale,
            plan.tally().unconverged() + plan.simulation().brokenPaths()));
  }
}
