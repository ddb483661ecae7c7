package org.forebay.nlp.internal.hydro;

import java.util.Arrays;
import org.forebay.nlp.internal.ipm.Expression;
import org.forebay.nlp.internal.ipm.ProgramBuilder;
import org.forebay.nlp.internal.ipm.Solver;

/** A start from a full {@link RiverState}. */
public final class MeasuredStart implements Start {
  private final Basin basin;
  private final int hour;
  private final Expression[] storage;
  private final Expression[] dawnStorage;
  private final Expression[][] recentOutflow;

  public MeasuredStart(Basin basin, ProgramBuilder program, int hour) {
    this.basin = basin;
    this.hour = hour;
    int plants = basin.sites().size();
    storage = new Expression[plants];
    dawnStorage = new Expression[plants];
    recentOutflow = new Expression[plants][];
    for (Site site : basin.sites()) {
      int i = site.index();
      storage[i] = program.parameter();
      dawnStorage[i] = basin.dawnOf(hour) == hour ? storage[i] : program.parameter();
      recentOutflow[i] = new Expression[site.memoryHours()];
      Arrays.setAll(recentOutflow[i], ago -> program.parameter());
    }
  }

  public void set(Solver solver, RiverState state) {
    for (int i = 0; i < basin.sites().size(); i++) {
      solver.setParameter(dawnStorage[i], state.dawnStorage(i));
      solver.setParameter(storage[i], state.storage(i));
      for (int ago = 1; ago <= recentOutflow[i].length; ago++) {
        solver.setParameter(recentOutflow[i][ago - 1], state.outflowAgo(i, ago));
      }
    }
  }

  @Override
  public Expression storage(Site site) {
    return storage[site.index()];
  }

  @Override
  public Expression dawnStorage(Site site) {
    return dawnStorage[site.index()];
  }

  @Override
  public Expression outflowAgo(Site site, int hours) {
    return recentOutflow[site.index()][hours - 1];
  }

  @Override
  public int assumedHours(Site site) {
    return 0;
  }

  @Override
  public boolean knowsLastOutflow(Site site) {
    return hour > basin.startHour() || basin.start().knowsOutflow(site.index());
  }
}
