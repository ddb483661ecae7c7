package org.forebay.spark.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.forebay.cli.internal.CommandLines;
import org.forebay.testing.Api;
import org.junit.jupiter.api.Test;

/** A program written against a release keeps working. See docs/library.md. */
class ApiTest {
  @Test
  void theModuleHidesItsInsidesAndKeepsItsPromises() throws IOException {
    Api api = Api.ofModule("spark");
    assertThat(api.leaks()).as("signatures that name a type outside the API").isEmpty();
    api.requireListedAs("spark");
  }

  @Test
  void commandsAndFlagsAreKept() throws IOException {
    Api.ofCommand(CommandLines.of(new SparkMain())).requireListedAs("spark-commands");
  }
}
