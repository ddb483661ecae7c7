package org.forebay.studies.windhydro;

import java.nio.file.Path;
import org.forebay.data.Progress;
import org.forebay.data.Series;
import org.forebay.studies.Hours;
import org.forebay.studies.internal.input.Checks;

/** A plant, its wind forecast and what it must deliver over some hours. */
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
    public Delivery {
      Checks.nonNegative("reward", rewardPerHour);
    }
  }

  public static WindHydroCase read(Path file) {
    return read(file, Progress.SILENT);
  }

  public static WindHydroCase read(Path file, Progress progress) {
    return WindHydroCaseFile.read(file, progress);
  }
}
