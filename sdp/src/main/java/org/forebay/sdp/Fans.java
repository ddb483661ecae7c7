package org.forebay.sdp;

import java.util.List;
import java.util.stream.IntStream;
import org.forebay.data.Outcome;
import org.forebay.nlp.internal.Operation;
import org.forebay.nlp.internal.Operation.PlantHour;
import org.forebay.nlp.internal.hydro.Basin;
import org.forebay.sdp.internal.Trajectory;
import org.forebay.sdp.internal.ValueFunctions;
import org.forebay.sdp.internal.Weather;

/** The spread of a plan's sampled paths in each hour. Without any, it is the central path. */
public final class Fans {
  /** The first day's outcomes are spread over this many equal shares of probability. */
  private static final int SHARES = 1000;

  private interface Reading {
    double at(Operation day, int hour);
  }

  private final Basin basin;
  private final Weather weather;
  private final List<Trajectory> paths;

  Fans(ValueFunctions values, List<Trajectory> paths) {
    basin = values.basin();
    weather = values.weather();
    this.paths = paths;
  }

  /** The first day only, from the probabilities of its outcomes and not from the paths. */
  public Fan firstDayRenewableMw() {
    List<Outcome> outcomes = weather.outcomes(weather.chain().initial());
    double[][] byHour = new double[basin.horizon().hoursIn(0)][SHARES];
    int[] clock = IntStream.range(0, byHour.length).map(basin.horizon()::clockHour).toArray();
    int outcome = 0;
    double reached = outcomes.get(0).probability();
    for (int share = 0; share < SHARES; share++) {
      while ((share + 0.5) / SHARES > reached && outcome + 1 < outcomes.size()) {
        reached += outcomes.get(++outcome).probability();
      }
      for (int hour = 0; hour < byHour.length; hour++) {
        byHour[hour][share] = outcomes.get(outcome).renewableMw(clock[hour]);
      }
    }
    return new Fan(byHour);
  }

  public Fan renewableMw() {
    return over((day, hour) -> day.market(hour).renewableMw());
  }

  public Fan commitmentMw() {
    return over((day, hour) -> day.market(hour).commitmentMw());
  }

  /** At the end of each hour. */
  public Fan storageHm3(String plant) {
    int index = basin.source().river().indexOf(plant);
    return over((day, hour) -> day.plant(index, hour).storageHm3());
  }

  /** Through the turbines and over the spillway together. */
  public Fan outflowM3s(String plant) {
    int index = basin.source().river().indexOf(plant);
    return over(
        (day, hour) -> {
          PlantHour flows = day.plant(index, hour);
          return flows.turbineM3s() + flows.spillM3s();
        });
  }

  private Fan over(Reading reading) {
    double[][] byHour = new double[basin.horizon().hours()][paths.size()];
    for (int path = 0; path < paths.size(); path++) {
      for (Trajectory day = paths.get(path); day != null; day = day.before()) {
        Operation hours = day.lastDay();
        for (int hour = hours.from(); hour < hours.until(); hour++) {
          byHour[hour][path] = reading.at(hours, hour);
        }
      }
    }
    return new Fan(byHour);
  }
}
