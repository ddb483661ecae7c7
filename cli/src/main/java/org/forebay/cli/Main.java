package org.forebay.cli;

import java.io.PrintWriter;
import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.util.Objects;
import org.forebay.data.InfeasibleException;
import org.forebay.data.InputException;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.UnmatchedArgumentException;

/** The {@code forebay} command. */
@Command(
    name = "forebay",
    description = "Plans hydropower beside wind and sun.",
    mixinStandardHelpOptions = true,
    versionProvider = Main.Version.class,
    scope = ScopeType.INHERIT,
    subcommands = {
      InitCommand.class,
      PlanCommand.class,
      DecideCommand.class,
      BacktestCommand.class,
      SeriesCommand.class,
      ForecastCommand.class,
      ClusterCommand.class,
      DispatchCommand.class,
      WindHydroCommand.class,
      PumpedStorageCommand.class,
      DiversifyCommand.class,
    })
public final class Main {
  private static final int OUR_FAULT = 1;
  private static final int BAD_INPUT = 2;
  private static final int INFEASIBLE = 3;

  private Main() {}

  public static void main(String[] args) {
    try {
      System.exit(commandLine().execute(args));
    } catch (OutOfMemoryError e) {
      System.err.println("The job needs more memory than Java was given.");
      System.err.println(
          "Ask for fewer days, paths or nodes, or raise it, as with JAVA_OPTS=-Xmx8g.");
      System.exit(BAD_INPUT);
    }
  }

  static CommandLine commandLine() {
    return new CommandLine(new Main())
        .setExpandAtFiles(false)
        .setCaseInsensitiveEnumValuesAllowed(true)
        .registerConverter(LocalDate.class, Main::date)
        .setParameterExceptionHandler((mistake, args) -> misused(mistake))
        .setExecutionExceptionHandler(
            (failure, command, parsed) -> failed(failure, command.getErr()));
  }

  private static LocalDate date(String text) {
    try {
      return LocalDate.parse(text);
    } catch (DateTimeParseException e) {
      throw new CommandLine.TypeConversionException(
          "'" + text + "' is not a date such as 2013-10-14");
    }
  }

  private static int misused(ParameterException mistake) {
    PrintWriter err = mistake.getCommandLine().getErr();
    err.println(mistake.getMessage());
    UnmatchedArgumentException.printSuggestions(mistake, err);
    err.println("See '" + mistake.getCommandLine().getCommandSpec().qualifiedName() + " --help'.");
    return BAD_INPUT;
  }

  private static int failed(Exception failure, PrintWriter err) {
    if (failure instanceof InputException || failure instanceof InfeasibleException) {
      err.println(failure.getMessage());
      return failure instanceof InputException ? BAD_INPUT : INFEASIBLE;
    }
    err.println("Forebay failed through a fault of its own. Please report this, with your files:");
    failure.printStackTrace(err);
    return OUR_FAULT;
  }

  static final class Version implements CommandLine.IVersionProvider {
    @Override
    public String[] getVersion() {
      return new String[] {
        "forebay "
            + Objects.requireNonNullElse(
                Main.class.getPackage().getImplementationVersion(), "(not packaged)")
      };
    }
  }
}
