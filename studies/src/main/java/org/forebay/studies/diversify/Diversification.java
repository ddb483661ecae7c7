package org.forebay.studies.diversify;

import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.forebay.data.internal.output.Tables;
import org.forebay.studies.internal.results.DiversifyFiles;
import tech.tablesaw.api.Table;

/**
 * The best shares, and what to judge them by.
 *
 * @param portfolios each strategy's shares, fitted and measured on all hours
 * @param craeBound no allowed shares have a higher CRAE
 * @param frontier the best CRAE at each least mean, from the best shares' mean to the greatest
 * @param holdout each strategy fitted to the earlier hours and measured on the later; may be empty
 */
public record Diversification(
    Sites sites,
    DiversifyOptions options,
    Map<Strategy, Portfolio> portfolios,
    double craeBound,
    List<Portfolio> frontier,
    Map<Strategy, Check> holdout) {

  /** A way to choose shares. */
  public enum Strategy {
    /** The greatest CRAE within the limits. */
    BEST,
    /** The same without doubt. It is present only if there is doubt. */
    PLAIN,
    /** The least variance within the limits, in any fraction of a turbine. */
    MINIMUM_VARIANCE,
    /** The same share for every site, whatever the limits. */
    EQUAL;

    /** Its name in result files, such as {@code minimum-variance}. */
    public String label() {
      return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
  }

  /** The same shares in the hours that chose them and in those that came after. */
  public record Check(Portfolio fitted, Portfolio unseen) {}

  public Diversification {
    portfolios = Collections.unmodifiableMap(new LinkedHashMap<>(portfolios));
    frontier = List.copyOf(frontier);
    holdout = Collections.unmodifiableMap(new LinkedHashMap<>(holdout));
  }

  public Portfolio best() {
    return Objects.requireNonNull(portfolios.get(Strategy.BEST));
  }

  /** The rows of {@code shares.csv}. */
  public Table shares() {
    return Tables.of("shares", DiversifyFiles.shares(this));
  }

  /** Writes the CSV files and {@code summary.json}. */
  public void write(Path folder) {
    DiversifyFiles.of(this).writeTo(folder);
  }
}
