package org.forebay.testing;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.Assumptions;

/**
 * Things outside the checkout that some tests need. A missing one skips the test, but not in CI.
 */
public final class Prerequisites {
  private Prerequisites() {}

  /** The root of the checkout. */
  public static Path root() {
    return Path.of(System.getProperty("forebay.root", "..")).toAbsolutePath().normalize();
  }

  /** A file in the folder {@code shared} beside the checkout. */
  public static Path shared(String relativePath) {
    Path file = root().resolveSibling("shared").resolve(relativePath);
    require(Files.exists(file), "../shared/" + relativePath);
    return file;
  }

  /** Skips the test, or fails it in CI, unless the named thing is present. */
  public static void require(boolean present, String what) {
    if (present) {
      return;
    }
    String message = "This test needs " + what + ", which is missing.";
    if (Boolean.parseBoolean(System.getenv("CI"))) {
      Assertions.fail(message);
    }
    System.err.println("Skipped: " + message);
    Assumptions.abort(message);
  }
}
