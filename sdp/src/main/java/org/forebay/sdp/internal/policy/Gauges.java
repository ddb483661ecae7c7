package org.forebay.sdp.internal.policy;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.analysis.solvers.UnivariateSolverUtils;
import org.forebay.data.Case;
import org.forebay.data.Curve;
import org.forebay.data.Dimension;
import org.forebay.data.InputException;
import org.forebay.data.Plant;
import org.forebay.data.Progress;
import org.forebay.data.Quantity;
import org.forebay.data.internal.tree.Spelling;
import org.forebay.nlp.internal.hydro.Basin;
import org.forebay.nlp.internal.hydro.RiverState;
import org.forebay.nlp.internal.hydro.Site;
import org.forebay.sdp.Situation;

/** Turns measured storages and outflows into a state of the river. */
final class Gauges {
  /** A storage this far beyond a lake's bounds, as a share of its size, is a slip of the unit. */
  private static final double IMPLAUSIBLE = 0.25;

  private Gauges() {}

  /** On the policy's first day, what was not measured is as it was planned. */
  static RiverState read(Basin basin, int day, Situation situation, Progress progress) {
    requirePlants(basin.source(), situation.storages().keySet());
    requirePlants(basin.source(), situation.outflows().keySet());
    int hour = basin.horizon().firstHour(day);
    int plants = basin.sites().size();
    double[] storage = new double[plants];
    double[] outflow = new double[plants];
    boolean[] assumed = new boolean[plants];
    for (Site site : basin.upstreamFirst()) {
      int i = site.index();
      String name = site.plant().name();
      Quantity stored = situation.storages().get(name);
      if (stored == null && day > 0 && site.stores()) {
        throw new InputException(
            "The storage of " + name + " on " + situation.day() + " is not given.",
            "Give every lake's volume or level, like --storage \"" + name + "=120 hm3\".");
      }
      storage[i] = stored == null ? site.initialStorage() : hm3(stored, site, hour, basin.source());
      Quantity released = situation.outflows().get(name);
      if (released != null) {
        outflow[i] = m3s(released, name);
      } else if (day == 0) {
        outflow[i] = basin.start().outflowAgo(i, 1);
        assumed[i] = !basin.start().knowsOutflow(i);
      } else {
        double arriving = site.above().stream().mapToDouble(above -> outflow[above.index()]).sum();
        outflow[i] = Math.max(site.inflow(hour - 1) + arriving, site.leastOutflow(hour - 1));
        assumed[i] = true;
        warnOfAssumedOutflow(site, basin.horizon().instant(hour), progress);
      }
    }
    return RiverState.steady(basin.source().river(), storage, outflow, assumed);
  }

  private static void requirePlants(Case planned, Set<String> names) {
    List<String> known = planned.river().plants().stream().map(Plant::name).toList();
    for (String name : names) {
      if (!known.contains(name)) {
        throw new InputException(
            planned.provenance().placeOf("plants"),
            "The policy is for " + planned.name() + ", where no plant is named " + name + ".",
            Spelling.remedy(name, known) + " Another river needs a policy of its own.");
      }
    }
  }

  private static void warnOfAssumedOutflow(Site site, Instant midnight, Progress progress) {
    List<String> effects = new ArrayList<>();
    if (Double.isFinite(site.plant().outflow().rampM3s().at(midnight))) {
      effects.add("its first hour has no ramp limit");
    }
    if (site.travelHours() > 0) {
      effects.add("the water under way from it is taken to be what flowed in");
    }
    if (!effects.isEmpty()) {
      progress.warn(
          "The last outflow of %s is not given, so %s. Give it with --outflow."
              .formatted(site.plant().name(), String.join(", and ", effects)));
    }
  }

  private static double m3s(Quantity outflow, String plant) {
    if (outflow.value() < 0) {
      throw new InputException("The outflow of " + plant + " is negative.", "Give 0 or more.");
    }
    return outflow.internal();
  }

  private static double hm3(Quantity stored, Site site, int hour, Case planned) {
    String name = site.plant().name();
    if (site.plant().reservoir().isEmpty()) {
      throw new InputException(name + " has no reservoir.", "Leave its storage out.");
    }
    Curve level = site.plant().level();
    boolean isLevel = stored.unit().dimension() == Dimension.LENGTH;
    if (isLevel && level.isConstant()) {
      throw new InputException(
          "The level of " + name + " does not tell its storage.", "Give a volume.");
    }
    DoubleUnaryOperator gauge = isLevel ? level::at : hm3 -> hm3;
    double least = Math.min(site.minStorage(hour), site.initialStorage());
    double most = Math.max(site.maxStorage(hour), site.initialStorage());
    double low = Math.max(Math.min(0, least), least - IMPLAUSIBLE * (most - least));
    double high = most + IMPLAUSIBLE * (most - least);
    double reading = stored.internal();
    double rounding = 1e-9 * Math.abs(reading);
    if (reading < gauge.applyAsDouble(low) - rounding
        || reading > gauge.applyAsDouble(high) + rounding) {
      throw new InputException(
          planned.provenance().placeOf("plants"),
          String.format(
              Locale.ROOT,
              "%s cannot be at %,.6g %s: in this policy it ranges from %,.6g to %,.6g.",
              name,
              stored.value(),
              stored.unit(),
              stored.unit().fromInternal(gauge.applyAsDouble(least)),
              stored.unit().fromInternal(gauge.applyAsDouble(most))),
          "Check the number and its unit, and that the policy is this river's.");
    }
    if (!site.stores()) {
      return site.initialStorage();
    }
    return isLevel
        ? UnivariateSolverUtils.solve(
            hm3 -> level.at(hm3) - Math.min(Math.max(reading, level.at(low)), level.at(high)),
            low,
            high,
            1e-12 * (high - low))
        : reading;
  }
}
