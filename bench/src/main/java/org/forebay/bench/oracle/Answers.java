package org.forebay.bench.oracle;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.forebay.bench.ipopt.Ipopt;
import org.jspecify.annotations.Nullable;

/** Ipopt's answers on random days. With a file, each is solved once and added to it at once. */
final class Answers {
  private static final String HEADER = "seed\toutcomes\tstatus\tvalue";

  /** The status is Ipopt's return code. */
  record Answer(int status, double value) {}

  private record Key(long seed, int outcomes) {}

  private final Map<Key, Answer> known = new HashMap<>();
  private final @Nullable Path file;

  Answers(@Nullable Path file) {
    this.file = file;
    if (file != null && Files.exists(file)) {
      read(file);
    } else {
      append(HEADER);
    }
  }

  Answer of(long seed, int outcomes, SingleDay day) {
    return known.computeIfAbsent(
        new Key(seed, outcomes),
        key -> {
          Ipopt.Solution solution = Ipopt.plain().solve(day.forPeer());
          if (!solution.converged()) {
            solution = Ipopt.plain().with("mu_strategy", "adaptive").solve(day.forPeer());
          }
          append(seed + "\t" + outcomes + "\t" + solution.status() + "\t" + solution.value());
          return new Answer(solution.status(), solution.value());
        });
  }

  private void read(Path saved) {
    List<String> lines;
    try {
      lines = Files.readAllLines(saved);
    } catch (IOException e) {
      throw new IllegalArgumentException(saved + " cannot be read as UTF-8 text.", e);
    }
    if (lines.isEmpty() || !lines.get(0).equals(HEADER)) {
      throw new IllegalArgumentException(
          saved + ":1: The oracle did not write this file. Name a new one.");
    }
    for (int line = 1; line < lines.size(); line++) {
      if (lines.get(line).isBlank()) {
        continue;
      }
      String[] cells = lines.get(line).split("\t", -1);
      try {
        known.put(
            new Key(Long.parseLong(cells[0]), Integer.parseInt(cells[1])),
            new Answer(Integer.parseInt(cells[2]), Double.parseDouble(cells[3])));
      } catch (NumberFormatException | IndexOutOfBoundsException e) {
        throw new IllegalArgumentException(
            saved + ":" + (line + 1) + ": This is not four numbers. Delete the line.", e);
      }
    }
  }

  private void append(String line) {
    if (file == null) {
      return;
    }
    try {
      Files.writeString(file, line + "\n", StandardOpenOption.CREATE, StandardOpenOption.APPEND);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
