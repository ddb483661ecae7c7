package org.forebay.spark;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** Compares folders of results. */
public final class Folders {
  private Folders() {}

  /** Every file that is expected is there, byte for byte, and no other. */
  public static void assertSame(Path actual, Path expected, String... except) throws IOException {
    List<String> names = names(expected);
    assertThat(names).contains("summary.json");
    assertThat(names(actual)).isEqualTo(names);
    for (String name : names) {
      if (!List.of(except).contains(name)) {
        assertThat(actual.resolve(name)).hasSameBinaryContentAs(expected.resolve(name));
      }
    }
  }

  private static List<String> names(Path folder) throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files.map(file -> file.getFileName().toString()).sorted().toList();
    }
  }
}
