package org.forebay.studies.diversify;

/** A concave function of the shares that doubles when they do. */
interface Concave {
  /** A plane through 0 that touches the function at these shares and is nowhere below it. */
  double[] plane(double[] shares);

  default double at(double[] shares) {
    return dot(plane(shares), shares);
  }

  static double dot(double[] first, double[] second) {
    double sum = 0;
    for (int i = 0; i < first.length; i++) {
      sum += first[i] * second[i];
    }
    return sum;
  }
}
