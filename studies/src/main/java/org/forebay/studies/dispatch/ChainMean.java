package org.forebay.studies.dispatch;

import java.util.Arrays;
import org.forebay.data.Horizon;
import org.forebay.data.Outcome;
import org.forebay.data.ScenarioChain;

/** The expected renewable output of a scenario chain, as seen from its first day. */
final class ChainMean {
  private ChainMean() {}

  static double[] over(ScenarioChain chain, Horizon horizon) {
    double[] mw = new double[horizon.hours()];
    double[] today = new double[chain.states().size()];
    today[chain.initial()] = 1;
    for (int day = 0; day < horizon.days(); day++) {
      double[] tomorrow = new double[today.length];
      for (int state = 0; state < today.length; state++) {
        for (Outcome outcome : chain.states().get(state).outcomes()) {
          double chance = today[state] * outcome.probability();
          for (int hour = horizon.firstHour(day); hour < horizon.firstHour(day + 1); hour++) {
            mw[hour] += chance * outcome.renewableMw(horizon.clockHour(hour));
          }
          double[] next = outcome.next();
          Arrays.setAll(tomorrow, other -> tomorrow[other] + chance * next[other]);
        }
      }
      today = tomorrow;
    }
    return mw;
  }
}
