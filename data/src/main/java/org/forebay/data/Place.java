package org.forebay.data;

import java.io.Serializable;

/**
 * A place in a user's file.
 *
 * @param file the path as the user would type it, or empty for input built in code
 * @param line counted from 1, or 0 for the file as a whole
 */
public record Place(String file, int line) implements Serializable {
  /** The place of input that was built in code. */
  public static final Place NOWHERE = new Place("", 0);

  /** The start of a message about this place, such as {@code "case.yaml:14: "}. */
  public String prefix() {
    if (file.isEmpty()) {
      return "";
    }
    return line > 0 ? file + ":" + line + ": " : file + ": ";
  }
}
