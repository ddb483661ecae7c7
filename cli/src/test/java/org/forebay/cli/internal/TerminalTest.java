package org.forebay.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import org.junit.jupiter.api.Test;

class TerminalTest {
  private static String shown(boolean interactive) {
    StringWriter err = new StringWriter();
    try (Terminal terminal = new Terminal(new PrintWriter(err), interactive)) {
      terminal.advanced("Water values", 5, 10);
      terminal.warn("Mind the gap.");
      terminal.warn("Mind the gap.");
    }
    return err.toString();
  }

  @Test
  void aPipeGetsEachWarningOnceAndNoBar() {
    assertThat(shown(false).lines()).containsExactly("Warning: Mind the gap.");
  }

  @Test
  void aTerminalGetsABarThatIsWipedBeforeAWarning() {
    assertThat(shown(true)).contains("Water values  50%", " \rWarning: Mind the gap.");
  }
}
