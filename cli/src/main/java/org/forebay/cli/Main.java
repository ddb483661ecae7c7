package org.forebay.cli;

import org.forebay.cli.internal.CommandLines;
import org.forebay.cli.internal.Forebay;

/** The {@code forebay} command. */
public final class Main {
  private Main() {}

  public static void main(String[] args) {
    CommandLines.runAndExit(new Forebay(), args);
  }
}
