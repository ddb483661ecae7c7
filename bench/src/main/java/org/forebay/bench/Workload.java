package org.forebay.bench;

import java.nio.file.Path;
import org.forebay.data.Case;
import org.forebay.data.Progress;
import org.forebay.data.ScenarioChain;
import org.forebay.forecasting.ScenarioOptions;
import org.forebay.forecasting.Scenarios;
import org.forebay.nlp.internal.hydro.Basin;
import org.forebay.nlp.internal.ipm.Lanes;
import org.forebay.sdp.PlanOptions;
import org.forebay.sdp.internal.Planning;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** The case that a benchmark runs on: any case file, given as {@code -p caseFile=PATH}. */
@State(Scope.Benchmark)
@SuppressWarnings("NullAway.Init") // JMH runs the set-up
public class Workload {
  @Param("examples/columbia/case.yaml")
  public String caseFile;

  Basin basin;
  ScenarioChain chain;

  @Setup
  public void read() {
    Case source = Case.read(Path.of(caseFile));
    basin = new Basin(source);
    chain = Scenarios.chain(source, ScenarioOptions.defaults(), Progress.SILENT);
  }

  /** Plans the case, for benchmarks that need its value functions. */
  Planning plan() {
    return Planning.of(basin, chain, PlanOptions.defaults().withPaths(0), Lanes.widest());
  }
}
