package org.forebay.studies.diversify;

import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.forebay.data.InputException;
import org.forebay.data.Progress;
import org.forebay.data.Series;
import org.forebay.data.SeriesFile;
import org.forebay.data.internal.tree.Spelling;
import org.forebay.studies.internal.input.Checks;

/** The output of several sites in the same hours, per unit of capacity. Each hour is one sample. */
public final class Sites {
  private final List<String> names;
  private final double[][] output;

  private Sites(List<String> names, double[][] output) {
    this.names = List.copyOf(names);
    this.output = output;
  }

  /** One array for each site, all of one length and in order of time. */
  public static Sites of(List<String> names, double[]... output) {
    if (names.isEmpty()
        || names.size() != output.length
        || Set.copyOf(names).size() != names.size()) {
      throw new InputException(
          "The sites do not each have one name and one series.",
          "Name at least one site, and none twice.");
    }
    for (int site = 0; site < output.length; site++) {
      if (output[site].length == 0
          || output[site].length != output[0].length
          || !Arrays.stream(output[site]).allMatch(Double::isFinite)) {
        throw new InputException(
            names.get(site) + " lacks a value for some hour.",
            "Give every site the same hours, and at least one.");
      }
    }
    return new Sites(names, Arrays.stream(output).map(double[]::clone).toArray(double[][]::new));
  }

  /** Takes every column of a file as a site. */
  public static Sites read(Path file) {
    return read(file, Progress.SILENT);
  }

  /** The same, with a warning of gaps and of what is taken for granted. */
  public static Sites read(Path file, Progress progress) {
    SeriesFile table = SeriesFile.of(file).withProgress(progress);
    return read(table, table.columns(), progress);
  }

  /** Takes these columns as sites. Hours in which any has no value are left out, with a warning. */
  public static Sites read(SeriesFile file, List<String> columns, Progress progress) {
    if (columns.isEmpty()) {
      throw new InputException("There is no column of output.", "Give one column for each site.");
    }
    List<Series> series = columns.stream().map(file::read).toList();
    Series.Span span = series.get(0).span().orElseThrow();
    int hours = (int) Duration.between(span.from(), span.until()).toHours();
    double[][] output = new double[series.size()][hours];
    boolean[] incomplete = new boolean[hours];
    int[] gaps = new int[series.size()];
    for (int site = 0; site < output.length; site++) {
      for (int hour = 0; hour < hours; hour++) {
        output[site][hour] = series.get(site).at(span.from().plusSeconds(3600L * hour));
        if (Double.isNaN(output[site][hour])) {
          incomplete[hour] = true;
          gaps[site]++;
        }
      }
    }
    int[] kept = IntStream.range(0, hours).filter(hour -> !incomplete[hour]).toArray();
    int worst =
        IntStream.range(0, gaps.length)
            .boxed()
            .max(Comparator.comparingInt(site -> gaps[site]))
            .orElseThrow();
    String cause = columns.get(worst) + " lacks " + gaps[worst] + " of " + hours + " hours.";
    if (kept.length == 0) {
      throw new InputException(
          "No hour has a value for every site: " + cause,
          "Fill the gaps, or choose other columns.");
    }
    if (kept.length < hours) {
      progress.warn(
          "Only the " + kept.length + " hours with a value for every site are used: " + cause);
    }
    Arrays.setAll(
        output, site -> Arrays.stream(kept).mapToDouble(hour -> output[site][hour]).toArray());
    return of(columns, output);
  }

  /** Divides each named site's output by its capacity, for series that are not yet per unit. */
  public Sites perUnitOf(Map<String, Double> capacities) {
    double[][] scaled = output.clone();
    capacities.forEach(
        (name, capacity) -> {
          Checks.positive("The capacity of " + name, capacity);
          scaled[indexOf(name)] =
              Arrays.stream(output[indexOf(name)]).map(value -> value / capacity).toArray();
        });
    return new Sites(names, scaled);
  }

  public List<String> names() {
    return names;
  }

  public int hours() {
    return output[0].length;
  }

  int count() {
    return names.size();
  }

  int indexOf(String name) {
    if (!names.contains(name)) {
      throw new InputException("There is no site " + name + ".", Spelling.remedy(name, names));
    }
    return names.indexOf(name);
  }

  double[] outputOf(int site) {
    return output[site];
  }

  Sites between(int fromHour, int untilHour) {
    return new Sites(
        names,
        Arrays.stream(output)
            .map(site -> Arrays.copyOfRange(site, fromHour, untilHour))
            .toArray(double[][]::new));
  }

  double[] means() {
    return Arrays.stream(output)
        .mapToDouble(site -> Arrays.stream(site).average().orElseThrow())
        .toArray();
  }

  /** The output of these shares in each hour. */
  double[] mix(double[] shares) {
    double[] mix = new double[hours()];
    int[] used = IntStream.range(0, shares.length).filter(site -> shares[site] != 0).toArray();
    int done = 0;
    // Most of a search is spent here. Four sites to a pass spare three trips through the mix.
    for (; done + 4 <= used.length; done += 4) {
      double[] a = output[used[done]];
      double[] b = output[used[done + 1]];
      double[] c = output[used[done + 2]];
      double[] d = output[used[done + 3]];
      double ofA = shares[used[done]];
      double ofB = shares[used[done + 1]];
      double ofC = shares[used[done + 2]];
      double ofD = shares[used[done + 3]];
      for (int hour = 0; hour < mix.length; hour++) {
        mix[hour] += ofA * a[hour] + ofB * b[hour] + ofC * c[hour] + ofD * d[hour];
      }
    }
    for (; done < used.length; done++) {
      double[] own = output[used[done]];
      double share = shares[used[done]];
      for (int hour = 0; hour < mix.length; hour++) {
        mix[hour] += share * own[hour];
      }
    }
    return mix;
  }
}
