package org.forebay.forecasting.clustering;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.forebay.data.InputException;
import org.forebay.data.Progress;
import org.forebay.forecasting.internal.Cancellation;

/**
 * The k-Shape clustering of Paparrizos and Gravano. From a random partition it alternates between
 * extracting each cluster's shape and moving each series to the nearest by {@link ShapeDistance}.
 *
 * <p>Two departures: a cluster that empties takes the series that fits its own cluster worst, and
 * there are never more clusters than different shapes.
 */
public final class KShape {
  private static final int MAX_ITERATIONS = 100;
  private static final double SAME_SHAPE = 1e-9;

  private final Aligner aligner;
  private final Shape[] shapes;
  private final Shape[] centroids;
  private final int[] labels;

  /** Each series' distance from its centroid, and the shift at which it is that near. */
  private final double[] distances;

  private final int[] shifts;

  /** Room for each series at its shift, which every pass reuses. */
  private final double[][] aligned;

  private final List<double[]> members = new ArrayList<>();
  private final int maxShift;

  private KShape(Aligner aligner, Shape[] shapes, int clusters, int maxShift) {
    this.aligner = aligner;
    this.shapes = shapes;
    this.centroids = new Shape[clusters];
    this.labels = new int[shapes.length];
    this.distances = new double[shapes.length];
    this.shifts = new int[shapes.length];
    this.aligned = new double[shapes.length][shapes[0].values.length];
    this.maxShift = maxShift;
  }

  /**
   * Clusters series of one length, given one to a row.
   *
   * @throws InputException if there is none, or one has another length or a missing value
   * @throws java.util.concurrent.CancellationException if the thread is interrupted
   */
  public static ShapeClusters fit(double[][] series, KShapeOptions options) {
    Progress progress = options.progress();
    if (series.length == 0) {
      throw new InputException("There are no series to cluster.", "Give at least one.");
    }
    Aligner aligner = Aligner.of(series[0].length, options.maxShift());
    Shape[] shapes = Arrays.stream(series).map(aligner::shape).toArray(Shape[]::new);
    List<Shape> different = differentShapes(aligner, shapes, options.clusters());
    if (different.size() < options.clusters()) {
      progress.warn(
          "The series have only "
              + (different.size() == 1 ? "1 shape" : different.size() + " different shapes")
              + ", so there are fewer clusters than the "
              + options.clusters()
              + " asked for.");
    }
    KShape search =
        new KShape(
            aligner, shapes, Math.min(different.size(), options.clusters()), options.maxShift());
    if (different.size() <= options.clusters()) {
      return search.around(different);
    }
    SplittableRandom random = new SplittableRandom(options.seed());
    ShapeClusters best = search.from(random);
    for (int start = 1; start < options.starts(); start++) {
      progress.advanced("Clustering", start, options.starts());
      ShapeClusters other = search.from(random);
      best = other.inertia() < best.inertia() ? other : best;
    }
    progress.advanced("Clustering", options.starts(), options.starts());
    return best;
  }

  /** Stops looking as soon as there are more than enough. */
  private static List<Shape> differentShapes(Aligner aligner, Shape[] shapes, int enough) {
    List<Shape> found = new ArrayList<>();
    for (int i = 0; i < shapes.length && found.size() <= enough; i++) {
      Shape shape = shapes[i];
      if (found.stream().allMatch(seen -> aligner.distance(seen, shape) > SAME_SHAPE)) {
        found.add(shape);
      }
    }
    return found;
  }

  private ShapeClusters around(List<Shape> given) {
    Arrays.setAll(centroids, given::get);
    assign();
    return result();
  }

  private ShapeClusters from(SplittableRandom random) {
    for (int i = 0; i < labels.length; i++) {
      labels[i] = random.nextInt(centroids.length);
      distances[i] = 0;
      shifts[i] = 0;
    }
    fillEmptyClusters();
    int[] before = new int[labels.length];
    for (int iteration = 0; iteration < MAX_ITERATIONS; iteration++) {
      System.arraycopy(labels, 0, before, 0, labels.length);
      Arrays.setAll(centroids, this::extractShape);
      assign();
      fillEmptyClusters();
      if (Arrays.equals(before, labels)) {
        break;
      }
    }
    return result();
  }

  private Shape extractShape(int cluster) {
    members.clear();
    for (int i = 0; i < shapes.length; i++) {
      if (labels[i] == cluster) {
        shapes[i].shift(shifts[i], aligned[i]);
        members.add(aligned[i]);
      }
    }
    return aligner.shape(ShapeExtraction.centroid(members));
  }

  private void assign() {
    for (int i = 0; i < shapes.length; i++) {
      Cancellation.check();
      for (int cluster = 0; cluster < centroids.length; cluster++) {
        double distance = aligner.distance(centroids[cluster], shapes[i]);
        if (cluster == 0 || distance < distances[i]) {
          distances[i] = distance;
          shifts[i] = aligner.shift();
          labels[i] = cluster;
        }
      }
    }
  }

  private void fillEmptyClusters() {
    int[] sizes = new int[centroids.length];
    for (int label : labels) {
      sizes[label]++;
    }
    for (int cluster = 0; cluster < sizes.length; cluster++) {
      if (sizes[cluster] > 0) {
        continue;
      }
      int worst = -1;
      for (int i = 0; i < labels.length; i++) {
        if (sizes[labels[i]] > 1 && (worst < 0 || distances[i] > distances[worst])) {
          worst = i;
        }
      }
      sizes[labels[worst]]--;
      sizes[cluster]++;
      labels[worst] = cluster;
      centroids[cluster] = shapes[worst];
      distances[worst] = 0;
      shifts[worst] = 0;
    }
  }

  private ShapeClusters result() {
    double inertia = Arrays.stream(distances).map(distance -> distance * distance).sum();
    return new ShapeClusters(maxShift, centroids.clone(), labels.clone(), inertia);
  }
}
