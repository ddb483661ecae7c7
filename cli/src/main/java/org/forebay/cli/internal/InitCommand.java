package org.forebay.cli.internal;

import java.io.PrintWriter;
import java.nio.file.Path;
import org.forebay.data.internal.cases.Starter;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
    name = "init",
    description = "Writes a commented case with synthetic series, to plan at once and then edit.",
    footer = {
      "",
      "Example:",
      "  forebay init river",
      "  forebay plan river/case.yaml --out river/out"
    })
@SuppressWarnings("NullAway.Init") // picocli sets the required fields
final class InitCommand implements Runnable {
  @Spec private CommandSpec spec;

  @Parameters(
      paramLabel = "DIR",
      description = "A folder, which is made if need be. No file in it is replaced.")
  private Path folder;

  @Override
  public void run() {
    Path caseFile = Starter.write(folder);
    PrintWriter out = spec.commandLine().getOut();
    out.println("Wrote " + caseFile + ", its schema and synthetic series. Plan it with:");
    out.println("  forebay plan " + quoted(caseFile) + " --out " + quoted(folder.resolve("out")));
  }

  private static String quoted(Path path) {
    return path.toString().matches("[\\w./\\\\:-]*") ? path.toString() : "\"" + path + "\"";
  }
}
