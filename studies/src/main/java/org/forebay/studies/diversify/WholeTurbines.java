package org.forebay.studies.diversify;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.stream.IntStream;
import org.forebay.forecasting.internal.Cancellation;

/**
 * Branch and bound over shares that are whole turbines, from a rounded and polished start. The
 * effort is capped by counts, not time, so a result is repeatable; its bound says what was proved.
 */
final class WholeTurbines {
  private static final int MOST_NODES = 2000;

  /** Planes times sites, with which the time of each linear program grows. */
  private static final int MOST_COEFFICIENTS = 50_000;

  private record Branch(Region region, CuttingPlanes.Found relaxed) {}

  private final Concave function;
  private final CuttingPlanes planes;
  private final Region whole;
  private final int turbines;
  private final PriorityQueue<Branch> open =
      new PriorityQueue<>(Comparator.comparingDouble(branch -> -branch.relaxed().bound()));
  private final List<double[]> caps = new ArrayList<>();
  private double[] best;
  private double value;

  WholeTurbines(Concave function, CuttingPlanes planes, Region whole, int turbines) {
    this.function = function;
    this.planes = planes;
    this.whole = whole;
    this.turbines = turbines;
    best = rounded(whole.windiest());
    value = function.at(best);
  }

  CuttingPlanes.Found search() {
    explore(whole);
    polish();
    int mostPlanes = planes.planes() + MOST_COEFFICIENTS / best.length;
    for (int nodes = 0;
        nodes < MOST_NODES && planes.planes() < mostPlanes && bound() > value;
        nodes += 2) {
      Branch branch = open.remove();
      double[] shares = branch.relaxed().shares();
      Region region = branch.region();
      int site =
          IntStream.range(0, shares.length)
              .boxed()
              .max(Comparator.comparingDouble(i -> fraction(shares[i])))
              .orElseThrow();
      if (fraction(shares[site]) > Region.ROUNDING) {
        double below = Math.floor(shares[site] * turbines);
        explore(region.withBounds(site, region.lower()[site], below / turbines));
        explore(region.withBounds(site, (below + 1) / turbines, region.upper()[site]));
      }
    }
    polish();
    return new CuttingPlanes.Found(best, value, bound());
  }

  private double bound() {
    double bound = open.isEmpty() ? value : open.element().relaxed().bound();
    return bound > value + planes.tolerance() ? bound : value;
  }

  private void explore(Region region) {
    if (IntStream.range(0, best.length)
        .allMatch(site -> region.lower()[site] <= region.upper()[site])) {
      planes
          .maximise(region, value)
          .ifPresent(
              relaxed -> {
                offer(rounded(relaxed.shares()));
                open.add(new Branch(region, relaxed));
              });
    }
  }

  /** Moves one turbine at a time for as long as that helps. */
  private void polish() {
    for (boolean moved = true; moved; ) {
      moved = false;
      for (int move = 0; move < best.length * best.length; move++) {
        Cancellation.check();
        int from = move / best.length;
        int to = move % best.length;
        double[] trial = best.clone();
        trial[from] = (Math.rint(trial[from] * turbines) - 1) / turbines;
        trial[to] = (Math.rint(trial[to] * turbines) + 1) / turbines;
        moved |= from != to && offer(trial);
      }
    }
  }

  /** Each plane caps the function everywhere, so most offers are refused without the hours. */
  private boolean offer(double[] shares) {
    if (!whole.contains(shares)
        || caps.stream().anyMatch(cap -> Concave.dot(cap, shares) <= value)) {
      return false;
    }
    double[] plane = function.plane(shares);
    caps.add(plane);
    if (Concave.dot(plane, shares) <= value) {
      return false;
    }
    best = shares;
    value = Concave.dot(plane, shares);
    return true;
  }

  private double fraction(double share) {
    return Math.abs(share * turbines - Math.rint(share * turbines));
  }

  /** By largest remainders. */
  private double[] rounded(double[] shares) {
    double[] counts =
        Arrays.stream(shares)
            .map(share -> Math.floor(share * turbines + Region.ROUNDING))
            .toArray();
    IntStream.range(0, shares.length)
        .boxed()
        .sorted(Comparator.comparingDouble(site -> counts[site] - shares[site] * turbines))
        .limit(turbines - (long) Arrays.stream(counts).sum())
        .toList()
        .forEach(site -> counts[site]++);
    return Arrays.stream(counts).map(count -> count / turbines).toArray();
  }
}
