package org.forebay.data.internal.output;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.Scale;
import org.forebay.data.InputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ResultFolderTest {
  @TempDir Path folder;

  @Test
  void textStaysTextAndNumbersStayPlain() throws IOException {
    Sheet sheet =
        Sheet.of(
            "plant, mw",
            cells ->
                cells
                    .text("=1+1")
                    .number(-0.5)
                    .text("a, \"b\"")
                    .number(1e-12)
                    .text(" @x")
                    .number(Double.NaN));
    new ResultFolder().csv("a.csv", sheet).writeTo(folder);
    assertThat(Files.readAllLines(folder.resolve("a.csv")))
        .containsExactly("plant,mw", "'=1+1,-0.5", "\"a, \"\"b\"\"\",0", "' @x,");
  }

  @Property(seed = "7")
  void decimalsKeepTenDigits(
      @ForAll @DoubleRange(min = -1e12, max = 1e12) @Scale(9) double number) {
    StringBuilder text = new StringBuilder();
    Decimals.append(text, number);
    assertThat(Double.parseDouble(text.toString()))
        .isCloseTo(number, within(5.1e-10 * Math.max(1, Math.abs(number))));
  }

  @Test
  void aFailedRunLeavesTheEarlierResultsWhole() throws IOException {
    new ResultFolder().add("a.txt", out -> out.write("old")).writeTo(folder);
    ResultFolder failing =
        new ResultFolder()
            .add("a.txt", out -> out.write("new"))
            .add(
                "b.txt",
                out -> {
                  throw new IOException("No space left on device");
                });

    assertThatThrownBy(() -> failing.writeTo(folder))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("No space left");
    assertThat(folder.toFile().list()).containsExactly("a.txt");
    assertThat(Files.readString(folder.resolve("a.txt"))).isEqualTo("old");
  }

  @Test
  void staleFilesGoOnlyWithARunThatSucceeds() throws IOException {
    Files.writeString(folder.resolve("optional.csv"), "old");
    Files.writeString(folder.resolve("notes.txt"), "mine");
    ResultFolder run =
        new ResultFolder()
            .removingStale("optional.csv", "a.txt", "absent.csv")
            .add("a.txt", out -> out.write("new"));

    Files.createDirectory(folder.resolve("a.txt"));
    assertThatThrownBy(() -> run.writeTo(folder)).hasMessageContaining("is a folder");
    assertThat(folder.resolve("optional.csv")).hasContent("old");

    Files.delete(folder.resolve("a.txt"));
    run.writeTo(folder);
    assertThat(folder.toFile().list()).containsExactlyInAnyOrder("a.txt", "notes.txt");
  }

  @Test
  void aMoveThatFailsPutsTheEarlierFilesBack() throws IOException {
    Path kept = Files.writeString(folder.resolve("kept.txt"), "old");
    Path fresh = folder.resolve("elsewhere/fresh.txt");
    Path blocked = folder.resolve("blocked.txt");
    FileChanges changes =
        new FileChanges()
            .write(kept, out -> out.write("new"))
            .write(fresh, out -> out.write("new"))
            .write(blocked, out -> out.write("new"))
            .write(
                folder.resolve("last.txt"),
                out -> Files.createDirectories(blocked.resolve("in the way")));

    assertThatThrownBy(changes::commit).hasMessageStartingWith(blocked.toString());
    assertThat(kept).hasContent("old");
    assertThat(folder.resolve("elsewhere")).isEmptyDirectory();
    assertThat(folder.toFile().list())
        .containsExactlyInAnyOrder("kept.txt", "elsewhere", "blocked.txt");
  }
}
