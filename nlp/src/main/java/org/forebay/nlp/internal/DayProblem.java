package org.forebay.nlp.internal;

import org.forebay.nlp.internal.hydro.Basin;
import org.forebay.nlp.internal.hydro.Box;
import org.forebay.nlp.internal.hydro.Flows;
import org.forebay.nlp.internal.hydro.LeftoverWater;
import org.forebay.nlp.internal.hydro.Limits;
import org.forebay.nlp.internal.hydro.MeasuredStart;
import org.forebay.nlp.internal.hydro.NodeStart;
import org.forebay.nlp.internal.hydro.Start;
import org.forebay.nlp.internal.hydro.Trade;
import org.forebay.nlp.internal.hydro.Trade.Commitment;
import org.forebay.nlp.internal.hydro.Window;
import org.forebay.nlp.internal.ipm.Expression;
import org.forebay.nlp.internal.ipm.Lanes;
import org.forebay.nlp.internal.ipm.Program;
import org.forebay.nlp.internal.ipm.ProgramBuilder;
import org.forebay.nlp.internal.ipm.Solver;
import org.jspecify.annotations.Nullable;

/**
 * The two-stage program of one day: a commitment for all outcomes, and releases for each. It is
 * immutable; each thread solves it with a {@link DaySolver} of its own.
 */
public final class DayProblem {
  // The penalty on a broken rule, in multiples of the most that water is worth. At a node it must
  // be moderate, or the value function rings around the nodes that cannot keep the rules.
  private static final double NODE_PENALTY = 4;
  private static final double PATH_PENALTY = 100;

  final Flows flows;
  final Limits limits;
  final Trade trade;
  final Expression tieBreak;
  final Program program;

  /**
   * Whether a cold solve goes on to look for better local optima. That is for the first day, whose
   * bid and releases are really made. Elsewhere it would take many times as long, for gains well
   * below the interpolation error.
   */
  final boolean searches;

  private DayProblem(
      Basin basin,
      Window window,
      Start start,
      ProgramBuilder builder,
      @Nullable Box end,
      Options options) {
    flows = new Flows(basin, window, start, builder, options.sharedHours());
    limits = new Limits(flows, builder, options.penalty() * basin.waterWorth());
    trade = new Trade(flows, builder, options.commitment());
    tieBreak = LeftoverWater.breakTies(flows, builder);
    if (end == null) {
      LeftoverWater.atHorizon(flows, builder);
    } else {
      LeftoverWater.atMidnight(flows, builder, end);
    }
    program = builder.build();
    searches = window.from() == 0 && options.commitment() != Commitment.FORESEEN;
  }

  private record Options(double penalty, Commitment commitment, int sharedHours) {}

  /**
   * A day of the recursion, which starts from each lake's water and has no ramp limit at midnight.
   *
   * @param end where the next day's value functions hold; null on the last day
   */
  public static DayProblem atNodes(Basin basin, int day, @Nullable Box end) {
    ProgramBuilder builder = new ProgramBuilder(basin.hourlyCash());
    Window window = Window.ofDay(basin, day);
    return new DayProblem(
        basin,
        window,
        new NodeStart(basin, builder, window.from()),
        builder,
        end,
        new Options(NODE_PENALTY, Commitment.SHARED, 0));
  }

  /** Hours that start from a full state of the river and keep every rule. */
  public static DayProblem toCommit(Basin basin, Window window, @Nullable Box end) {
    return measured(basin, window, end, new Options(PATH_PENALTY, Commitment.SHARED, 0));
  }

  /**
   * The same with the commitment already made.
   *
   * @param sharedHours how many hours' releases must be chosen before the outcome is known
   */
  public static DayProblem toOperate(
      Basin basin, Window window, @Nullable Box end, int sharedHours) {
    return measured(basin, window, end, new Options(PATH_PENALTY, Commitment.GIVEN, sharedHours));
  }

  /** The whole horizon at once, for outcomes that are each known beforehand. */
  public static DayProblem withForesight(Basin basin) {
    return measured(
        basin, Window.of(basin.horizon()), null, new Options(PATH_PENALTY, Commitment.FORESEEN, 0));
  }

  private static DayProblem measured(
      Basin basin, Window window, @Nullable Box end, Options options) {
    ProgramBuilder builder = new ProgramBuilder(basin.hourlyCash());
    return new DayProblem(
        basin, window, new MeasuredStart(basin, builder, window.from()), builder, end, options);
  }

  /** A workspace for at most this many outcomes. */
  public DaySolver newSolver(Lanes lanes, int outcomes) {
    return new DaySolver(this, new Solver(program, lanes, outcomes));
  }
}
