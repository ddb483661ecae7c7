package org.forebay.data.internal.tree;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import org.forebay.data.InputException;
import org.forebay.data.Place;

/** Reads users' text files, however their editor saved them. */
public final class TextFiles {
  private TextFiles() {}

  /** The text, with a line feed ending each line. UTF-8, marked UTF-16 or else Windows-1252. */
  public static String read(Path file) {
    Place place = new Place(file.toString(), 0);
    if (Files.isDirectory(file)) {
      throw new InputException(place, "This is a folder.", "Name a file inside it.");
    }
    try {
      String text = decode(Files.readAllBytes(file));
      return text.indexOf('\r') < 0 ? text : text.replace("\r\n", "\n").replace('\r', '\n');
    } catch (NoSuchFileException e) {
      throw new InputException(place, "There is no such file.", "Check the path.");
    } catch (IOException e) {
      throw new InputException(
          place, "The file cannot be read: " + e.getMessage() + ".", "Check its permissions.");
    }
  }

  private static String decode(byte[] bytes) {
    int mark = bytes.length < 2 ? 0 : (bytes[0] & 0xff) << 8 | (bytes[1] & 0xff);
    if (mark == 0xfffe || mark == 0xfeff) {
      return new String(bytes, StandardCharsets.UTF_16);
    }
    String text = new String(bytes, StandardCharsets.UTF_8);
    if (text.startsWith("\ufeff")) {
      return text.substring(1);
    }
    return text.indexOf('\ufffd') < 0 ? text : new String(bytes, Charset.forName("windows-1252"));
  }
}
