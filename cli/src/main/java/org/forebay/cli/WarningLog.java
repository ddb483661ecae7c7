package org.forebay.cli;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.forebay.data.Progress;

/** Passes everything on, and keeps the warnings for a report. */
final class WarningLog implements Progress {
  private final Progress next;
  private final Set<String> warnings = new LinkedHashSet<>();

  WarningLog(Progress next) {
    this.next = next;
  }

  @Override
  public void advanced(String phase, long done, long total) {
    next.advanced(phase, done, total);
  }

  @Override
  public void warn(String message) {
    warnings.add(message);
    next.warn(message);
  }

  List<String> warnings() {
    return List.copyOf(warnings);
  }
}
