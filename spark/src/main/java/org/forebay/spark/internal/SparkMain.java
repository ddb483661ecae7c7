package org.forebay.spark.internal;

import java.io.Serializable;
import java.util.function.ObjIntConsumer;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaSparkContext;
import org.forebay.cli.internal.BacktestCommand;
import org.forebay.cli.internal.CommandLines;
import org.forebay.cli.internal.PlanCommand;
import org.forebay.cli.internal.Version;
import org.forebay.sdp.TaskRunner;
import org.forebay.spark.SparkRunner;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ScopeType;

/** The command that {@code spark-submit} starts. Its subcommands find it as their runner. */
@Command(
    name = "forebay-spark",
    description = "Runs Forebay's recursion, or many backtests, on a Spark cluster.",
    mixinStandardHelpOptions = true,
    versionProvider = Version.class,
    scope = ScopeType.INHERIT,
    subcommands = {PlanCommand.class, BacktestCommand.class, SweepCommand.class})
public final class SparkMain implements TaskRunner, AutoCloseable {
  private @Nullable JavaSparkContext context;

  SparkMain() {}

  public static void main(String[] args) {
    int exit;
    try (SparkMain cluster = new SparkMain()) {
      exit = CommandLines.of(cluster).execute(args);
    }
    // Some cluster managers take any call of exit for a failure.
    if (exit != 0) {
      System.exit(exit);
    }
  }

  /** Spark starts with the first job, so that bad input is refused without waiting for it. */
  @Override
  public <T extends Serializable> void run(Job<T> job, ObjIntConsumer<T> results) {
    if (context == null) {
      context =
          new JavaSparkContext(
              new SparkConf()
                  .setIfMissing("spark.app.name", "Forebay")
                  .setIfMissing("spark.log.level", "WARN"));
      context.setInterruptOnCancel(true);
    }
    SparkRunner.on(context).run(job, results);
  }

  @Override
  public void close() {
    if (context != null) {
      context.close();
    }
  }
}
