package org.forebay.bench;

import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.forebay.nlp.internal.hydro.Box;
import org.forebay.nlp.internal.ipm.Term;
import org.forebay.sdp.internal.Planning;
import org.forebay.sdp.internal.ValueFunctions;
import org.forebay.sdp.internal.rbf.Interpolator;
import org.forebay.sdp.internal.rbf.Surface;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Setup;

/** Fitting and evaluating the case's value function for its last day. */
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@SuppressWarnings("NullAway.Init") // JMH runs the set-up
public class RbfBenchmark extends Measured {
  private Interpolator interpolator;
  private Box box;
  private double[][] samples;
  private Term term;
  private double[] water;
  private double[] results;

  @Setup
  public void prepare(Workload workload) {
    Planning planning = workload.plan();
    ValueFunctions values = planning.values();
    int day = values.days() - 1;
    Surface surface = values.surface(day, values.weather().statesOn(day)[0]);
    box = surface.box();
    interpolator = new Interpolator(box.dimensions(), planning.nodes());
    samples =
        IntStream.range(0, interpolator.count())
            .mapToObj(node -> surface.at(interpolator.node(node, box)))
            .toArray(double[][]::new);
    term = surface.newTerm();
    water = IntStream.range(0, box.dimensions()).mapToDouble(lake -> box.at(lake, 0.4)).toArray();
    results = new double[Term.results(water.length)];
  }

  /** Done once for a whole plan. */
  @Benchmark
  public Interpolator factor() {
    return new Interpolator(box.dimensions(), interpolator.count());
  }

  @Benchmark
  public Surface fit() {
    return interpolator.fit(box, samples);
  }

  /** The value with its gradient and Hessian. */
  @Benchmark
  public double[] evaluate() {
    term.evaluate(water, 0, results, 0, 1);
    return results;
  }
}
