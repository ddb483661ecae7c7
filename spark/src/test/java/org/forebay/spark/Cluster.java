package org.forebay.spark;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import java.util.regex.Pattern;
import org.apache.spark.launcher.JavaModuleOptions;
import org.forebay.testing.Prerequisites;

/** A standalone master and two workers of one core, each a process on 127.0.0.1. */
final class Cluster implements AutoCloseable {
  static final Path JAR = Prerequisites.root().resolve("spark/target/forebay-spark-all.jar");

  private static final String HOST = "127.0.0.1";
  private static final Duration PATIENCE = Duration.ofMinutes(3);

  /** A JVM of Spark's, with all that it prints in one file. */
  record Program(Process process, Path logFile) {
    String log() {
      try {
        return new String(Files.readAllBytes(logFile), StandardCharsets.UTF_8);
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }

    /** Waits for a line of the log, and gives the pattern's first group. */
    String awaitLog(String pattern) throws InterruptedException {
      Pattern sought = Pattern.compile(pattern);
      await(() -> sought.matcher(log()).find());
      return sought.matcher(log()).results().findFirst().orElseThrow().group(1);
    }

    void await(BooleanSupplier condition) throws InterruptedException {
      long deadline = System.nanoTime() + PATIENCE.toNanos();
      while (!condition.getAsBoolean()) {
        if (!process.isAlive() || System.nanoTime() - deadline > 0) {
          throw new AssertionError("What was awaited did not happen:\n" + log());
        }
        Thread.sleep(10);
      }
    }

    int exit() throws InterruptedException {
      if (!process.waitFor(PATIENCE.toSeconds(), TimeUnit.SECONDS)) {
        throw new AssertionError("It did not end:\n" + log());
      }
      return process.exitValue();
    }

    /** As when a machine fails: the executors go with their worker, and none says goodbye. */
    void kill() {
      List<ProcessHandle> children = process.descendants().toList();
      process.destroyForcibly();
      children.forEach(ProcessHandle::destroyForcibly);
    }
  }

  private final Path home;
  private final Path scratch;
  private final List<Program> programs = new ArrayList<>();
  private final List<Program> workers = new ArrayList<>();
  private String url;

  private Cluster(Path home, Path scratch) {
    this.home = home;
    this.scratch = scratch;
  }

  static Cluster start(Path scratch) throws IOException, InterruptedException {
    String home = System.getenv("SPARK_HOME");
    Prerequisites.require(home != null, "a Spark in SPARK_HOME (spark/cluster/install makes one)");
    Cluster cluster = new Cluster(Path.of(home), scratch);
    try {
      cluster.boot();
      return cluster;
    } catch (Throwable failure) {
      cluster.close();
      throw failure;
    }
  }

  private void boot() throws IOException, InterruptedException {
    List<String> address = List.of("--host", HOST, "--port", "0", "--webui-port", "0");
    url = launch("master.Master", address).awaitLog("Starting Spark master at (spark://\\S+)");
    for (int k = 0; k < 2; k++) {
      List<String> options = new ArrayList<>(address);
      options.addAll(
          List.of(
              "--cores",
              "1",
              "--memory",
              "2g",
              "--work-dir",
              scratch.resolve("work" + k).toString(),
              url));
      workers.add(launch("worker.Worker", options));
    }
    for (Program worker : workers) {
      worker.awaitLog("(Successfully registered) with master");
    }
  }

  String url() {
    return url;
  }

  Program worker(int number) {
    return workers.get(number);
  }

  /** What {@code bin/spark-submit} does, which Spark's Maven jars lack. */
  Program submit(List<String> arguments) throws IOException {
    List<String> options = new ArrayList<>(List.of("--master", url));
    for (String setting :
        List.of(
            "spark.log.level=INFO",
            "spark.ui.enabled=false",
            "spark.cores.max=2",
            "spark.scheduler.minRegisteredResourcesRatio=1",
            "spark.serializer=org.apache.spark.serializer.KryoSerializer")) {
      options.addAll(List.of("--conf", setting));
    }
    options.add(JAR.toString());
    options.addAll(arguments);
    return launch("SparkSubmit", options);
  }

  private Program launch(String mainClass, List<String> arguments) throws IOException {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(List.of(JavaModuleOptions.defaultModuleOptions().split(" ")));
    command.addAll(
        List.of(
            "-Xmx1g",
            "-XX:+UseSerialGC",
            "-Dspark.master.rest.enabled=false",
            "-cp",
            home.resolve("jars") + File.separator + "*",
            "org.apache.spark.deploy." + mainClass));
    command.addAll(arguments);
    Path log = Files.createTempFile(scratch, mainClass, ".log");
    ProcessBuilder builder =
        new ProcessBuilder(command).redirectErrorStream(true).redirectOutput(log.toFile());
    builder
        .environment()
        .putAll(
            Map.of(
                "SPARK_HOME",
                home.toString(),
                "SPARK_SCALA_VERSION",
                "2.13",
                "SPARK_LOCAL_IP",
                HOST,
                "SPARK_LOCAL_HOSTNAME",
                HOST,
                "SPARK_LOCAL_DIRS",
                Files.createDirectories(scratch.resolve("blocks")).toString()));
    Program program = new Program(builder.start(), log);
    programs.add(program);
    return program;
  }

  @Override
  public void close() {
    programs.forEach(Program::kill);
    programs.forEach(program -> program.process().onExit().join());
  }
}
