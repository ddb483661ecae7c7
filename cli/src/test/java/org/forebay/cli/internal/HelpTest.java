package org.forebay.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.forebay.testing.Prerequisites;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import picocli.CommandLine;

class HelpTest {
  private static final Pattern WORD = Pattern.compile("\"[^\"]*\"|\\S+");

  static Stream<String> commands() {
    return names(CommandLines.of(new Forebay()));
  }

  private static Stream<String> names(CommandLine command) {
    return Stream.concat(
        Stream.of(command.getCommandSpec().qualifiedName()),
        command.getSubcommands().values().stream().flatMap(HelpTest::names));
  }

  @ParameterizedTest
  @MethodSource("commands")
  void theHelpShowsAnExampleThatParses(String command) {
    String help = Run.forebay((Object[]) arguments(command + " --help")).succeeded().out();
    assertThat(help).contains("Example:");
    // As a shell would read it, so that a line which the help has wrapped fails.
    List<String> examples =
        help.substring(help.indexOf("Example:"))
            .replaceAll("\\\\\\R", " ")
            .lines()
            .skip(1)
            .takeWhile(line -> !line.isBlank())
            .map(String::strip)
            .toList();

    assertThat(examples).anyMatch(example -> example.startsWith(command + " "));
    for (String example : examples) {
      assertThat(example).startsWith("forebay ");
      String[] arguments = arguments(example);
      CommandLines.of(new Forebay()).parseArgs(arguments);
      Stream.of(arguments)
          .filter(word -> word.startsWith("examples/"))
          .forEach(file -> assertThat(Prerequisites.root().resolve(file)).exists());
    }
  }

  @Test
  void aBareCommandListsWhatMayFollow() {
    Run bare = Run.forebay();
    assertThat(bare.exit()).isEqualTo(2);
    assertThat(bare.err()).isEqualTo(Run.forebay("--help").out()).contains("forebay init demo");
    assertThat(Run.forebay("forecast").err()).isEqualTo(Run.forebay("forecast", "-h").out());
  }

  @Test
  void aMisspeltCommandGetsASuggestionInstead() {
    Run run = Run.forebay("plna");
    assertThat(run.exit()).isEqualTo(2);
    assertThat(run.err()).contains("'plna'", "forebay plan").doesNotContain("Example:");
  }

  private static String[] arguments(String line) {
    return WORD.matcher(line)
        .results()
        .skip(1)
        .map(word -> word.group().replace("\"", ""))
        .toArray(String[]::new);
  }
}
