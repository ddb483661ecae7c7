package org.forebay.sdp;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.nio.file.Path;
import java.time.ZonedDateTime;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.forebay.data.Case;
import org.forebay.data.Horizon;
import org.forebay.data.ScenarioChain;
import org.forebay.data.internal.output.ResultFolder;
import org.forebay.data.internal.output.Sheet;
import org.forebay.data.internal.output.Tables;
import org.forebay.nlp.internal.Operation;
import org.forebay.nlp.internal.hydro.Midnight;
import org.forebay.sdp.internal.BindingLimits;
import org.forebay.sdp.internal.PlanSheets;
import org.forebay.sdp.internal.Planning;
import org.forebay.sdp.internal.StorageSweep;
import org.forebay.sdp.internal.Trajectory;
import org.forebay.sdp.internal.ValueFunctions;
import org.forebay.sdp.internal.policy.PolicyFile;
import tech.tablesaw.api.Table;

/** What to commit tomorrow, how the days after may go, and what the water is worth. */
public final class Plan {
  /** The commitment for one hour of the first day. */
  public record Bid(ZonedDateTime time, double mw) {}

  /**
   * What the policy earned on the sampled paths, measured like {@link #expectedValue}.
   *
   * @param mean NaN without paths
   * @param standardError of the mean; NaN with fewer than two paths
   */
  public record Simulated(double mean, double standardError, int paths) {}

  private final Planning planning;
  private final PlanSheets sheets;

  Plan(Planning planning) {
    this.planning = planning;
    sheets = new PlanSheets(planning);
  }

  /** The case that was planned. */
  public Case source() {
    return planning.values().basin().source();
  }

  /** The weather that was planned for. The first day begins in its initial state. */
  public ScenarioChain chain() {
    return planning.values().weather().chain();
  }

  /**
   * The expected cash, plus the worth of the final water, less that of the initial storage. It is
   * an estimate and no bound: compare it with {@link #simulated}.
   */
  public double expectedValue() {
    return planning.simulation().expectedValue();
  }

  public Simulated simulated() {
    return planning.simulation().summary(planning.values().basin());
  }

  /** The first day's commitment, hour by hour. */
  public List<Bid> bids() {
    Operation day = planning.simulation().central().days().get(0).lastDay();
    Horizon horizon = planning.values().basin().horizon();
    return IntStream.range(0, day.until())
        .mapToObj(hour -> new Bid(horizon.time(hour), day.market(hour).commitmentMw()))
        .toList();
  }

  /** What one more hm3 is worth at the start, by plant, for each lake that can move. */
  public Map<String, Double> initialWaterValues() {
    ValueFunctions values = planning.values();
    double[] worth =
        values
            .surface(0, chain().initial())
            .at(Midnight.water(values.basin(), values.basin().start()));
    Map<String, Double> byPlant = new LinkedHashMap<>();
    values
        .basin()
        .lakes()
        .forEach(lake -> byPlant.put(lake.plant().name(), worth[1 + byPlant.size()]));
    return byPlant;
  }

  /** The value functions, to decide later days without another recursion. */
  public Policy policy() {
    return Policy.of(planning.sight());
  }

  /** How storage, releases, commitments and renewable output may turn out. */
  public Fans fans() {
    return new Fans(planning.values(), likelyPaths());
  }

  /** The limits that any sampled path reaches, or the central path if none was sampled. */
  public List<BindingLimit> bindingLimits() {
    return BindingLimits.of(planning.values().basin(), likelyPaths());
  }

  /** One curve for each lake that can move. Each call solves the first day at every point. */
  public List<StorageCurve> storageCurves() {
    return StorageSweep.of(planning.values());
  }

  /** How many day problems were solved. */
  public long solves() {
    return planning.tally().solves();
  }

  /** How many of those did not converge. */
  public long unconverged() {
    return planning.tally().unconverged();
  }

  /** On how many paths, the central one included, a rule was broken. */
  public long pathsBreakingRules() {
    return planning.simulation().brokenPaths();
  }

  /**
   * How far the roughest value function is off between its nodes, in money, by cross-validation.
   */
  public double interpolationError() {
    return planning.interpolationError();
  }

  /** The table of {@code commitment.csv}. */
  public Table commitment() {
    return Tables.of("commitment", commitmentSheet());
  }

  /** The table of {@code schedule.csv}. */
  public Table schedule() {
    return Tables.of("schedule", sheets.schedule());
  }

  /** The table of {@code market.csv}. */
  public Table market() {
    return Tables.of("market", sheets.market());
  }

  /** The table of {@code water-values.csv}. */
  public Table waterValues() {
    return Tables.of("water-values", sheets.waterValues());
  }

  /** Writes every result file. If that fails, the folder's earlier files are left as they were. */
  public void write(Path folder) {
    write(folder, Map.of());
  }

  /** The same, with further files by name and text, such as a report, that land with the rest. */
  public void write(Path folder, Map<String, String> otherFiles) {
    ResultFolder files =
        new ResultFolder()
            .csv("commitment.csv", commitmentSheet())
            .csv("schedule.csv", sheets.schedule())
            .csv("market.csv", sheets.market())
            .csv("water-values.csv", sheets.waterValues())
            .json("summary.json", this::summarise)
            .json("policy.json", new PolicyFile(planning.sight()));
    otherFiles.forEach((name, text) -> files.add(name, out -> out.write(text)));
    files.writeTo(folder);
  }

  private List<Trajectory> likelyPaths() {
    List<Trajectory> sampled = planning.simulation().sampled();
    return sampled.isEmpty() ? List.of(planning.simulation().central()) : sampled;
  }

  private Sheet commitmentSheet() {
    return Sheet.of(
        "time, commitment_mw",
        cells -> bids().forEach(bid -> cells.time(bid.time()).number(bid.mw())));
  }

  private void summarise(JsonGenerator json) throws IOException {
    json.writeStringField("name", source().name());
    json.writeStringField("currency", source().currency());
    json.writeStringField("start", source().start().toString());
    json.writeNumberField("days", source().days());
    json.writeStringField("initial_state", chain().states().get(chain().initial()).name());
    json.writeNumberField("expected_value", expectedValue());
    Simulated simulated = simulated();
    json.writeObjectFieldStart("simulated");
    ResultFolder.numberOrNull(json, "mean", simulated.mean());
    ResultFolder.numberOrNull(json, "standard_error", simulated.standardError());
    json.writeNumberField("paths", simulated.paths());
    json.writeEndObject();
    json.writeNumberField(
        "central_path_value", planning.simulation().central().value(planning.values().basin()));
    json.writeNumberField("nodes", planning.nodes());
    json.writeNumberField("sight_days", planning.sight().days());
    json.writeNumberField("interpolation_error", interpolationError());
    json.writeNumberField("solves", solves());
    json.writeNumberField("unconverged", unconverged());
    json.writeNumberField("paths_breaking_rules", pathsBreakingRules());
  }
}
