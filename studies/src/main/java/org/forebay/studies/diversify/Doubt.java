package org.forebay.studies.diversify;

import java.util.Locale;
import org.forebay.studies.internal.input.Checks;

/** How far the probabilities of the S samples may be from 1/S. They stay a distribution. */
public record Doubt(Shape shape, double size) {
  /** The samples are equally likely. */
  public static final Doubt NONE = box(0);

  /** The form of the set of probabilities. */
  public enum Shape {
    BOX,
    ELLIPSOID
  }

  public Doubt {
    Checks.nonNegative("The size of the " + shape.name().toLowerCase(Locale.ROOT), size);
  }

  /** Each probability may move by size / S. */
  public static Doubt box(double size) {
    return new Doubt(Shape.BOX, size);
  }

  /** The vector may move by size / sqrt(S) in the 2-norm. */
  public static Doubt ellipsoid(double size) {
    return new Doubt(Shape.ELLIPSOID, size);
  }
}
