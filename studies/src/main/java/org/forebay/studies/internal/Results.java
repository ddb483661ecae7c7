package org.forebay.studies.internal;

import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import org.forebay.data.internal.output.ResultFolder;

/** Writes a study's folder. */
public final class Results {
  private Results() {}

  /** A study writes each of its tables even if it is empty, so only a report can be left over. */
  public static void write(ResultFolder files, Map<String, String> otherFiles, Path folder) {
    otherFiles.forEach((name, text) -> files.add(name, out -> out.write(text)));
    files.removingStale("report.html").writeTo(folder);
  }

  /** A constant's name in result files, such as {@code mean-wind}. */
  public static String label(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
