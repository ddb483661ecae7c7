package org.forebay.data;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.lifecycle.AfterProperty;
import net.jqwik.api.lifecycle.BeforeProperty;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;

/** Random tables, written by the JDK's formatters in random dialects. */
class DialectsTest {
  private static final String[] STAMPS = {
    "uuuu-MM-dd'T'HH:mmxxx",
    "uuuu-MM-dd HH:mm:ssxx",
    "uuuu-MM-dd HH:mm",
    "dd.MM.uuuu HH:mm",
    "M/d/uuuu h:mm a",
    "dd/MM/uu HH:mm",
    "dd-MMM-uuuu HH:mm",
    "uuuuMMddHHmm",
    "uuuu/MM/dd'¦'HH:mm",
    "MMM d, uuuu h:mm a zzz",
    "uuuu'¦'M'¦'d'¦'H'¦'m"
  };

  private Path file;

  @SuppressWarnings("ArrayRecordComponent")
  private record Saved(byte[] bytes, Horizon horizon, double[] hourly) {}

  @BeforeProperty
  void makeFile() throws IOException {
    file = Files.createTempFile("forebay", ".csv");
  }

  @AfterProperty
  void deleteFile() throws IOException {
    Files.delete(file);
  }

  @Property(tries = 200, seed = "1")
  void aTableComesBackFromAnyDialect(@ForAll long seed) throws IOException {
    Saved saved = save(new Random(seed));
    Files.write(file, saved.bytes);
    assertThat(
            SeriesFile.of(file)
                .withZone(saved.horizon.zone())
                .read("ZUFLUSS_SUD")
                .over(saved.horizon))
        .containsExactly(saved.hourly, within(1e-9));
  }

  @Property(tries = 500, seed = "2")
  void mangledBytesAreReadOrRefusedButNeverCrash(@ForAll long seed) throws IOException {
    Random random = new Random(seed);
    Saved saved = save(random);
    Files.write(file, mangle(saved.bytes, random));
    try {
      SeriesFile read = SeriesFile.of(file).withZone(saved.horizon.zone());
      for (String column : read.columns()) {
        assertThat(read.read(column).span()).isPresent();
        assertThat(read.describe(column).step()).isPositive();
      }
      assertThat(SeriesFile.numberRows(file)).isNotEmpty();
    } catch (InputException refusal) {
      assertThat(refusal).hasMessageContaining(file.getFileName().toString());
    }
  }

  @Property(tries = 300, seed = "3")
  void soAreMangledCases(@ForAll long seed) throws IOException {
    Files.write(file, mangle(Folder.CASE.getBytes(StandardCharsets.UTF_8), new Random(seed)));
    try {
      assertThat(Case.read(file).horizon().hours()).isPositive();
    } catch (InputException refusal) {
      assertThat(refusal).hasMessageContaining(file.getFileName().toString());
    }
  }

  private static byte[] mangle(byte[] original, Random random) {
    byte[] bytes = original.clone();
    String harmful = "0123456789\n\",;.:-+ #e[]{}&*";
    for (int edits = 1 + random.nextInt(4); edits > 0; edits--) {
      int at = random.nextInt(random.nextBoolean() ? bytes.length : Math.min(bytes.length, 150));
      switch (random.nextInt(8)) {
        case 0 -> bytes = Arrays.copyOf(bytes, at + 1);
        case 1 -> bytes[at] = (byte) random.nextInt();
        case 2 -> System.arraycopy(bytes, at, bytes, at / 2, Math.min(30, bytes.length - at));
        default -> bytes[at] = (byte) harmful.charAt(random.nextInt(harmful.length()));
      }
    }
    return bytes;
  }

  private static Saved save(Random random) throws IOException {
    ZoneId zone =
        ZoneId.of(pick(random, "Europe/Berlin", "America/Los_Angeles", "Australia/Sydney"));
    Instant change =
        zone.getRules()
            .nextTransition(Instant.ofEpochSecond(1_300_000_000L + random.nextInt(400_000_000)))
            .getInstant();
    // Two days that end with a change of the clocks. A later row proves the order of day and month.
    // month.
    Horizon horizon = Horizon.of(zone, LocalDate.ofInstant(change, zone).minusDays(1), 2);
    int perHour = pick(random, 1, 1, 2, 4);
    double[] hourly = new double[horizon.hours()];
    Map<ZonedDateTime, Double> rows = new LinkedHashMap<>();
    for (int i = 0; i < hourly.length * perHour; i++) {
      double value = (random.nextInt(5_000_000) - 90_000) / 100.0;
      rows.put(horizon.time(0).plusMinutes(60L / perHour * i), value);
      hourly[i / perHour] += value / perHour;
    }
    rows.put(horizon.time(0).plusMonths(1).withDayOfMonth(20), 1.5);
    return new Saved(random.nextInt(8) == 0 ? workbook(rows) : text(rows, random), horizon, hourly);
  }

  private static byte[] text(Map<ZonedDateTime, Double> rows, Random random) throws IOException {
    String pattern = pick(random, STAMPS);
    DateTimeFormatter stamp = DateTimeFormatter.ofPattern(pattern, Locale.US);
    DecimalFormat number =
        new DecimalFormat(
            pick(random, "0.00", "#,##0.00", "0.########E0"),
            DecimalFormatSymbols.getInstance(
                pick(random, Locale.US, Locale.GERMANY, new Locale("nb"))));
    List<String> lines = new ArrayList<>();
    rows.forEach(
        (time, value) ->
            lines.add(stamp.format(time) + "¦ok¦" + number.format(value).replace('−', '-')));
    if (pattern.contains("x") || pattern.contains("z")) {
      Collections.shuffle(lines, random);
    } else if (random.nextBoolean()) {
      Collections.reverse(lines);
    }
    lines.add(
        0,
        (pattern.endsWith("'m")
                ? "Year¦Month¦Day¦Hour¦Minute"
                : pattern.contains("¦") ? "Date¦Time" : "Time")
            + "¦Flag¦Zufluss Süd");
    String separator = pick(random, ",", ";", "\t", "|");
    String tail = pick(random, "", separator);
    boolean quoteAll = random.nextBoolean();
    lines.replaceAll(
        line ->
            Stream.of(line.split("¦"))
                    .map(cell -> quoteAll || cell.contains(separator) ? '"' + cell + '"' : cell)
                    .collect(Collectors.joining(separator))
                + tail);
    lines.add(
        1 + random.nextInt(lines.size()), pick(random, "", separator + separator, "# checked"));
    lines.add(
        0, pick(random, "", "Flows; made up, for a test", "Exported" + separator + "2024-01-05"));
    lines.add(pick(random, "", "Source: none"));
    String charset = pick(random, "UTF-8", "UTF-16", "UTF-16LE", "windows-1252");
    String mark = charset.equals("UTF-8") && random.nextBoolean() ? "\ufeff" : "";
    byte[] bytes = (mark + String.join(pick(random, "\n", "\r\n", "\r"), lines)).getBytes(charset);
    if (random.nextInt(4) > 0) {
      return bytes;
    }
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (OutputStream out =
        random.nextBoolean() ? new GZIPOutputStream(packed) : new ZipOutputStream(packed)) {
      if (out instanceof ZipOutputStream zip) {
        zip.putNextEntry(new ZipEntry("a.csv"));
      }
      out.write(bytes);
    }
    return packed.toByteArray();
  }

  private static byte[] workbook(Map<ZonedDateTime, Double> rows) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (Workbook book = new Workbook(bytes, "test", "1.0")) {
      book.newWorksheet("About").value(0, 0, "Made up");
      Worksheet sheet = book.newWorksheet("Data");
      sheet.value(1, 1, "Time");
      sheet.value(1, 2, "Zufluss Süd");
      int row = 2;
      for (Map.Entry<ZonedDateTime, Double> entry : rows.entrySet()) {
        sheet.value(row, 1, entry.getKey().toLocalDateTime());
        sheet.style(row, 1).format("dd/mm/yyyy hh:mm").set();
        sheet.value(row++, 2, entry.getValue());
      }
    }
    return bytes.toByteArray();
  }

  @SafeVarargs
  private static <T> T pick(Random random, T... options) {
    return options[random.nextInt(options.length)];
  }
}
