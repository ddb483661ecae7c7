package org.forebay.data.internal.text;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.forebay.data.Progress;

/** What was assumed in reading a file. */
public final class Notes {
  private final String file;
  private final Progress progress;
  private final Set<String> sentences = new LinkedHashSet<>();

  public Notes(String file, Progress progress) {
    this.file = file;
    this.progress = progress;
  }

  /** Something that follows from the file or from a firm convention. */
  public void add(String sentence) {
    sentences.add(sentence);
  }

  /** Something that may be wrong, which the user hears without asking. */
  public void doubt(String sentence) {
    if (sentences.add(sentence)) {
      progress.warn(file + ": " + sentence);
    }
  }

  /** How remedies name the reader's options. */
  public Wording wording() {
    return Wording.of(progress);
  }

  public List<String> all() {
    return List.copyOf(sentences);
  }

  /** A user's text in quotes, short and printable enough for a message. */
  public static String quote(String text) {
    String start = text.length() > 60 ? text.substring(0, 60) + "..." : text;
    return '"' + start.replaceAll("\\p{Cc}", " ") + '"';
  }
}
