package org.forebay.nlp.internal.hydro;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.forebay.data.Plant;
import org.forebay.data.Series;
import org.forebay.nlp.internal.ipm.Expression;
import org.forebay.nlp.internal.ipm.ProgramBuilder;
import org.forebay.nlp.internal.ipm.Solver;
import org.forebay.nlp.internal.ipm.Term;

/** Turns the rules of every plant into priced rows, and remembers which row is which. */
public final class Limits {
  /** Every row gives this share of its size, so that one which leaves no room has an inside. */
  static final double GIVE = 1e-8;

  /** How much dearer it is to break physics than to break a rule. */
  private static final double PHYSICS = 1e3;

  /** A rule broken by less than this share of an hour's flow is kept. */
  private static final double TOLERANCE = 2e-6;

  /** One rule at one plant and hour. Its row is in hm3. */
  public record Limit(Setting setting, Site site, int hour, int row) {
    /** The hm3 by which an outcome breaks it, or 0. */
    public double excess(Solver solver, int outcome) {
      double excess = -solver.margin(row, outcome);
      return excess > TOLERANCE * hourVolume(site) ? excess : 0;
    }
  }

  private final Flows flows;
  private final ProgramBuilder program;
  private final double penalty;
  private final List<Limit> all = new ArrayList<>();

  /** The penalty is per hm3 by which a rule is broken. */
  public Limits(Flows flows, ProgramBuilder program, double penalty) {
    this.flows = flows;
    this.program = program;
    this.penalty = penalty;
    for (Site site : flows.basin().sites()) {
      Rule.ALL.forEach(rule -> rule.apply(site, flows, this));
    }
  }

  public List<Limit> all() {
    return all;
  }

  /** The hours in which a site must keep its rules. */
  int[] hours(Site site) {
    return IntStream.range(
            flows.window().from() + flows.start().assumedHours(site), flows.window().waterUntil())
        .toArray();
  }

  double[] read(Series limit) {
    return limit.over(flows.basin().horizon());
  }

  Expression term(Term function, Expression argument) {
    return program.term(function, argument);
  }

  void keepFlow(Setting setting, Site site, int hour, Expression marginM3s) {
    keepVolume(setting, site, hour, marginM3s.times(Plant.HM3_PER_M3S_HOUR));
  }

  void keepVolume(Setting setting, Site site, int hour, Expression marginHm3) {
    double size = hourVolume(site);
    int row = program.require(marginHm3.plus(GIVE * size), size, setting.weight() * penalty);
    all.add(new Limit(setting, site, hour, row));
  }

  /** A limit that no rule may push past. The margin is in m3/s, or worth as much. */
  void keepPhysical(Site site, Expression marginM3s) {
    double size = site.flowSize();
    program.require(marginM3s.plus(GIVE * size), size, PHYSICS * penalty * Plant.HM3_PER_M3S_HOUR);
  }

  /** A flow that may fall short at a true price per hm3. */
  void priceFlow(Site site, int hour, Expression marginM3s, double perHm3) {
    if (hour < flows.window().until() && perHm3 > 0) {
      program.require(marginM3s, site.flowSize(), perHm3 * Plant.HM3_PER_M3S_HOUR);
    }
  }

  static double hourVolume(Site site) {
    return site.flowSize() * Plant.HM3_PER_M3S_HOUR;
  }
}
