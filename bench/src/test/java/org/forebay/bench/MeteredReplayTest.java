package org.forebay.bench;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import org.forebay.data.Case;
import org.forebay.data.Curve;
import org.forebay.data.Plant;
import org.forebay.testing.Prerequisites;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Replays a metered year through the power model, and prints the rows of docs/power-model.md. */
class MeteredReplayTest {
  private static final double M_PER_FT = 0.3048;
  private static final double M3S_PER_KCFS = 1000 * Math.pow(M_PER_FT, 3);
  private static final LocalDate SECOND_HALF = LocalDate.of(2013, 7, 1);
  private static final int FLOW_CLASSES = 5;

  private record Hour(
      LocalDate date, double turbine, double spill, double forebay, double tailwater, double mw) {}

  @ParameterizedTest
  @CsvSource({"Grand Coulee, 39, 2590", "Chief Joseph, 13, 1390"})
  void meteredHeadMissesByTheKnownAmount(String name, double missMw, double meanMw)
      throws IOException {
    Plant plant = plant(name);
    List<Hour> year = year(name);
    assertThat(miss("metered head", year, hour -> withMeteredHead(plant, hour)))
        .isCloseTo(missMw, within(1.0));
    assertThat(meanMw(year)).isCloseTo(meanMw, within(10.0));
  }

  @ParameterizedTest
  @CsvSource({"Grand Coulee", "Chief Joseph"})
  void theCasesOwnCurvesMissByUnderTwoPercent(String name) throws IOException {
    Plant plant = plant(name);
    List<Hour> year = year(name);
    assertThat(miss("tailwater curve", year, hour -> withMeteredForebay(plant, hour)))
        .isLessThan(0.02 * meanMw(year));
    if (plant.reservoir().isEmpty()) {
      assertThat(miss("tailwater curve, fixed forebay", year, hour -> plant))
          .isLessThan(0.02 * meanMw(year));
    }
  }

  @ParameterizedTest
  @CsvSource({"Grand Coulee", "Chief Joseph"})
  void aFittedEfficiencyHoldsInTheOtherHalfYear(String name) throws IOException {
    Plant plant = plant(name);
    List<Hour> year = year(name);
    List<Hour> first = year.stream().filter(hour -> hour.date().isBefore(SECOND_HALF)).toList();
    List<Hour> second = year.stream().filter(hour -> !hour.date().isBefore(SECOND_HALF)).toList();
    Plant constant = withEfficiency(plant, fit(plant, first, 1));
    Plant curved = withEfficiency(plant, fit(plant, first, FLOW_CLASSES));
    miss("second half, the case's constant", second, hour -> withMeteredHead(plant, hour));
    miss("second half, fitted constant", second, hour -> withMeteredHead(constant, hour));
    assertThat(miss("second half, fitted curve", second, hour -> withMeteredHead(curved, hour)))
        .isLessThan(0.02 * meanMw(second));
  }

  /** One point for each equally large class of flows: its energy over that of perfect turbines. */
  private static Curve fit(Plant plant, List<Hour> hours, int classes) {
    Plant perfect = withEfficiency(plant, Curve.constant(1));
    List<Hour> sorted = hours.stream().sorted(Comparator.comparingDouble(Hour::turbine)).toList();
    double[] flows = new double[classes + 2];
    double[] shares = new double[classes + 2];
    for (int k = 1; k <= classes; k++) {
      List<Hour> some =
          sorted.subList((k - 1) * sorted.size() / classes, k * sorted.size() / classes);
      flows[k] = some.stream().mapToDouble(Hour::turbine).average().orElseThrow();
      shares[k] =
          meanMw(some)
              / some.stream()
                  .mapToDouble(hour -> power(withMeteredHead(perfect, hour), hour))
                  .average()
                  .orElseThrow();
    }
    shares[0] = shares[1];
    flows[classes + 1] = 2 * flows[classes];
    shares[classes + 1] = shares[classes];
    for (int k = 1; k <= classes; k++) {
      System.out.printf(
          Locale.ROOT, "%s: %.3f at %.0f kcfs%n", plant.name(), shares[k], flows[k] / M3S_PER_KCFS);
    }
    return Curve.through(flows, shares);
  }

  /** The mean absolute error in MW. */
  private static double miss(String model, List<Hour> hours, Function<Hour, Plant> plant) {
    List<Double> errors =
        hours.stream().map(hour -> power(plant.apply(hour), hour) - hour.mw()).toList();
    double[] sizes = errors.stream().mapToDouble(Math::abs).sorted().toArray();
    double miss = errors.stream().mapToDouble(Math::abs).average().orElseThrow();
    System.out.printf(
        Locale.ROOT,
        "| %s | %s | %.1f | %.2f%% | %+.1f | %.0f | (%d hours, mean %.0f MW)%n",
        plant.apply(hours.get(0)).name(),
        model,
        miss,
        100 * miss / meanMw(hours),
        errors.stream().mapToDouble(error -> error).average().orElseThrow(),
        sizes[(int) (0.95 * sizes.length)],
        hours.size(),
        meanMw(hours));
    return miss;
  }

  /** The level is constant in every plant here, so the storage has no effect. */
  private static double power(Plant plant, Hour hour) {
    return plant.powerMw(0, hour.turbine(), hour.spill());
  }

  private static double meanMw(List<Hour> hours) {
    return hours.stream().mapToDouble(Hour::mw).average().orElseThrow();
  }

  private static Plant withMeteredForebay(Plant plant, Hour hour) {
    return Plant.runOfRiver(plant.name(), hour.forebay(), plant.turbine())
        .withTailwater(plant.tailwater());
  }

  private static Plant withMeteredHead(Plant plant, Hour hour) {
    return withMeteredForebay(plant, hour).withTailwater(Curve.constant(hour.tailwater()));
  }

  private static Plant withEfficiency(Plant plant, Curve efficiency) {
    return plant.withTurbine(plant.turbine().withEfficiency(efficiency));
  }

  private static Plant plant(String name) {
    var river = Case.read(Prerequisites.shared("cases/columbia/case.yaml")).river();
    return river.plant(river.indexOf(name));
  }

  /** The hours in which every meter was read. */
  private static List<Hour> year(String name) throws IOException {
    String file = "data/metered/" + name.toLowerCase(Locale.ROOT).replace(' ', '-') + "-2013.csv";
    return Files.readAllLines(Prerequisites.shared(file)).stream()
        .skip(1)
        .map(line -> List.of(line.split(",", -1)))
        .filter(cells -> !cells.contains(""))
        .map(
            cells ->
                new Hour(
                    LocalDate.parse(cells.get(0)),
                    Double.parseDouble(cells.get(2)) * M3S_PER_KCFS,
                    Double.parseDouble(cells.get(3)) * M3S_PER_KCFS,
                    Double.parseDouble(cells.get(4)) * M_PER_FT,
                    Double.parseDouble(cells.get(5)) * M_PER_FT,
                    Double.parseDouble(cells.get(6))))
        .toList();
  }
}
