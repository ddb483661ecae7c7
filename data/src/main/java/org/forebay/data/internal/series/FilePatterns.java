package org.forebay.data.internal.series;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;

/** Finds the files that a name such as flow-*.csv stands for. */
public final class FilePatterns {
  private FilePatterns() {}

  /** The file itself if it exists, has no * or ? in its name, or matches nothing. */
  public static List<Path> expand(Path file) {
    String name = String.valueOf(file.getFileName());
    if (Files.exists(file) || (!name.contains("*") && !name.contains("?"))) {
      return List.of(file);
    }
    Path folder = Objects.requireNonNullElse(file.getParent(), Path.of(""));
    List<Path> found = new ArrayList<>();
    try (DirectoryStream<Path> files =
        Files.newDirectoryStream(folder, name.replaceAll("[\\[\\]{}\\\\]", "\\\\$0"))) {
      files.forEach(found::add);
    } catch (IOException e) {
      return List.of(file);
    }
    // Editors and spreadsheets keep hidden drafts and locks beside an open file.
    found.removeIf(
        path ->
            !Files.isRegularFile(path)
                || String.valueOf(path.getFileName()).matches("(\\.|~\\$).*"));
    Collections.sort(found);
    return found.isEmpty() ? List.of(file) : found;
  }
}
