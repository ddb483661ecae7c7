package org.forebay.cli.internal.report;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Objects;

/** The one place where text becomes markup. */
final class Html {
  private static final String ECHARTS =
      "/META-INF/resources/webjars/echarts/5.3.1/dist/echarts.min.js";

  private Html() {}

  static String element(String tag, String text) {
    return "<" + tag + ">" + escape(text) + "</" + tag + ">";
  }

  static String element(String tag, String cssClass, String text) {
    return "<" + tag + " class=\"" + cssClass + "\">" + escape(text) + "</" + tag + ">";
  }

  /** A whole page around this markup. Its policy forbids the browser to fetch anything. */
  static String document(String title, String body) {
    return String.join(
        "\n",
        """
        <!DOCTYPE html>
        <html lang="en">
        <head>
        <meta charset="utf-8">
        <meta http-equiv="Content-Security-Policy" content="default-src 'none'; \
        script-src 'unsafe-inline'; style-src 'unsafe-inline'; img-src data:">
        <meta name="viewport" content="width=device-width, initial-scale=1">
        <link rel="icon" href="data:,">\
        """,
        element("title", title),
        "<style>",
        resource("report.css"),
        "</style>\n</head>\n<body>\n<main>",
        body,
        "<footer>Made with Forebay. Charts by Apache ECharts.</footer>\n</main>\n<script>",
        resource(ECHARTS),
        "</script>\n<script>",
        resource("labels.js"),
        resource("options.js"),
        resource("report.js"),
        "</script>\n</body>\n</html>\n");
  }

  private static String escape(String text) {
    return text.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;");
  }

  private static String resource(String name) {
    try (InputStream in = Objects.requireNonNull(Html.class.getResourceAsStream(name), name)) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
