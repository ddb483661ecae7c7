package org.forebay.cli.internal.report;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.forebay.testing.Prerequisites;

/** One headless tab for all tests, driven by the DevTools protocol over a pipe. */
final class Chromium {
  private static final ObjectMapper JSON = new ObjectMapper();
  private static final int PATIENCE_SECONDS = 120;
  private static final String FLAGS =
      "--headless --disable-gpu --disable-quic --no-first-run --disable-background-networking"
          + " --disable-component-update --disable-sync --disable-extensions --hide-scrollbars"
          + " --disable-dev-shm-usage --remote-debugging-pipe";
  private static Chromium shared;

  private final Process process;
  private final BlockingQueue<JsonNode> inbox = new LinkedBlockingQueue<>();
  private final List<JsonNode> events = new ArrayList<>();
  private String session;
  private int calls;

  private Chromium(Path program) throws IOException {
    Path profile = Files.createTempDirectory("forebay-chromium");
    // Chromium talks on descriptors 3 and 4, which Java cannot open for a child.
    List<String> command =
        new ArrayList<>(List.of("sh", "-c", "exec \"$@\" 3<&0 4>&1 >/dev/null 2>&1", "sh"));
    command.add(program.toString());
    command.addAll(List.of(FLAGS.split(" ")));
    command.add("--host-resolver-rules=MAP * ~NOTFOUND");
    command.add("--user-data-dir=" + profile);
    if (System.getProperty("user.name").equals("root")) {
      command.add("--no-sandbox");
    }
    command.add("about:blank");
    process = new ProcessBuilder(command).start();
    Runtime.getRuntime().addShutdownHook(new Thread(() -> stop(profile)));
    Thread reader = new Thread(this::read, "chromium");
    reader.setDaemon(true);
    reader.start();
    String tab = call("Target.createTarget", Map.of("url", "about:blank")).get("targetId").asText();
    session =
        call("Target.attachToTarget", Map.of("targetId", tab, "flatten", true))
            .get("sessionId")
            .asText();
    for (String domain : List.of("Page", "Runtime", "Log", "Network")) {
      call(domain + ".enable", Map.of());
    }
    // A reader far from every case shows up any use of the browser's own zone.
    call("Emulation.setTimezoneOverride", Map.of("timezoneId", "Asia/Kathmandu"));
  }

  static synchronized Chromium shared() {
    if (shared == null) {
      Optional<Path> program =
          Arrays.stream(System.getenv("PATH").split(File.pathSeparator))
              .flatMap(bin -> Stream.of(Path.of(bin, "chromium"), Path.of(bin, "chromium-browser")))
              .filter(Files::isExecutable)
              .findFirst();
      Prerequisites.require(program.isPresent(), "chromium on the PATH");
      try {
        shared = new Chromium(program.orElseThrow());
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
    return shared;
  }

  JsonNode call(String method, Map<String, ?> parameters) {
    int id = ++calls;
    var message = JSON.createObjectNode().put("id", id).put("method", method);
    message.set("params", JSON.valueToTree(parameters));
    if (session != null) {
      message.put("sessionId", session);
    }
    try {
      process.getOutputStream().write(JSON.writeValueAsBytes(message));
      process.getOutputStream().write(0);
      process.getOutputStream().flush();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    JsonNode reply;
    do {
      reply = next();
    } while (reply.path("id").asInt() != id);
    if (reply.has("error")) {
      throw new AssertionError(method + " failed: " + reply.get("error"));
    }
    return reply.get("result");
  }

  void load(String url) {
    events.clear();
    String loader = call("Page.navigate", Map.of("url", url)).path("loaderId").asText();
    while (events.stream()
        .dropWhile(event -> !event.at("/params/frame/loaderId").asText().equals(loader))
        .noneMatch(event -> event.path("method").asText().equals("Page.loadEventFired"))) {
      next();
    }
  }

  /** What the tab has reported since it loaded its page. */
  List<JsonNode> events() {
    return List.copyOf(events);
  }

  private JsonNode next() {
    try {
      JsonNode message = inbox.poll(PATIENCE_SECONDS, TimeUnit.SECONDS);
      if (message == null || message.isMissingNode()) {
        throw new AssertionError("Chromium has stopped answering.");
      }
      if (message.has("method")) {
        events.add(message);
      }
      return message;
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new AssertionError(e);
    }
  }

  private void read() {
    ByteArrayOutputStream message = new ByteArrayOutputStream();
    try (InputStream in = process.getInputStream()) {
      for (int next = in.read(); next >= 0; next = in.read()) {
        if (next == 0) {
          inbox.add(JSON.readTree(message.toByteArray()));
          message.reset();
        } else {
          message.write(next);
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } finally {
      inbox.add(JSON.missingNode());
    }
  }

  private void stop(Path profile) {
    try {
      process.getOutputStream().close();
      if (!process.waitFor(5, TimeUnit.SECONDS)) {
        process.destroyForcibly();
      }
      try (Stream<Path> files = Files.walk(profile)) {
        files.sorted(Comparator.reverseOrder()).forEach(file -> file.toFile().delete());
      }
    } catch (IOException | UncheckedIOException | InterruptedException e) {
      System.err.println("Could not remove " + profile + ": " + e);
    }
  }
}
