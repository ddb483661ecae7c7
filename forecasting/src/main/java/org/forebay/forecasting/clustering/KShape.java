package org.forebay.forecasting.clustering;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.forebay.data.InputException;
import org.forebay.data.Progress;
import org.forebay.forecasting.clustering.Aligner.Alignment;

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
  private final Alignment[] fits;

  private KShape(Aligner aligner, Shape[] shapes, int clusters) {
    this.aligner = aligner;
    this.shapes = shapes;
    this.centroids = new Shape[clusters];
    this.labels = new int[shapes.length];
    this.fits = new Alignment[shapes.length];
  }

  /** Clusters series of one length, given one to a row. */
  public static ShapeClusters fit(double[][] series, KShapeOptions options) {
    return fit(series, options, Progress.SILENT);
  }

  /** Clusters series, and warns if they have fewer shapes than the clusters asked for. */
  public static ShapeClusters fit(double[][] series, KShapeOptions options, Progress progress) {
    if (series.length == 0) {
      throw new InputException("There are no series to cluster.", "Give at least one.");
    }
    Aligner aligner = Aligner.of(series[0].length, options.maxShift);
    Shape[] shapes = Arrays.stream(series).map(aligner::shape).toArray(Shape[]::new);
    List<Shape> different = differentShapes(aligner, shapes, options.clusters);
    if (different.size() < options.clusters) {
      progress.warn(
          "The series have only "
              + (different.size() == 1 ? "1 shape" : different.size() + " different shapes")
              + ", so there are fewer clusters than the "
              + options.clusters
              + " asked for.");
    }
    if (different.size() <= options.clusters) {
      return new KShape(aligner, shapes, different.size()).around(different);
    }
    SplittableRandom random = new SplittableRandom(options.seed);
    ShapeClusters best = new KShape(aligner, shapes, options.clusters).search(random);
    for (int start = 1; start < options.starts; start++) {
      progress.advanced("Clustering", start, options.starts);
      ShapeClusters other = new KShape(aligner, shapes, options.clusters).search(random);
      best = other.inertia() < best.inertia() ? other : best;
    }
    progress.advanced("Clustering", options.starts, options.starts);
    return best;
  }

  /** Stops looking as soon as there are more than enough. */
  private static List<Shape> differentShapes(Aligner aligner, Shape[] shapes, int enough) {
    List<Shape> found = new ArrayList<>();
    for (int i = 0; i < shapes.length && found.size() <= enough; i++) {
      Shape shape = shapes[i];
      if (found.stream().allMatch(seen -> aligner.align(seen, shape).distance() > SAME_SHAPE)) {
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

  private ShapeClusters search(SplittableRandom random) {
    for (int i = 0; i < labels.length; i++) {
      labels[i] = random.nextInt(centroids.length);
      fits[i] = new Alignment(0, 0);
    }
    fillEmptyClusters();
    for (int iteration = 0; iteration < MAX_ITERATIONS; iteration++) {
      int[] before = labels.clone();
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
    List<double[]> members = new ArrayList<>();
    for (int i = 0; i < shapes.length; i++) {
      if (labels[i] == cluster) {
        members.add(shapes[i].shifted(fits[i].shift()));
      }
    }
    return aligner.shape(ShapeExtraction.centroid(members));
  }

  private void assign() {
    for (int i = 0; i < shapes.length; i++) {
      for (int cluster = 0; cluster < centroids.length; cluster++) {
        Alignment fit = aligner.align(centroids[cluster], shapes[i]);
        if (cluster == 0 || fit.distance() < fits[i].distance()) {
          fits[i] = fit;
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
        if (sizes[labels[i]] > 1 && (worst < 0 || fits[i].distance() > fits[worst].distance())) {
          worst = i;
        }
      }
      sizes[labels[worst]]--;
      sizes[cluster]++;
      labels[worst] = cluster;
      centroids[cluster] = shapes[worst];
      fits[worst] = new Alignment(0, 0);
    }
  }

  private ShapeClusters result() {
    double inertia = Arrays.stream(fits).mapToDouble(fit -> fit.distance() * fit.distance()).sum();
    return new ShapeClusters(aligner, centroids, labels, inertia);
  }
}
