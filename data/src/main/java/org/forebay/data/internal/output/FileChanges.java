package org.forebay.data.internal.output;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ThreadLocalRandom;
import org.forebay.data.InputException;
import org.forebay.data.Place;

/**
 * Files that are written and removed together or not at all, wherever they lie. Each is drafted
 * beside its place before any is moved there, and a move that fails puts the earlier files back.
 */
public final class FileChanges {
  private final Map<Path, ResultFolder.Content> written = new LinkedHashMap<>();
  private final Set<Path> removed = new LinkedHashSet<>();

  /** Writes or replaces a file, and makes its folder if need be. */
  public FileChanges write(Path file, ResultFolder.Content content) {
    written.put(file, content);
    return this;
  }

  /** Removes a file if it is there, unless it is also written. */
  public FileChanges remove(Path file) {
    removed.add(file);
    return this;
  }

  public void commit() {
    Set<Path> targets = new LinkedHashSet<>(written.keySet());
    removed.stream().filter(Files::isRegularFile).forEach(targets::add);
    Map<Path, Path> drafts = new HashMap<>();
    Map<Path, Path> earlier = new HashMap<>();
    List<Path> changed = new ArrayList<>();
    try {
      for (Path file : targets) {
        attempt(file, () -> prepare(file, drafts, earlier));
      }
      for (Path file : targets) {
        attempt(file, () -> change(file, drafts));
        changed.add(file);
      }
      changed.clear();
    } finally {
      changed.forEach(file -> restore(file, earlier));
      drafts.values().forEach(draft -> draft.toFile().delete());
      earlier.values().forEach(copy -> copy.toFile().delete());
    }
  }

  private void prepare(Path file, Map<Path, Path> drafts, Map<Path, Path> earlier)
      throws IOException {
    if (Files.isDirectory(file)) {
      throw refusal(file, "it is a folder");
    }
    ResultFolder.Content content = written.get(file);
    if (content != null) {
      Path folder = Objects.requireNonNull(file.toAbsolutePath().getParent());
      ResultFolder.requireUsable(folder);
      if (!Files.isDirectory(folder)) {
        Files.createDirectories(folder);
      }
      Path draft = beside(file);
      drafts.put(file, draft);
      try (Writer out = Files.newBufferedWriter(draft)) {
        content.writeTo(out);
      }
    }
    if (Files.exists(file, LinkOption.NOFOLLOW_LINKS)) {
      Path copy = beside(file);
      earlier.put(file, copy);
      try {
        Files.createLink(copy, file);
      } catch (IOException | UnsupportedOperationException noLinksHere) {
        Files.copy(file, copy, LinkOption.NOFOLLOW_LINKS);
      }
    }
  }

  private static void change(Path file, Map<Path, Path> drafts) throws IOException {
    Path draft = drafts.get(file);
    if (draft == null) {
      Files.deleteIfExists(file);
    } else {
      Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
    }
  }

  /** A copy that cannot be moved back stays on the disk, since it is the only one. */
  private static void restore(Path file, Map<Path, Path> earlier) {
    Path copy = earlier.remove(file);
    try {
      if (copy == null) {
        Files.deleteIfExists(file);
      } else {
        Files.move(copy, file, StandardCopyOption.ATOMIC_MOVE);
      }
    } catch (IOException e) {
      // The failure that made this necessary is the one to report.
    }
  }

  private static Path beside(Path file) {
    String mark = Long.toHexString(ThreadLocalRandom.current().nextLong());
    return file.resolveSibling("." + file.getFileName() + "." + mark + ".tmp");
  }

  private interface Step {
    void run() throws IOException;
  }

  private static void attempt(Path file, Step step) {
    try {
      step.run();
    } catch (AccessDeniedException e) {
      throw refusal(file, "it is locked or read-only");
    } catch (IOException e) {
      throw refusal(file, String.valueOf(e.getMessage()));
    } catch (UncheckedIOException e) {
      throw refusal(file, String.valueOf(Objects.requireNonNullElse(e.getCause(), e).getMessage()));
    }
  }

  private static InputException refusal(Path file, String reason) {
    return new InputException(
        new Place(file.toString(), 0),
        "The results cannot be written here: " + reason + ".",
        "Choose another place, or free this one.");
  }
}
