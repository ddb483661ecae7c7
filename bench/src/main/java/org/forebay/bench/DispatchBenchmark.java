package org.forebay.bench;

import java.nio.file.Path;
import org.forebay.data.Case;
import org.forebay.studies.dispatch.Dispatch;
import org.forebay.studies.dispatch.DispatchModel;
import org.forebay.studies.dispatch.DispatchOptions;
import org.forebay.studies.dispatch.Dispatcher;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.Warmup;

/** A robust dispatch at 40% uncertainty, with its 1,000 replays. */
@Warmup(iterations = 2, time = 1)
@Measurement(iterations = 3, time = 1)
@SuppressWarnings("NullAway.Init") // JMH runs the set-up
public class DispatchBenchmark extends Measured {
  @Param("examples/seven-forks/dispatch.yaml")
  public String caseFile;

  @Param({"PHYSICAL", "PUBLISHED"})
  public DispatchModel model;

  private Case source;
  private DispatchOptions options;

  @Setup
  public void prepare() {
    source = Case.read(Path.of(caseFile));
    options = DispatchOptions.defaults().withModel(model).withUncertainty(0.4);
  }

  @Benchmark
  public Dispatch day() {
    return Dispatcher.dispatch(source.withHorizon(source.start(), 1), options);
  }

  @Benchmark
  @Warmup(iterations = 1, time = 1)
  @Measurement(iterations = 1, time = 5)
  public Dispatch week() {
    return Dispatcher.dispatch(source.withHorizon(source.start(), 7), options);
  }
}
