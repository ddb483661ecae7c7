package org.forebay.studies.dispatch;

import java.nio.file.Path;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.forebay.data.Case;
import org.forebay.data.Curve;
import org.forebay.data.EndValue;
import org.forebay.data.Plant;
import org.forebay.data.Provenance;
import org.forebay.data.Renewable;
import org.forebay.data.Reservoir;
import org.forebay.data.River;
import org.forebay.data.Series;
import org.forebay.data.Turbine;
import org.forebay.testing.Prerequisites;

/** Cases for the tests. */
final class Rivers {
  static final Path EXAMPLE = Prerequisites.root().resolve("examples/seven-forks/dispatch.yaml");
  static final DispatchOptions PHYSICAL = DispatchOptions.defaults().withReplays(100);
  static final DispatchOptions PUBLISHED = PHYSICAL.withModel(DispatchModel.PUBLISHED);

  /** The power of 1 m3/s at {@link #lake}. */
  static final double MW_PER_M3S = 0.00981 * 0.9 * 100;

  private Rivers() {}

  static Case reference() {
    return Case.read(Prerequisites.shared("cases/seven-forks/dispatch.yaml"));
  }

  /** A lake of 20 hm3 with a head of 100 m throughout, so that answers can be worked by hand. */
  static Plant lake(double initialHm3) {
    return Plant.withLake(
        "Lake",
        Reservoir.of(initialHm3, 0, 20, EndValue.ZERO),
        Curve.constant(100),
        Turbine.of(100, 80, 0.9));
  }

  static Curve curve(double... pairs) {
    double[] xs = IntStream.range(0, pairs.length / 2).mapToDouble(i -> pairs[2 * i]).toArray();
    double[] ys = IntStream.range(0, pairs.length / 2).mapToDouble(i -> pairs[2 * i + 1]).toArray();
    return Curve.through(xs, ys);
  }

  static Plant withLevel(Plant plant, Curve level) {
    return Plant.withLake(plant.name(), plant.reservoir().orElseThrow(), level, plant.turbine());
  }

  /** One day of steady load and wind. */
  static Case serving(double loadMw, double windMw, Plant... plants) {
    Renewable wind =
        new Renewable.History(
            Renewable.Kind.WIND,
            Optional.empty(),
            Optional.of(Series.constant(windMw)),
            OptionalDouble.empty(),
            Optional.empty());
    return new Case(
        "Test",
        ZoneId.of("Europe/Oslo"),
        "",
        LocalDate.of(2024, 6, 3),
        1,
        River.of(plants),
        Series.constant(loadMw),
        Optional.empty(),
        Optional.of(wind),
        Provenance.NONE);
  }
}
