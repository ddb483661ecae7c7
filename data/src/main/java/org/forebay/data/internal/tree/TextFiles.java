package org.forebay.data.internal.tree;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import org.forebay.data.internal.text.Encodings;
import org.forebay.data.internal.text.Limits;
import org.forebay.data.internal.text.Source;

/** Reads users' text files whole, however their editor saved them. */
public final class TextFiles {
  private TextFiles() {}

  /** The text, with a line feed ending each line. */
  public static String read(Path file) {
    return read(file, Limits.JSON_BYTES);
  }

  static String read(Path file, long mostBytes) {
    Source source = Source.of(file, mostBytes);
    try (InputStream in = source.open()) {
      byte[] bytes = in.readAllBytes();
      String text = new String(bytes, Encodings.of(bytes));
      text = text.startsWith("\ufeff") ? text.substring(1) : text;
      text = text.indexOf('\r') < 0 ? text : text.replace("\r\n", "\n").replace('\r', '\n');
      // Text copied from a page may bring its code fence. The lines keep their numbers.
      return text.startsWith("```") ? text.replaceAll("(?m)^```.*", "") : text;
    } catch (IOException e) {
      throw source.unreadable(e);
    }
  }
}
