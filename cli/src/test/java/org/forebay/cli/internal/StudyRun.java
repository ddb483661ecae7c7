package org.forebay.cli.internal;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.forebay.testing.Prerequisites;

/** The files that a study's tests read and write. */
final class StudyRun {
  private StudyRun() {}

  static Path example(String name) {
    return Prerequisites.root().resolve("examples").resolve(name);
  }

  static JsonNode summary(Path out) throws IOException {
    return new ObjectMapper().readTree(out.resolve("summary.json").toFile());
  }

  /** Copies an example's folder with one text replaced wherever it occurs, and gives its case. */
  static Path edited(String example, Path folder, String text, String replacement)
      throws IOException {
    try (Stream<Path> files = Files.list(example(example))) {
      for (Path file : files.toList()) {
        Files.writeString(
            folder.resolve(file.getFileName()), Files.readString(file).replace(text, replacement));
      }
    }
    return folder.resolve("case.yaml");
  }
}
