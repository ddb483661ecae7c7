package org.forebay.nlp.internal;

import java.math.BigDecimal;
import java.math.MathContext;
import java.time.format.DateTimeFormatter;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.forebay.data.InfeasibleException;
import org.forebay.data.Plant;
import org.forebay.data.Provenance;
import org.forebay.nlp.internal.hydro.Basin;
import org.forebay.nlp.internal.hydro.Flows;
import org.forebay.nlp.internal.hydro.Limits;
import org.forebay.nlp.internal.hydro.Limits.Limit;
import org.forebay.nlp.internal.hydro.MeasuredStart;
import org.forebay.nlp.internal.hydro.Setting;
import org.forebay.nlp.internal.hydro.Site;
import org.forebay.nlp.internal.hydro.Window;
import org.forebay.nlp.internal.ipm.Lanes;
import org.forebay.nlp.internal.ipm.ProgramBuilder;
import org.forebay.nlp.internal.ipm.Solver;

/** Finds out whether any releases keep the rules over the horizon, and explains it if none do. */
public final class Feasibility {
  private static final DateTimeFormatter HOUR =
      DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm", Locale.ROOT);

  /** A rule takes part in a conflict if easing it by a hm3 wins this much of one. */
  private static final double INVOLVED = 1e-3;

  private final Basin basin;
  private final List<Limit> limits;
  private final Solver solver;

  /** Breaks the rules of the hours before {@code until} by as little water as it can. */
  private Feasibility(Basin basin, int until) {
    this.basin = basin;
    double size = basin.sites().stream().mapToDouble(Site::flowSize).min().orElseThrow();
    ProgramBuilder program = new ProgramBuilder(size * Plant.HM3_PER_M3S_HOUR);
    int from = basin.startHour();
    MeasuredStart start = new MeasuredStart(basin, program, from);
    Flows flows = new Flows(basin, new Window(from, from, until), start, program, 0);
    limits = new Limits(flows, program, 1).all();
    solver = new Solver(program.build(), Lanes.SCALAR, 1);
    solver.useOutcomes(1);
    solver.setProbability(0, 1);
    start.set(solver, basin.start());
    flows.guess(solver);
    if (!solver.solve() && excess() > 0) {
      throw new IllegalStateException("The check of the river's rules did not converge.");
    }
  }

  /**
   * Returns if the rules can be kept.
   *
   * @throws InfeasibleException with the plant, the first hour, the rules and the missing volume
   */
  public static void check(Basin basin) {
    int kept = basin.startHour();
    int broken = basin.horizon().hours();
    Feasibility whole = new Feasibility(basin, broken);
    if (whole.excess() == 0) {
      return;
    }
    Feasibility first = whole;
    while (broken - kept > 1) {
      int middle = (kept + broken) / 2;
      Feasibility trial = new Feasibility(basin, middle);
      if (trial.excess() == 0) {
        kept = middle;
      } else {
        broken = middle;
        first = trial;
      }
    }
    throw first.explain(broken - 1, whole.excess());
  }

  private double excess() {
    return limits.stream().mapToDouble(limit -> limit.excess(solver, 0)).sum();
  }

  private InfeasibleException explain(int hour, double hm3) {
    List<Limit> conflict =
        limits.stream()
            .filter(limit -> solver.multiplier(limit.row(), 0) > INVOLVED)
            .sorted(Comparator.comparingDouble(limit -> -limit.excess(solver, 0)))
            .toList();
    Limit worst = conflict.get(0);
    String plant = worst.site().plant().name();
    Setting setting = worst.setting();
    Provenance provenance = basin.source().provenance();
    String problem =
        "%s cannot keep its %s%s from %s: %s hm3 %s by the end of the plan.\nThe rules in conflict: %s."
            .formatted(
                plant,
                setting.name(),
                provenance.textOf(plant, setting.key()).map(text -> " of " + text).orElse(""),
                HOUR.format(basin.horizon().time(hour)),
                BigDecimal.valueOf(hm3)
                    .round(new MathContext(3))
                    .stripTrailingZeros()
                    .toPlainString(),
                setting.lacksWater() ? "short" : "too much",
                conflict.stream()
                    .map(limit -> limit.setting().key() + " of " + limit.site().plant().name())
                    .distinct()
                    .collect(Collectors.joining(", ")));
    String remedy =
        conflict.stream()
                .map(limit -> limit.setting().remedy())
                .distinct()
                .collect(Collectors.joining(", or "))
            + ".";
    return new InfeasibleException(
        provenance.placeOf(plant, setting.key()),
        problem,
        Character.toUpperCase(remedy.charAt(0)) + remedy.substring(1));
  }
}
