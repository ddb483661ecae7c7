package org.forebay.forecasting.clustering;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.apache.commons.math3.linear.RealMatrix;
import org.forebay.data.Progress;
import org.forebay.forecasting.internal.Profiles;
import org.forebay.testing.Prerequisites;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class KShapeTest {
  @ParameterizedTest
  @CsvSource({"CBF, 0.876", "ECGFiveDays, 0.811", "ItalyPowerDemand, 0.610", "Trace, 0.711"})
  void singleStartsReachThePublishedRandIndex(String set, double published) throws IOException {
    List<double[]> rows =
        Files.readAllLines(Prerequisites.shared("data/ucr/" + set + ".tsv")).stream()
            .map(line -> Arrays.stream(line.split("\t", -1)).mapToDouble(Double::parseDouble))
            .map(DoubleStream::toArray)
            .toList();
    int[] classes = rows.stream().mapToInt(row -> (int) row[0]).toArray();
    double[][] series =
        rows.stream().map(row -> Arrays.copyOfRange(row, 1, row.length)).toArray(double[][]::new);
    KShapeOptions options =
        KShapeOptions.clusters((int) Arrays.stream(classes).distinct().count()).withStarts(1);
    double mean =
        IntStream.rangeClosed(1, 10)
            .mapToDouble(seed -> rand(classes, KShape.fit(series, options.withSeed(seed)).labels()))
            .average()
            .orElseThrow();
    System.out.printf(Locale.ROOT, "Rand index on %s: %.3f%n", set, mean);
    assertThat(mean).isGreaterThanOrEqualTo(published - 0.05);
  }

  @Test
  void saysWhenThereAreFewerShapesThanClusters() {
    double[][] two = noise(2);
    double[][] days = new double[30][];
    Arrays.setAll(days, day -> Arrays.stream(two[day % 2]).map(x -> x * (1 + day)).toArray());
    List<String> warnings = new ArrayList<>();
    Progress progress =
        new Progress() {
          @Override
          public void warn(String message) {
            warnings.add(message);
          }
        };
    ShapeClusters clusters = KShape.fit(days, KShapeOptions.clusters(4).withProgress(progress));
    assertThat(clusters.count()).isEqualTo(2);
    assertThat(clusters.labels()).isEqualTo(IntStream.range(0, 30).map(day -> day % 2).toArray());
    assertThat(warnings).singleElement().asString().contains("only 2 different shapes");
  }

  @Test
  void everyClusterIsUsedWhateverTheSeed() {
    for (int seed = 0; seed < 50; seed++) {
      KShapeOptions options = KShapeOptions.clusters(10).withStarts(1).withSeed(seed);
      assertThat(Arrays.stream(KShape.fit(noise(12), options).labels()).distinct()).hasSize(10);
    }
  }

  @Test
  void flatDaysGiveNoNaN() {
    double[][] days = noise(20);
    Arrays.fill(days[3], 0);
    Arrays.fill(days[11], 70);
    ShapeClusters clusters = KShape.fit(days, KShapeOptions.clusters(3));
    assertThat(clusters.inertia()).isFinite();
    for (int cluster = 0; cluster < 3; cluster++) {
      assertThat(Arrays.stream(clusters.centroid(cluster))).allMatch(Double::isFinite);
    }
  }

  @Test
  void aLimitOnShiftTellsMorningFromAfternoon() {
    double[][] days = noise(20);
    int[] timing = IntStream.range(0, 20).map(day -> day % 2).toArray();
    Arrays.setAll(days, day -> peak(days[day], 8 + 8 * timing[day]));
    ShapeClusters clusters = KShape.fit(days, KShapeOptions.clusters(2).withMaxShift(2));
    assertThat(rand(timing, clusters.labels())).isOne();
    assertThat(clusters.classify(peak(new double[24], 17))).isEqualTo(clusters.labels()[1]);
  }

  @Test
  void restartsTightenTheClustersAndASeedRepeatsThem() {
    KShapeOptions options = KShapeOptions.clusters(5).withSeed(3).withStarts(20);
    ShapeClusters best = KShape.fit(noise(60), options);
    assertThat(best.inertia()).isLessThan(KShape.fit(noise(60), options.withStarts(1)).inertia());
    assertThat(KShape.fit(noise(60), options).labels()).isEqualTo(best.labels());
  }

  @Test
  void theExtractedShapeIsTheLeadingEigenvector() {
    List<double[]> members =
        Arrays.stream(noise(15)).map(x -> Shape.normalise(peak(x, 9))).toList();
    RealMatrix x = new Array2DRowRealMatrix(members.toArray(double[][]::new));
    double[] leading =
        new EigenDecomposition(x.transpose().multiply(x)).getEigenvector(0).toArray();
    double[] centroid = ShapeExtraction.centroid(members);
    assertThat(Math.abs(Profiles.dot(centroid, leading))).isCloseTo(1, within(1e-9));
    assertThat(centroid[9]).isPositive();
  }

  private static double[] peak(double[] base, int hour) {
    double[] day = base.clone();
    Arrays.setAll(day, t -> base[t] + 8 * Math.exp(-(t - hour) * (t - hour) / 4.0));
    return day;
  }

  private static double[][] noise(int days) {
    Random random = new Random(7);
    return Stream.generate(() -> random.doubles(24).toArray()).limit(days).toArray(double[][]::new);
  }

  private static double rand(int[] a, int[] b) {
    long agreed = 0;
    for (int i = 0; i < a.length; i++) {
      for (int j = 0; j < i; j++) {
        agreed += (a[i] == a[j]) == (b[i] == b[j]) ? 1 : 0;
      }
    }
    return agreed / (a.length * (a.length - 1.0) / 2);
  }
}
