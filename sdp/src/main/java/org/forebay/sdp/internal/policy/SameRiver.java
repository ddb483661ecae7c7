package org.forebay.sdp.internal.policy;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.forebay.data.Case;
import org.forebay.data.Curve;
import org.forebay.data.EndValue;
import org.forebay.data.Horizon;
import org.forebay.data.InputException;
import org.forebay.data.Plant;
import org.forebay.data.Progress;
import org.forebay.data.Reservoir;
import org.forebay.data.Series;
import org.forebay.sdp.internal.CaseSeries;

/** Compares the case that a policy was fitted to with the case as it is now. */
final class SameRiver {
  /** The same quantity in other units differs by no more than this share. */
  private static final double ROUNDING = 1e-9;

  private SameRiver() {}

  /** Refuses other plants, and warns of other series or terms from a day on. */
  static void check(Case planned, Case latest, int day, Progress progress) {
    Optional<String> difference = difference(planned, latest);
    if (difference.isPresent()) {
      throw new InputException(
          planned.provenance().placeOf("plants"),
          "The policy is for another river, %s: %s.".formatted(planned.name(), difference.get()),
          "Run forebay plan on this case, and use the policy that it writes.");
    }
    List<String> changed = changes(planned, latest, day);
    if (!changed.isEmpty()) {
      progress.warn(
          "The case has changed since the policy was fitted: "
              + String.join(", ", changed)
              + ". The policy's own values were used. Plan again to use the new ones.");
    }
  }

  private static Optional<String> difference(Case planned, Case latest) {
    if (!names(planned).equals(names(latest))) {
      return Optional.of(
          "its plants are " + names(planned) + ", and the case's are " + names(latest));
    }
    if (!planned.zone().getRules().equals(latest.zone().getRules())) {
      return Optional.of("its time zone is " + planned.zone() + ", not " + latest.zone());
    }
    for (Plant plant : planned.river().plants()) {
      Plant now = namesake(plant, latest);
      Map<String, Boolean> same = new LinkedHashMap<>();
      same.put("downstream plant", plant.downstream().equals(now.downstream()));
      same.put("travel time", plant.travelHours() == now.travelHours());
      same.put("reservoir", plant.reservoir().isPresent() == now.reservoir().isPresent());
      same.put("level", same(plant.level(), now.level()));
      same.put("tailwater", same(plant.tailwater(), now.tailwater()));
      same.put("efficiency", same(plant.turbine().efficiency(), now.turbine().efficiency()));
      for (Map.Entry<String, Boolean> part : same.entrySet()) {
        if (!part.getValue()) {
          return Optional.of("the " + part.getKey() + " of " + plant.name() + " differs");
        }
      }
    }
    return Optional.empty();
  }

  private static List<String> changes(Case planned, Case latest, int day) {
    List<String> changed = new ArrayList<>();
    Horizon rest = Horizon.of(planned.zone(), planned.start().plusDays(day), planned.days() - day);
    Map<String, Series> fresh = CaseSeries.of(latest);
    CaseSeries.of(planned)
        .forEach(
            (name, old) -> {
              Series now = fresh.getOrDefault(name, old);
              if (IntStream.range(0, rest.hours())
                  .mapToObj(rest::instant)
                  .anyMatch(
                      hour -> !Double.isNaN(now.at(hour)) && !same(old.at(hour), now.at(hour)))) {
                changed.add(name);
              }
            });
    if (!terms(planned).equals(terms(latest))) {
      changed.add("the market's terms");
    }
    for (Plant plant : planned.river().plants()) {
      Plant now = namesake(plant, latest);
      EndValue old = plant.reservoir().map(Reservoir::endValue).orElse(EndValue.ZERO);
      EndValue worth = now.reservoir().map(Reservoir::endValue).orElse(EndValue.ZERO);
      if (!same(old.storages(), worth.storages()) || !same(old.marginals(), worth.marginals())) {
        changed.add("reservoir.end_value of " + plant.name());
      }
      if (day == 0 && !same(start(plant), start(now))) {
        changed.add("reservoir.initial or outflow.before_start of " + plant.name());
      }
      if (!plant.outflow().shortfallCostPerHm3().equals(now.outflow().shortfallCostPerHm3())) {
        changed.add("outflow.shortfall_cost of " + plant.name());
      }
    }
    return changed;
  }

  private static double[] start(Plant plant) {
    return new double[] {
      plant.reservoir().map(Reservoir::initialHm3).orElse(0.0),
      plant.outflow().beforeStartM3s().orElse(-1)
    };
  }

  private static Optional<List<Object>> terms(Case source) {
    return source
        .market()
        .map(
            market ->
                List.of(
                    market.surplusDiscount(),
                    market.shortfallPremium(),
                    market.priceImpact(),
                    market.blocks(),
                    market.minCommitmentMw(),
                    market.maxCommitmentMw()));
  }

  private static List<String> names(Case source) {
    return source.river().plants().stream().map(Plant::name).sorted().toList();
  }

  private static Plant namesake(Plant plant, Case source) {
    return source.river().plant(source.river().indexOf(plant.name()));
  }

  private static boolean same(Curve a, Curve b) {
    return same(a.xs(), b.xs()) && same(a.ys(), b.ys());
  }

  private static boolean same(double[] a, double[] b) {
    return a.length == b.length && IntStream.range(0, a.length).allMatch(i -> same(a[i], b[i]));
  }

  private static boolean same(double a, double b) {
    return a == b || Math.abs(a - b) <= ROUNDING * Math.min(Math.abs(a), Math.abs(b));
  }
}
