package org.forebay.sdp.internal.backtest;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;
import org.forebay.sdp.internal.backtest.Belief.Course;

/**
 * Corrects the rest of a day for the output of the last hour, as an ensemble Kalman filter does.
 * Each outcome's miss in that hour is carried into a later one by the regression between the two
 * hours over the day's scenarios. The plain forecast gets the same correction as the scenarios.
 */
final class Nowcast {
  /** This share of the day's greatest variance keeps a dawn's few MW from deciding the noon. */
  private static final double RIDGE = 0.01;

  private final double[][] covariance;
  private final double ridge;
  private final double mostMw;

  Nowcast(List<Course> scenarios) {
    int hours = scenarios.get(0).mw().length;
    double[] mean = new double[hours];
    for (Course course : scenarios) {
      Arrays.setAll(mean, hour -> mean[hour] + course.probability() * course.mw()[hour]);
    }
    covariance = new double[hours][hours];
    for (Course course : scenarios) {
      double[] off = MathArrays.ebeSubtract(course.mw(), mean);
      for (int a = 0; a < hours; a++) {
        for (int b = 0; b < hours; b++) {
          covariance[a][b] += course.probability() * off[a] * off[b];
        }
      }
    }
    double most = IntStream.range(0, hours).mapToDouble(t -> covariance[t][t]).max().orElseThrow();
    ridge = Math.max(RIDGE * most, Double.MIN_NORMAL);
    mostMw =
        scenarios.stream().mapToDouble(course -> StatUtils.max(course.mw())).max().orElseThrow();
  }

  /** The courses as they look once the day's first hours have been measured. */
  List<Course> after(double[] measuredMw, List<Course> courses) {
    return measuredMw.length == 0
        ? courses
        : courses.stream().map(course -> corrected(course, measuredMw)).toList();
  }

  private Course corrected(Course course, double[] measuredMw) {
    int last = measuredMw.length - 1;
    double[] mw = course.mw().clone();
    double miss = measuredMw[last] - mw[last];
    double ceiling = Math.max(mostMw, Math.max(measuredMw[last], StatUtils.max(mw)));
    for (int hour = last + 1; hour < mw.length; hour++) {
      double carried = Math.max(0, covariance[last][hour] / (covariance[last][last] + ridge));
      mw[hour] = Math.min(Math.max(mw[hour] + carried * miss, 0), ceiling);
    }
    return new Course(course.probability(), mw, course.next());
  }
}
