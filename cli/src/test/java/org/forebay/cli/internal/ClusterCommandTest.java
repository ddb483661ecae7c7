package org.forebay.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ClusterCommandTest {
  @TempDir Path folder;

  private Path days() throws IOException {
    return Files.writeString(
        folder.resolve("days.csv"), "0,1,2,3\n0,100,200,300\n1,0,1,0\n90,50,90,50\n");
  }

  private List<String> clusters() throws IOException {
    List<String> lines = Files.readAllLines(folder.resolve("labels.csv"));
    assertThat(lines.get(0)).isEqualTo("series,cluster");
    return lines.stream().skip(1).map(line -> line.split(",", -1)[1]).toList();
  }

  @Test
  void shapeIgnoresSize() throws IOException {
    Run.forebay("cluster", days(), "--k", 2, "--silhouette-to", 2, "--out", folder).succeeded();
    assertThat(clusters()).containsExactly("1", "1", "2", "2");
    assertThat(Files.readAllLines(folder.resolve("silhouette.csv")))
        .containsExactly("k,silhouette", "2,1");
  }

  @Test
  void euclideanDistanceSeesSize() throws IOException {
    Run.forebay("cluster", days(), "--k", 2, "--euclidean", "--out", folder).succeeded();
    assertThat(clusters().get(0)).isEqualTo(clusters().get(2)).isNotEqualTo(clusters().get(1));
  }

  @Test
  void tooManyClustersDrawAWarningAndNoneIsRefused() throws IOException {
    assertThat(Run.forebay("cluster", days(), "--k", 3, "--out", folder).succeeded().err())
        .contains("only 2 different shapes");
    assertThat(Run.forebay("cluster", days(), "--k", 0, "--out", folder).exit()).isEqualTo(2);
  }

  @Test
  void anEarlierRunsSilhouetteIsRemoved() throws IOException {
    Run.forebay("cluster", days(), "--k", 2, "--silhouette-to", 2, "--out", folder).succeeded();
    Run.forebay("cluster", days(), "--k", 2, "--out", folder).succeeded();
    assertThat(folder.resolve("silhouette.csv")).doesNotExist();
  }

  @Test
  void aFlagWithNoEffectIsRefused() throws IOException {
    Run run =
        Run.forebay("cluster", days(), "--k", 2, "--euclidean", "--starts", 3, "--out", folder);
    assertThat(run.exit()).isEqualTo(2);
    assertThat(run.err()).contains("--starts is for k-Shape");
  }
}
