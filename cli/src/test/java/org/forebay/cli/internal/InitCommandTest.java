package org.forebay.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class InitCommandTest {
  @TempDir Path folder;

  @Test
  void theStarterCasePlansWithoutWarnings() {
    Path river = folder.resolve("my river");
    assertThat(Run.forebay("init", river).succeeded().out()).contains("forebay plan \"");
    Run plan =
        Run.forebay(
                "plan",
                river.resolve("case.yaml"),
                "--out",
                river.resolve("out"),
                "--days",
                2,
                "--paths",
                4)
            .succeeded();
    assertThat(plan.err()).isEmpty();
    assertThat(river.resolve("out/commitment.csv")).content().hasLineCount(25);
  }

  @Test
  void nothingIsOverwritten() throws IOException {
    Path mine = Files.writeString(folder.resolve("synthetic-wind.csv"), "mine");
    Run run = Run.forebay("init", folder);
    assertThat(run.exit()).isEqualTo(2);
    assertThat(run.err()).contains("synthetic-wind.csv: This file exists already");
    assertThat(mine).hasContent("mine");
    assertThat(folder.resolve("case.yaml")).doesNotExist();
  }
}
