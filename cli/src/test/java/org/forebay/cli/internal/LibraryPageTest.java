package org.forebay.cli.internal;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.regex.Pattern;
import org.forebay.testing.Prerequisites;
import org.junit.jupiter.api.Test;

/** The code in docs/library.md is that of examples/library, which CI builds and runs. */
class LibraryPageTest {
  private static final Pattern CODE = Pattern.compile("```(?:java|xml)\n(.*?)```", Pattern.DOTALL);

  @Test
  void everySnippetIsPartOfTheExampleProject() throws IOException {
    String project =
        unindented("examples/library/pom.xml")
            + unindented("examples/library/src/main/java/module-info.java")
            + unindented("examples/library/src/main/java/org/example/week/WeekAhead.java");
    List<String> snippets =
        CODE.matcher(unindented("docs/library.md")).results().map(code -> code.group(1)).toList();
    assertThat(snippets).isNotEmpty();
    assertThat(snippets).filteredOn(snippet -> !project.contains(snippet)).isEmpty();
  }

  private static String unindented(String file) throws IOException {
    return Files.readAllLines(Prerequisites.root().resolve(file)).stream()
        .map(line -> line.strip() + "\n")
        .collect(joining());
  }
}
