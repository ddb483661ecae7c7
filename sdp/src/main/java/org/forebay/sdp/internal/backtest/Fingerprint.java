package org.forebay.sdp.internal.backtest;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.forebay.data.Case;
import org.forebay.data.Horizon;
import org.forebay.data.Renewable;
import org.forebay.data.Series;
import org.forebay.forecasting.ScenarioOptions;
import org.forebay.sdp.BacktestOptions;
import org.forebay.sdp.internal.policy.CaseJson;

/** A digest of all that the days of a backtest so far have been computed from. */
final class Fingerprint {
  static final int BYTES = 32;

  /** Raise it when an {@link Entry} changes its form or meaning. */
  private static final int FORMAT = 1;

  private final History history;
  private final MessageDigest digest;

  Fingerprint(Case source, BacktestOptions options, History history) {
    this.history = history;
    try {
      digest = MessageDigest.getInstance("SHA-256");
    } catch (NoSuchAlgorithmException e) {
      throw new AssertionError("every JVM has SHA-256", e);
    }
    ScenarioOptions scenarios = options.planning().scenarios();
    List<Object> settings =
        new ArrayList<>(
            List.of(
                FORMAT,
                String.valueOf(Fingerprint.class.getPackage().getImplementationVersion()),
                options.hourly(),
                options.planning().nodes(),
                options.planning().sightDays(),
                scenarios.seed(),
                scenarios.outcomes(),
                scenarios.firstDayOutcomes(),
                scenarios.dayTypes(),
                scenarios.order()));
    if (source.renewable().orElse(null) instanceof Renewable.History past) {
      settings.addAll(List.of(past.kind(), past.capacityMw(), past.site()));
    }
    digest.update(settings.toString().getBytes(StandardCharsets.UTF_8));
    Instant start = options.from().atStartOfDay(source.zone()).toInstant();
    renewable()
        .forEach(series -> add(series, series.span().map(Series.Span::from).orElse(start), start));
  }

  /** Takes in the next day, as it is planned. */
  byte[] next(Case seen) {
    digest.update(CaseJson.text(seen).getBytes(StandardCharsets.UTF_8));
    Horizon horizon = seen.horizon();
    renewable()
        .forEach(series -> add(series, horizon.instant(0), horizon.instant(horizon.hours())));
    byte[] soFar = digest.digest();
    digest.update(soFar);
    return soFar;
  }

  private Stream<Series> renewable() {
    return Stream.concat(Stream.of(history.actual()), history.forecast().stream());
  }

  private void add(Series series, Instant from, Instant until) {
    ByteBuffer bytes = ByteBuffer.allocate(Double.BYTES);
    for (Instant hour = from; hour.isBefore(until); hour = hour.plus(1, ChronoUnit.HOURS)) {
      digest.update(bytes.putLong(0, Double.doubleToLongBits(series.at(hour))).array());
    }
  }
}
