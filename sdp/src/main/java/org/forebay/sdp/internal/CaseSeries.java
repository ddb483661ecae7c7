package org.forebay.sdp.internal;

import java.util.LinkedHashMap;
import java.util.Map;
import org.forebay.data.Case;
import org.forebay.data.Plant;
import org.forebay.data.Series;

/** The series of a case that a plan takes as known over its horizon. */
public final class CaseSeries {
  private CaseSeries() {}

  /** Each by a name for messages. */
  public static Map<String, Series> of(Case source) {
    Map<String, Series> all = new LinkedHashMap<>();
    source.market().ifPresent(market -> all.put("market.price", market.pricePerMwh()));
    all.put("load", source.loadMw());
    for (Plant plant : source.river().plants()) {
      String of = " of " + plant.name();
      all.put("inflow" + of, plant.inflowM3s());
      all.put("turbine.max_flow" + of, plant.turbine().maxFlowM3s());
      all.put("turbine.max_power" + of, plant.turbine().maxPowerMw());
      all.put("outflow.min" + of, plant.outflow().minM3s());
      all.put("outflow.max" + of, plant.outflow().maxM3s());
      all.put("outflow.ramp" + of, plant.outflow().rampM3s());
      all.put("outflow.min_spill" + of, plant.outflow().minSpillM3s());
      plant
          .reservoir()
          .ifPresent(
              lake -> {
                all.put("reservoir.min" + of, lake.minHm3());
                all.put("reservoir.max" + of, lake.maxHm3());
                all.put("reservoir.max_drawdown" + of, lake.maxDrawdownM());
              });
    }
    return all;
  }
}
