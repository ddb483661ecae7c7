package org.forebay.forecasting.clustering;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.forebay.data.Progress;
import org.junit.jupiter.api.Test;

class SilhouetteTest {
  private static final double[][] POINTS = {{0}, {1}, {4}, {6}};

  @Test
  void matchesSilhouettesWorkedByHand() {
    double pairs = (4 / 5.0 + 3 / 4.0 + 1.5 / 3.5 + 3.5 / 5.5) / 4;
    double loners = (3 / 4.0 + 2 / 3.0) / 4;
    assertThat(
            Silhouette.euclidean(
                POINTS,
                List.of(new int[] {0, 0, 1, 1}, new int[] {0, 0, 1, 2}, new int[4]),
                Progress.SILENT))
        .containsExactly(new double[] {pairs, loners, 0}, within(1e-12));
  }

  @Test
  void shapesOfAnySizeAreOneCluster() {
    double[][] series = {{0, 1, 2, 3}, {0, 2, 4, 6}, {1, 0, 1, 0}, {9, 5, 9, 5}};
    assertThat(Silhouette.byShape(series, List.of(new int[] {0, 0, 1, 1}), 3, Progress.SILENT)[0])
        .isCloseTo(1, within(1e-9));
  }

  @Property(tries = 30, seed = "1")
  void medoidsAreMembersAndEveryClusterIsUsed(@ForAll long seed) {
    Random random = new Random(seed);
    double[][] series = new double[1 + random.nextInt(20)][];
    Arrays.setAll(series, i -> new double[] {random.nextInt(6)});
    int asked = 1 + random.nextInt(5);
    KMedoids fit = KMedoids.fit(series, asked, seed);
    assertThat(fit.count())
        .isEqualTo(Math.min(asked, Arrays.stream(series).map(one -> one[0]).distinct().count()));
    assertThat(Arrays.stream(fit.labels()).distinct()).hasSize(fit.count());
    assertThat(KMedoids.fit(series, asked, seed).labels()).isEqualTo(fit.labels());
  }

  @Test
  void medoidsAreTheMiddleMembers() {
    KMedoids fit = KMedoids.fit(new double[][] {{0}, {1}, {3}, {20}, {22}, {23}}, 2, 1);
    assertThat(List.of(fit.medoid(0)[0], fit.medoid(1)[0])).containsExactlyInAnyOrder(1.0, 22.0);
  }

  @Test
  void comparingEveryPairAllocatesInProportionToTheSeries() {
    assertThat(bytesAllocated(300)).isLessThan(12 * bytesAllocated(30));
  }

  /** The series are long enough for the FFT. */
  private static long bytesAllocated(int count) {
    Random random = new Random(1);
    double[][] series = new double[count][];
    Arrays.setAll(series, i -> random.doubles(64).toArray());
    ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    Silhouette.byShape(Arrays.copyOf(series, 2), List.of(new int[2]), 64, Progress.SILENT);
    long before = threads.getCurrentThreadAllocatedBytes();
    Silhouette.byShape(series, List.of(new int[count]), 64, Progress.SILENT);
    return threads.getCurrentThreadAllocatedBytes() - before;
  }
}
