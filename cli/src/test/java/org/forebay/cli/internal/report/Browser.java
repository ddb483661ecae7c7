package org.forebay.cli.internal.report;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Map;

/**
 * A report open in headless Chromium, until the next one is opened.
 *
 * <pre>{@code
 * Browser page = Browser.open(out.resolve("report.html")).saveViews("backtest");
 * assertThat(page.charts()).contains("Cumulative gain");
 * assertThat(page.text()).contains("Gap closed");
 * }</pre>
 */
public final class Browser {
  public static final int DESKTOP = 1200;
  public static final int PHONE = 390;

  /** Captions of charts that show no series: grid lines and axes are not in these colours. */
  private static final String EMPTY_CHARTS =
      """
      [...document.querySelectorAll('figure.chart')].filter(figure => {
        const series = JSON.parse(figure.querySelector('script').textContent).series;
        const marks = series.filter(one => one.ys && !one.thin)
          .map(one => `path[stroke="${one.colour}"], svg [fill="${one.colour}"]`);
        return ![...figure.querySelectorAll(marks.join() || 'path[fill^="rgb("]')].some(mark =>
          mark.getBBox().width > 0 && !mark.outerHTML.includes('NaN'));
      }).map(figure => figure.querySelector('figcaption').textContent)
      """;

  private final Chromium tab = Chromium.shared();
  private final String url;

  private Browser(Path file) {
    assertThat(file).isRegularFile();
    url = file.toUri().toString();
  }

  /** Opens a page, and fails on a console error, a request, or a chart that is not drawn. */
  public static Browser open(Path file) {
    Browser page = new Browser(file);
    page.setWidth(DESKTOP);
    page.tab.load(page.url);
    page.requireQuiet();
    assertThat(page.charts()).as("charts").isNotEmpty();
    assertThat(page.strings(EMPTY_CHARTS)).as("charts with nothing drawn").isEmpty();
    return page;
  }

  /** The titles of the charts. */
  public List<String> charts() {
    return strings("[...document.querySelectorAll('figcaption')].map(c => c.textContent)");
  }

  /** All that a reader sees, with legends and tick labels. */
  public String text() {
    return evaluate("document.body.innerText").asText();
  }

  /** The tooltip at this share of the width of a chart, counted from 0. */
  public String hover(int chart, double share) {
    String script =
        """
        (() => {
          const plot = document.querySelectorAll('.plot')[%s];
          plot.scrollIntoView();
          const box = plot.getBoundingClientRect();
          plot.querySelector('svg').dispatchEvent(new MouseEvent('mousemove', {bubbles: true,
            clientX: box.left + %s * box.width, clientY: box.top + 0.3 * box.height}));
          return new Promise(done =>
            setTimeout(() => done(plot.querySelector('.tip')?.innerText ?? ''), 100));
        })()
        """;
    return evaluate(script.formatted(chart, share)).asText();
  }

  /** Lays the page out at a width, and fails if it would scroll sideways. */
  public Browser atWidth(int pixels) {
    setWidth(pixels);
    evaluate("dispatchEvent(new Event('resize'))");
    assertThat(evaluate("document.documentElement.scrollWidth").asInt())
        .as("width of the page")
        .isLessThanOrEqualTo(pixels);
    return this;
  }

  /** Saves the whole page as a PNG file. */
  public Browser screenshot(Path file, int width) {
    atWidth(width);
    return save(file, tab.call("Page.captureScreenshot", Map.of("captureBeyondViewport", true)));
  }

  public Browser pdf(Path file) {
    return save(file, tab.call("Page.printToPDF", Map.of()));
  }

  /**
   * If the environment variable FOREBAY_SCREENSHOTS names a folder, saves NAME-desktop.png,
   * NAME-phone.png and NAME.pdf there.
   */
  public Browser saveViews(String name) {
    String folder = System.getenv("FOREBAY_SCREENSHOTS");
    if (folder != null) {
      screenshot(Path.of(folder, name + "-phone.png"), PHONE);
      screenshot(Path.of(folder, name + "-desktop.png"), DESKTOP);
      pdf(Path.of(folder, name + ".pdf"));
    }
    return this;
  }

  /** The value of a JavaScript expression. */
  public JsonNode evaluate(String expression) {
    JsonNode reply =
        tab.call(
            "Runtime.evaluate",
            Map.of("expression", expression, "returnByValue", true, "awaitPromise", true));
    assertThat(reply.has("exceptionDetails")).as("%s", reply).isFalse();
    requireQuiet();
    return reply.at("/result/value");
  }

  private List<String> strings(String expression) {
    List<String> strings = new ArrayList<>();
    evaluate(expression).forEach(item -> strings.add(item.asText()));
    return strings;
  }

  private void setWidth(int pixels) {
    tab.call(
        "Emulation.setDeviceMetricsOverride",
        Map.of("width", pixels, "height", 900, "deviceScaleFactor", 1, "mobile", false));
  }

  private void requireQuiet() {
    List<String> requests = new ArrayList<>();
    List<String> console = new ArrayList<>();
    for (JsonNode event : tab.events()) {
      JsonNode details = event.path("params");
      switch (event.path("method").asText()) {
        case "Network.requestWillBeSent" -> requests.add(details.at("/request/url").asText());
        case "Runtime.exceptionThrown", "Runtime.consoleAPICalled" -> console.add("" + details);
        case "Log.entryAdded" -> {
          if (details.at("/entry/level").asText().equals("error")) {
            console.add(details.at("/entry/text").asText());
          }
        }
        default -> {}
      }
    }
    requests.removeIf(request -> request.equals(url) || request.startsWith("data:"));
    assertThat(requests).as("requests").isEmpty();
    assertThat(console).as("console errors").isEmpty();
  }

  private Browser save(Path file, JsonNode reply) {
    try {
      Files.createDirectories(file.toAbsolutePath().getParent());
      Files.write(file, Base64.getDecoder().decode(reply.get("data").asText()));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return this;
  }
}
