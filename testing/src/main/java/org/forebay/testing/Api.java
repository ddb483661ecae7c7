package org.forebay.testing;

import static java.util.stream.Collectors.joining;
import static org.junit.jupiter.api.Assertions.fail;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import picocli.CommandLine;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** What users' programs may rely on, one line for each thing, and its listing in {@code api/}. */
public record Api(SortedSet<String> lines) {
  private static final String ADD =
      "mvn test -Dquick -Dtest=ApiTest -Dsurefire.failIfNoSpecifiedTests=false -Dapi=add";
  private static final List<String> SHARED_WITH_USERS =
      List.of("java.", "tech.tablesaw.", "org.apache.spark.");
  private static final Pattern TYPE = Pattern.compile("(?:[a-z]\\w*\\.)+[A-Z][\\w$]*");

  /** The public types of a module outside its internal packages, and their members. */
  public static Api ofModule(String module) throws IOException {
    Path sources = Prerequisites.root().resolve(module).resolve("src/main/java");
    try (Stream<Path> files = Files.walk(sources)) {
      return of(
          files
              .map(file -> sources.relativize(file).toString().replace(File.separatorChar, '.'))
              .filter(name -> name.endsWith(".java") && !name.endsWith("-info.java"))
              .filter(name -> !name.contains(".internal."))
              .flatMap(name -> Signatures.of(load(name.replaceFirst("\\.java$", "")))));
    }
  }

  /** A command and those below it, with their arguments and flags. */
  public static Api ofCommand(CommandLine command) {
    return of(usage(command.getCommandSpec()));
  }

  /** The lines that name a type which is not in the API, the JDK, Tablesaw or Spark. */
  public List<String> leaks() {
    return lines.stream()
        .filter(
            line -> TYPE.matcher(line).results().map(MatchResult::group).anyMatch(Api::isHidden))
        .toList();
  }

  /**
   * Fails unless {@code api/NAME.txt} has just these lines. With {@code -Dapi=add} it adds the new
   * ones first. It never removes one.
   */
  public void requireListedAs(String name) throws IOException {
    Path file = Prerequisites.root().resolve("api").resolve(name + ".txt");
    SortedSet<String> listed = new TreeSet<>();
    if (Files.exists(file)) {
      listed.addAll(Files.readAllLines(file));
    }
    if ("add".equals(System.getProperty("api")) && listed.addAll(lines)) {
      Files.createDirectories(file.getParent());
      Files.writeString(file, String.join("\n", listed) + "\n");
    }
    requireAll(listed, lines, file + " promises these, which are gone. Put them back:");
    requireAll(lines, listed, "These are new. Hide them, or promise them for good with " + ADD);
  }

  private static void requireAll(Collection<String> these, Collection<String> among, String or) {
    String missing = these.stream().filter(line -> !among.contains(line)).collect(joining("\n"));
    if (!missing.isEmpty()) {
      fail(or + "\n" + missing);
    }
  }

  private static Api of(Stream<String> lines) {
    return new Api(new TreeSet<>(lines.toList()));
  }

  private static Stream<String> usage(CommandSpec command) {
    String name = command.qualifiedName();
    return Stream.of(
            Stream.of(name),
            command.args().stream().flatMap(Api::forms).map(form -> name + " " + form),
            command.subcommands().values().stream().flatMap(sub -> usage(sub.getCommandSpec())))
        .flatMap(lines -> lines);
  }

  private static Stream<String> forms(ArgSpec argument) {
    String terms = " takes " + argument.arity() + (argument.required() ? ", required" : "");
    Stream<String> names =
        argument instanceof OptionSpec option
            ? Stream.of(option.names())
            : Stream.of(argument.paramLabel());
    return names.map(name -> name + terms);
  }

  private static boolean isHidden(String type) {
    if (type.startsWith("org.forebay.")) {
      return type.contains(".internal.") || !Signatures.isVisible(load(type));
    }
    return SHARED_WITH_USERS.stream().noneMatch(type::startsWith);
  }

  private static Class<?> load(String name) {
    try {
      return Class.forName(name, false, Api.class.getClassLoader());
    } catch (ClassNotFoundException e) {
      throw new IllegalStateException(name + " is not on this test's class path", e);
    }
  }
}
