package org.forebay.sdp;

import java.nio.file.Path;
import java.util.List;
import org.forebay.data.Horizon;
import org.forebay.data.InfeasibleException;
import org.forebay.data.InputException;
import org.forebay.data.Progress;
import org.forebay.data.WeatherState;
import org.forebay.data.internal.output.ResultFolder;
import org.forebay.sdp.internal.Sight;
import org.forebay.sdp.internal.policy.Decider;
import org.forebay.sdp.internal.policy.PolicyFile;
import org.forebay.sdp.internal.policy.PolicyReader;

/**
 * A plan's water values, with all else that is needed to commit any of its days from measured
 * storages. A decision is one solve, and no recursion.
 *
 * <pre>{@code
 * Policy policy = Policy.read(Path.of("out/policy.json"));
 * Decision decision =
 *     policy.decide(Situation.on(day).withStorage("Grand Coulee", "1286.2 ft"));
 * }</pre>
 */
public final class Policy {
  private final Sight sight;

  private Policy(Sight sight) {
    this.sight = sight;
  }

  static Policy of(Sight sight) {
    return new Policy(sight);
  }

  /**
   * Reads a {@code policy.json}. It decides exactly as the policy that was written.
   *
   * @throws InputException with the file, line, cause and remedy
   */
  public static Policy read(Path file) {
    return new Policy(PolicyReader.read(file));
  }

  /** Replaces the file whole or not at all. */
  public void write(Path file) {
    new ResultFolder()
        .json(String.valueOf(file.getFileName()), new PolicyFile(sight))
        .writeTo(file.toAbsolutePath().resolveSibling(""));
  }

  /** The days that it can decide. */
  public Horizon horizon() {
    return sight.values().basin().horizon();
  }

  /** The names that {@link Situation#withWeatherState} takes. */
  public List<String> weatherStates() {
    return sight.values().weather().chain().states().stream().map(WeatherState::name).toList();
  }

  public Decision decide(Situation situation) {
    return decide(situation, Progress.SILENT);
  }

  /**
   * Commits a day, and warns of what had to be assumed.
   *
   * @throws InputException if the day, a plant or the river is not this policy's
   * @throws InfeasibleException if no releases can keep the rules from these storages
   */
  public Decision decide(Situation situation, Progress progress) {
    return Decider.decide(sight, situation, progress);
  }
}
