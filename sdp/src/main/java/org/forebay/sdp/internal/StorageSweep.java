package org.forebay.sdp.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.forebay.nlp.internal.DayProblem;
import org.forebay.nlp.internal.DaySolver;
import org.forebay.nlp.internal.hydro.Basin;
import org.forebay.nlp.internal.hydro.Box;
import org.forebay.nlp.internal.hydro.Midnight;
import org.forebay.nlp.internal.ipm.Lanes;
import org.forebay.sdp.StorageCurve;

/** Solves the first day across each lake's box. */
public final class StorageSweep {
  private StorageSweep() {}

  public static List<StorageCurve> of(ValueFunctions values) {
    Basin basin = values.basin();
    Weather weather = values.weather();
    int state = weather.chain().initial();
    double[] initial = Midnight.water(basin, basin.start());
    DaySolver solver =
        DayProblem.atNodes(basin, 0, values.boxAfter(0))
            .newSolver(Lanes.widest(), weather.mostOutcomesOn(0));
    solver.expect(values.scenarios(0, weather.outcomes(state)));
    List<StorageCurve> curves = new ArrayList<>();
    for (int lake = 0; lake < initial.length; lake++) {
      List<StorageCurve.Point> points = new ArrayList<>();
      for (double[] water : steps(values.box(0), lake, initial)) {
        double mwh = solver.solve(water) ? Arrays.stream(solver.commitment()).sum() : Double.NaN;
        points.add(
            new StorageCurve.Point(water[lake], values.surface(0, state).at(water)[1 + lake], mwh));
      }
      curves.add(new StorageCurve(basin.lakes().get(lake).plant().name(), initial[lake], points));
    }
    return List.copyOf(curves);
  }

  /** With the present storage among them, so that a coarse curve passes through the plan. */
  private static List<double[]> steps(Box box, int lake, double[] initial) {
    List<double[]> steps = new ArrayList<>(List.of(PlanSheets.across(box, lake, initial)));
    if (initial[lake] > box.low(lake) && initial[lake] < box.high(lake)) {
      steps.add(initial);
      steps.sort(Comparator.comparingDouble(water -> water[lake]));
    }
    return steps;
  }
}
