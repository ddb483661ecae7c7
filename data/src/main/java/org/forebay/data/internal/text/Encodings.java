package org.forebay.data.internal.text;

import com.ibm.icu.text.CharsetDetector;
import com.ibm.icu.text.CharsetMatch;
import java.io.ByteArrayOutputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;

/** Tells the encoding of a text from its first bytes. */
public final class Encodings {
  /** How many bytes are looked at. */
  public static final int SAMPLE = 1 << 16;

  /** On ICU's scale from 0 to 100. */
  private static final int SURE = 40;

  private Encodings() {}

  /** A byte-order mark decodes to U+FEFF, which the caller drops. */
  public static Charset of(byte[] start) {
    if (start.length >= 4 && start[0] == -1 && start[1] == -2 && start[2] == 0 && start[3] == 0) {
      return Charset.forName("UTF-32LE");
    }
    if (start.length >= 2 && ((start[0] == -1 && start[1] == -2) || mostlyZero(start, 1))) {
      return StandardCharsets.UTF_16LE;
    }
    if (start.length >= 2 && ((start[0] == -2 && start[1] == -1) || mostlyZero(start, 0))) {
      return StandardCharsets.UTF_16BE;
    }
    if (isUtf8(start)) {
      return StandardCharsets.UTF_8;
    }
    return hasForeignWords(start) ? CodePage.guess(start) : western();
  }

  /** Whether the text is in a code page of another script, and too short to tell which. */
  public static boolean isUnsure(byte[] start, Charset found) {
    return !found.name().startsWith("UTF")
        && hasForeignWords(start)
        && CodePage.confidence(start) < SURE;
  }

  private static Charset western() {
    return Charset.forName("windows-1252");
  }

  /** UTF-16 without a mark: digits and Latin letters leave every other byte zero. */
  private static boolean mostlyZero(byte[] bytes, int parity) {
    int pairs = Math.min(bytes.length, 512) / 2;
    int zeros = 0;
    for (int pair = 0; pair < pairs; pair++) {
      zeros += bytes[2 * pair + parity] == 0 && bytes[2 * pair + 1 - parity] != 0 ? 1 : 0;
    }
    return 2 * zeros > pairs;
  }

  /** A stray byte does not make a code page of a text that is otherwise UTF-8. */
  private static boolean isUtf8(byte[] bytes) {
    String text = new String(bytes, StandardCharsets.UTF_8);
    int bad = text.indexOf('\ufffd');
    // The sample may end in the middle of a character.
    if (bad < 0
        || text.charAt(0) == '\ufeff'
        || (bytes.length >= SAMPLE && bad == text.length() - 1)) {
      return true;
    }
    long broken = text.chars().filter(c -> c == '\ufffd').count();
    return text.chars().filter(c -> c > 127).count() > 3 * broken;
  }

  /** Western languages seldom have three accented letters in a row; other scripts always do. */
  private static boolean hasForeignWords(byte[] bytes) {
    int run = 0;
    for (int i = 0; i < bytes.length && run < 3; i++) {
      run = bytes[i] < 0 && bytes[i] != (byte) 0xa0 ? run + 1 : 0;
    }
    return run == 3;
  }

  /** A class of its own, so that ICU is loaded only for such a file. */
  private static final class CodePage {
    static Charset guess(byte[] bytes) {
      CharsetMatch match = best(bytes);
      return match == null ? western() : Charset.forName(match.getName());
    }

    static int confidence(byte[] bytes) {
      CharsetMatch match = best(bytes);
      return match == null ? 0 : match.getConfidence();
    }

    private static @Nullable CharsetMatch best(byte[] bytes) {
      // Numbers and English keys would drown the few words that tell the language.
      ByteArrayOutputStream words = new ByteArrayOutputStream();
      for (int i = 0; i < bytes.length; i++) {
        if (bytes[i] < 0 || (i > 0 && bytes[i - 1] < 0)) {
          words.write(bytes[i] >= 0 && bytes[i] < '@' ? ' ' : bytes[i]);
        }
      }
      for (CharsetMatch match : new CharsetDetector().setText(words.toByteArray()).detectAll()) {
        String name = match.getName();
        if (!name.matches("UTF.*|IBM.*|ISO-8859-1") && Charset.isSupported(name)) {
          return match;
        }
      }
      return null;
    }
  }
}
