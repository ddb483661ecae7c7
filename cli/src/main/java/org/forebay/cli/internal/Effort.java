package org.forebay.cli.internal;

import org.forebay.data.Progress;
import org.forebay.sdp.PlanOptions;
import org.forebay.sdp.TaskRunner;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The options of every command that runs the recursion. */
@SuppressWarnings("NullAway.Init") // picocli sets the spec
final class Effort {
  @Spec(Spec.Target.MIXEE)
  private CommandSpec command;

  @Option(
      names = "--nodes",
      paramLabel = "N",
      description = "Storage nodes per day and weather state. Default: by the number of lakes.")
  private @Nullable Integer nodes;

  @Option(
      names = "--outcomes",
      paramLabel = "N",
      description = "Outcomes of the day that is committed, if fitted to history. Default: 32.")
  private @Nullable Integer outcomes;

  @Option(
      names = "--sight",
      paramLabel = "DAYS",
      description = "How far each decision follows ramps and travelling water. Default: what pays.")
  private @Nullable Integer sight;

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
    options =
        outcomes == null
            ? options
            : options.withScenarios(options.scenarios().withFirstDayOutcomes(outcomes));
    // The command for Spark has these subcommands too, and runs their tasks.
    options =
        command.root().userObject() instanceof TaskRunner cluster
            ? options.withRunner(cluster)
            : options;
    options = sight == null ? options : options.withSightDays(sight);
    options = threads == null ? options : options.withThreads(threads);
    return seed == null ? options : options.withSeed(seed);
  }
}
