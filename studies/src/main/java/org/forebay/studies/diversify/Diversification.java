package org.forebay.studies.diversify;

import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.forebay.data.internal.output.Tables;
import org.forebay.studies.internal.Results;
import tech.tablesaw.api.Table;

/** The best shares, and what to judge them by. */
public final class Diversification {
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
      return Results.label(this);
    }
  }

  /** The same shares in the hours that chose them and in those that came after. */
  public record Check(Portfolio fitted, Portfolio unseen) {}

  private final Sites sites;
  private final DiversifyOptions options;
  private final Map<Strategy, Portfolio> portfolios;
  private final double craeBound;
  private final List<Portfolio> frontierPortfolios;
  private final Map<Strategy, Check> holdout;

  Diversification(
      Sites sites,
      DiversifyOptions options,
      Map<Strategy, Portfolio> portfolios,
      double craeBound,
      List<Portfolio> frontierPortfolios,
      Map<Strategy, Check> holdout) {
    this.sites = sites;
    this.options = options;
    this.portfolios = Collections.unmodifiableMap(new LinkedHashMap<>(portfolios));
    this.craeBound = craeBound;
    this.frontierPortfolios = List.copyOf(frontierPortfolios);
    this.holdout = Collections.unmodifiableMap(new LinkedHashMap<>(holdout));
  }

  public Sites sites() {
    return sites;
  }

  public DiversifyOptions options() {
    return options;
  }

  /** Each strategy's shares, fitted and measured on all hours. */
  public Map<Strategy, Portfolio> portfolios() {
    return portfolios;
  }

  /** No allowed shares have a higher CRAE. */
  public double craeBound() {
    return craeBound;
  }

  /** The best CRAE at each least mean, from the best shares' mean to the greatest. */
  public List<Portfolio> frontierPortfolios() {
    return frontierPortfolios;
  }

  /** Each strategy fitted to the earlier hours and measured on the later; may be empty. */
  public Map<Strategy, Check> holdout() {
    return holdout;
  }

  /** The shares with the greatest CRAE within the limits. */
  public Portfolio best() {
    return Objects.requireNonNull(portfolios.get(Strategy.BEST));
  }

  /** The table of {@code shares.csv}: each site under each strategy. */
  public Table shares() {
    return Tables.of("shares", DiversifyFiles.shares(this));
  }

  /** The table of {@code comparison.csv}: each strategy's figures. */
  public Table comparison() {
    return Tables.of("comparison", DiversifyFiles.comparison(this));
  }

  /** The table of {@code frontier.csv}: the {@link #frontierPortfolios}. */
  public Table frontier() {
    return Tables.of("frontier", DiversifyFiles.frontier(this));
  }

  /** Writes the CSV files and {@code summary.json}, all or none. */
  public void write(Path folder) {
    write(folder, Map.of());
  }

  /** The same, with further files by name and text, such as a report, that land with the rest. */
  public void write(Path folder, Map<String, String> otherFiles) {
    Results.write(DiversifyFiles.of(this), otherFiles, folder);
  }
}
