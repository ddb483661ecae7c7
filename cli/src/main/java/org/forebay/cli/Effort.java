package org.forebay.cli;

import org.forebay.data.Progress;
import org.forebay.sdp.PlanOptions;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options of every command that runs the recursion. */
final class Effort {
  @Option(
      names = "--nodes",
      paramLabel = "N",
      description = "Storage nodes per day and weather state. Default: by the number of lakes.")
  private @Nullable Integer nodes;

  @Option(
      names = "--threads",
      paramLabel = "N",
      description = "Default: all cores. The results do not depend on it.")
  private @Nullable Integer threads;

  @Option(names = "--seed", paramLabel = "N", description = "Seed of all sampling. Default: 1.")
  private @Nullable Long seed;

  PlanOptions options(Progress progress) {
    PlanOptions options = PlanOptions.defaults().withProgress(progress);
    options = nodes == null ? options : options.withNodes(nodes);
    options = threads == null ? options : options.withThreads(threads);
    return seed == null ? options : options.withSeed(seed);
  }
}
