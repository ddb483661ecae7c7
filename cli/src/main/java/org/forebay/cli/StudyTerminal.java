package org.forebay.cli;

import java.util.LinkedHashSet;
import java.util.Set;
import org.forebay.cli.report.Page;
import org.forebay.cli.report.StudyPages;
import org.forebay.data.Progress;
import picocli.CommandLine.Model.CommandSpec;

/** A terminal that also keeps its warnings, since a report is read by people who never saw them. */
final class StudyTerminal implements Progress, AutoCloseable {
  private final Terminal terminal;
  private final Set<String> warnings = new LinkedHashSet<>();

  StudyTerminal(CommandSpec spec) {
    terminal = Terminal.on(spec.commandLine().getErr());
  }

  @Override
  public void advanced(String phase, long done, long total) {
    terminal.advanced(phase, done, total);
  }

  @Override
  public void warn(String message) {
    warnings.add(message);
    terminal.warn(message);
  }

  Page withWarnings(Page page) {
    return StudyPages.withWarnings(page, warnings);
  }

  @Override
  public void close() {
    terminal.close();
  }
}
