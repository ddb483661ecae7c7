package org.forebay.spark;

import java.io.Serializable;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CancellationException;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.IntFunction;
import java.util.function.ObjIntConsumer;
import java.util.stream.IntStream;
import org.apache.spark.SimpleFutureAction;
import org.apache.spark.TaskContext;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;
import org.forebay.sdp.TaskRunner;
import scala.Function1;
import scala.collection.Iterator;
import scala.jdk.javaapi.CollectionConverters;
import scala.runtime.BoxedUnit;

/**
 * Runs a job's tasks as Spark tasks, short ones in batches. The job is broadcast, and a Bellman
 * stage's job holds the next day's value functions. A task that is lost with its worker is run
 * again, so the results are those of local threads to the last bit.
 *
 * <pre>{@code
 * Plan plan = Planner.plan(river, PlanOptions.defaults().withRunner(SparkRunner.on(context)));
 * }</pre>
 */
public final class SparkRunner implements TaskRunner {
  /** How soon a failed job is noticed. Results are taken as they arrive. */
  private static final long POLL_MILLIS = 100;

  /** More would balance the cores better, but Spark takes milliseconds to start each. */
  private static final int BATCHES_PER_CORE = 2;

  /** Batch b has the tasks b, b + batches and so on, so that hard neighbours are spread out. */
  private record Batches<T extends Serializable>(Broadcast<Parcel<Job<T>>> job, int count)
      implements Function1<Iterator<Integer>, Parcel<Results<T>>>, Serializable {
    @Override
    public Parcel<Results<T>> apply(Iterator<Integer> batch) {
      Job<T> whole = job.value().open();
      IntFunction<T> worker = whole.newWorker();
      Map<Integer, T> results = new TreeMap<>();
      for (int task = batch.next(); task < whole.tasks(); task += count) {
        TaskContext.get().killTaskIfInterrupted();
        results.put(task, worker.apply(task));
      }
      return new Parcel<>(new Results<>(results));
    }
  }

  private record Results<T>(Map<Integer, T> byTask) implements Serializable {}

  private final JavaSparkContext context;

  private SparkRunner(JavaSparkContext context) {
    this.context = context;
  }

  /** The context stays the caller's to stop. Its executors need Forebay's jars. */
  public static SparkRunner on(JavaSparkContext context) {
    return new SparkRunner(context);
  }

  /**
   * {@inheritDoc}
   *
   * @throws IllegalStateException if Spark gives up on a task, or the context stops
   */
  @Override
  public <T extends Serializable> void run(Job<T> job, ObjIntConsumer<T> results) {
    if (Thread.currentThread().isInterrupted()) {
      throw cancelled();
    }
    if (job.tasks() == 0) {
      return;
    }
    try {
      runAll(job, results);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw cancelled();
    }
  }

  /** Spark's own calls throw InterruptedException too, though Scala does not declare it. */
  private <T extends Serializable> void runAll(Job<T> job, ObjIntConsumer<T> results)
      throws InterruptedException {
    Broadcast<Parcel<Job<T>>> shared = context.broadcast(new Parcel<>(job));
    int count =
        job.hasShortTasks()
            ? Math.min(job.tasks(), BATCHES_PER_CORE * context.defaultParallelism())
            : job.tasks();
    BlockingQueue<Parcel<Results<T>>> arrivals = new LinkedBlockingQueue<>();
    SimpleFutureAction<BoxedUnit> running = submit(new Batches<>(shared, count), arrivals);
    try {
      for (int left = count; left > 0; left--) {
        next(arrivals, running)
            .open()
            .byTask()
            .forEach((task, result) -> results.accept(result, task));
      }
    } finally {
      if (!running.isCompleted()) {
        running.cancel();
      }
    }
    // After a failure, that is left to Spark's cleaner.
    shared.unpersist();
  }

  private <T extends Serializable> SimpleFutureAction<BoxedUnit> submit(
      Batches<T> batches, BlockingQueue<Parcel<Results<T>>> arrivals) {
    int count = batches.count();
    List<Integer> numbers = IntStream.range(0, count).boxed().toList();
    return context
        .sc()
        .submitJob(
            context.parallelize(numbers, count).rdd(),
            batches,
            CollectionConverters.asScala(List.<Object>copyOf(numbers)).toSeq(),
            (number, result) -> {
              arrivals.add(result);
              return BoxedUnit.UNIT;
            },
            () -> BoxedUnit.UNIT);
  }

  private static <T> T next(BlockingQueue<T> arrivals, SimpleFutureAction<?> running)
      throws InterruptedException {
    T arrival;
    while ((arrival = arrivals.poll(POLL_MILLIS, TimeUnit.MILLISECONDS)) == null) {
      if (running.isCompleted() && running.value().get().isFailure()) {
        Throwable cause = running.value().get().failed().get();
        throw new IllegalStateException(
            "Spark could not finish a job: " + cause.getMessage(), cause);
      }
    }
    return arrival;
  }

  private static CancellationException cancelled() {
    return new CancellationException("The run was interrupted.");
  }
}
