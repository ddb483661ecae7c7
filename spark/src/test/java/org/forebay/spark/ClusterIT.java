package org.forebay.spark;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.forebay.cli.internal.BacktestCommand;
import org.forebay.cli.internal.CommandLines;
import org.forebay.cli.internal.PlanCommand;
import org.forebay.testing.Prerequisites;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The packaged jar, submitted to a standalone cluster, against the same command on threads. */
class ClusterIT {
  private static final Path EXAMPLES = Prerequisites.root().resolve("examples");

  private static final String SECOND_TRY = "Finished task \\d+\\.1 ";

  @TempDir Path folder;

  private List<String> words(String command, String caseFile, String out) {
    List<String> words = new ArrayList<>(List.of(command.split(" ")));
    words.addAll(
        List.of(EXAMPLES.resolve(caseFile).toString(), "--out", folder.resolve(out).toString()));
    return words;
  }

  private void runHere(Object command, String options, String caseFile, String out) {
    assertThat(
            CommandLines.of(command)
                .setOut(new PrintWriter(new StringWriter()))
                .execute(words(options, caseFile, out).toArray(String[]::new)))
        .isZero();
  }

  @Test
  void thePolicyIsTheLocalOneAlsoWhenAWorkerIsKilledMidway()
      throws IOException, InterruptedException {
    String options = "--days 4 --nodes 64 --paths 5";
    String river = "seven-forks/solar.yaml";
    try (Cluster cluster = Cluster.start(folder)) {
      Cluster.Program whole = cluster.submit(words("plan " + options, river, "whole"));
      assertThat(whole.exit()).as(whole::log).isZero();
      assertThat(whole.log())
          .containsPattern("Finished task .*executor 0")
          .containsPattern("Finished task .*executor 1")
          .doesNotContainPattern(SECOND_TRY);

      Cluster.Program maimed = cluster.submit(words("plan " + options, river, "maimed"));
      // Both workers have just been given a part of the second stage, which takes them seconds.
      maimed.awaitLog("(Starting task) 1\\.0 in stage 1\\.0");
      cluster.worker(0).kill();
      assertThat(maimed.exit()).as(maimed::log).isZero();
      assertThat(maimed.log()).containsPattern(SECOND_TRY);
    }
    runHere(new PlanCommand(), options, river, "local");
    Folders.assertSame(folder.resolve("whole"), folder.resolve("local"));
    Folders.assertSame(folder.resolve("maimed"), folder.resolve("local"));
  }

  @Test
  void aBacktestWhoseWorkerIsKilledGoesOnFromItsJournal() throws IOException, InterruptedException {
    String options = "--from 2013-10-01 --to 2013-10-20 --days 3 --nodes 8 --outcomes 8";
    String river = "columbia/case.yaml";
    try (Cluster cluster = Cluster.start(folder)) {
      Cluster.Program sweep = cluster.submit(words("sweep --seed 1,2 " + options, river, "sweep"));
      sweep.await(
          () ->
              Stream.of("1", "2")
                  .allMatch(
                      run ->
                          folder.resolve("sweep/" + run + "/backtest.journal").toFile().length()
                              > 8000));
      cluster.worker(1).kill();
      assertThat(sweep.exit()).as(sweep::log).isZero();
      assertThat(sweep.log()).containsPattern(SECOND_TRY).contains("An earlier run was stopped");
    }
    for (String seed : List.of("1", "2")) {
      runHere(new BacktestCommand(), "--seed " + seed + " " + options, river, seed);
      // The report of a resumed backtest says that it was.
      Folders.assertSame(folder.resolve("sweep/" + seed), folder.resolve(seed), "report.html");
    }
  }
}
