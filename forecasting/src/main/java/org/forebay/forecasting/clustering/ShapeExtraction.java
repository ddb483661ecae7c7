package org.forebay.forecasting.clustering;

import java.util.List;
import org.forebay.forecasting.internal.Profiles;

/**
 * The centroid of k-Shape: the series with the greatest sum of squared correlations with a
 * cluster's aligned members, which is the leading eigenvector of X'X. Power iteration finds it
 * without forming that matrix, so the cost is linear in both members and length.
 */
final class ShapeExtraction {
  private static final int MAX_ITERATIONS = 200;

  /** On one minus the cosine between successive iterates. */
  private static final double TOLERANCE = 1e-10;

  private ShapeExtraction() {}

  /** The members are normalised and aligned, and there is at least one. */
  static double[] centroid(List<double[]> members) {
    double[] sum = new double[members.get(0).length];
    members.forEach(member -> Profiles.add(sum, 1, member));
    double[] vector = Shape.normalise(sum.clone());
    // Members that cancel out leave no direction to start from.
    for (int i = 0; i < members.size() && Profiles.dot(vector, vector) == 0; i++) {
      vector = members.get(i);
    }
    for (int iteration = 0; iteration < MAX_ITERATIONS; iteration++) {
      double[] image = new double[sum.length];
      for (double[] member : members) {
        Profiles.add(image, Profiles.dot(member, vector), member);
      }
      double[] previous = vector;
      vector = Shape.normalise(image);
      if (Profiles.dot(vector, previous) > 1 - TOLERANCE) {
        break;
      }
    }
    double[] facingMembers = new double[sum.length];
    Profiles.add(facingMembers, Profiles.dot(vector, sum) < 0 ? -1 : 1, vector);
    return facingMembers;
  }
}
