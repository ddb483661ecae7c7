package org.forebay.data;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** A test's files, and the warnings that reading them gave. */
final class Folder implements Progress {
  static final String CASE =
      """
      format: 1
      timezone: Europe/Berlin
      currency: EUR
      start: 2024-06-01
      days: 1
      plants:
        - name: Upper
          downstream: Lower
          inflow: 10 m3/s
          reservoir:
            initial: 50 hm3
            min: 10 hm3
            max: 100 hm3
            level:
              units: [hm3, m]
              points:
                - [0, 100]
                - [40, 112]
                - [100, 120]
            end_value: 900 EUR/hm3
          tailwater: {units: [m3/s, m], points: [[0, 60], [200, 62]]}
          turbine: {max_flow: 80 m3/s, efficiency: 0.9}
          outflow: {min: 5 m3/s}
        - name: Lower
          forebay: 58 m
          turbine: {max_flow: 90 m3/s, max_power: 40 MW, efficiency: 0.85}
      market:
        price: 50 EUR/MWh
        surplus_discount: 0.4
      """;

  final List<String> warnings = new ArrayList<>();
  private final Path path;

  Folder(Path path) {
    this.path = path;
  }

  @Override
  public void warn(String message) {
    warnings.add(message);
  }

  Path write(String name, String text) {
    try {
      return Files.writeString(path.resolve(name), text);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Reads {@link #CASE} after each text has been replaced by the one that follows it. */
  Case readWith(String... edits) {
    String text = CASE;
    for (int i = 0; i < edits.length; i += 2) {
      if (!text.contains(edits[i])) {
        throw new IllegalArgumentException("The case has no " + edits[i]);
      }
      text = text.replace(edits[i], edits[i + 1]);
    }
    return Case.read(write("case.yaml", text), this);
  }
}
