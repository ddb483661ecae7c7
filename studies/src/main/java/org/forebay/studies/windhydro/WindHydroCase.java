package org.forebay.studies.windhydro;

import java.nio.file.Path;
import org.forebay.data.InputException;
import org.forebay.data.Progress;
import org.forebay.data.Series;
import org.forebay.studies.Hours;
import org.forebay.studies.internal.input.Checks;

/**
 * A plant, its wind forecast and what it must deliver over some hours.
 *
 * @param currency the code of all money, such as EUR; it may be empty
 */
public record WindHydroCase(
    String name,
    String currency,
    Hours hours,
    WindHydroPlant plant,
    Forecast wind,
    Delivery delivery,
    Series pricePerMwh) {

  /**
   * Gaussian errors about a mean, cut off at 0 and the farm's capacity.
   *
   * @param correlation between the errors of one hour and the next, in sampled winds
   */
  public record Forecast(Series meanMw, Series deviationMw, double correlation) {
    public Forecast {
      Checks.between("correlation", correlation, -1, 1);
    }
  }

  /**
   * The band that the grid asks for. The plant promises a share alpha of the least power.
   *
   * @param rewardPerHour earned in proportion to alpha
   */
  public record Delivery(Series minMw, Series maxMw, double rewardPerHour) {
    /** The grid takes any power, and rewards none. */
    public static final Delivery FREE = new Delivery(Series.ZERO, Series.UNLIMITED, 0);

    public Delivery {
      Checks.nonNegative("reward", rewardPerHour);
    }
  }

  /** A plant that so far may deliver what it likes. */
  public static WindHydroCase of(
      WindHydroPlant plant, Forecast wind, Series pricePerMwh, Hours hours) {
    return new WindHydroCase("Unnamed case", "", hours, plant, wind, Delivery.FREE, pricePerMwh);
  }

  /**
   * Reads a case file and the files that it names.
   *
   * @throws InputException with the file, line, cause and remedy
   */
  public static WindHydroCase read(Path file) {
    return read(file, Progress.SILENT);
  }

  /** The same, with a warning of what is allowed but looks like a mistake. */
  public static WindHydroCase read(Path file, Progress progress) {
    return WindHydroCaseFile.read(file, progress);
  }

  public WindHydroCase withHours(Hours span) {
    return new WindHydroCase(name, currency, span, plant, wind, delivery, pricePerMwh);
  }

  public WindHydroCase withDelivery(Delivery band) {
    return new WindHydroCase(name, currency, hours, plant, wind, band, pricePerMwh);
  }
}
