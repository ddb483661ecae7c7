package org.forebay.sdp.internal.backtest;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.forebay.data.EndValue;
import org.forebay.data.Market;
import org.forebay.data.Plant;
import org.forebay.data.Reservoir;
import org.forebay.nlp.internal.Operation;
import org.forebay.nlp.internal.Operation.MarketHour;
import org.forebay.nlp.internal.Operation.PlantHour;
import org.forebay.nlp.internal.hydro.Basin;
import org.forebay.nlp.internal.hydro.RiverState;
import org.forebay.nlp.internal.hydro.Site;
import org.forebay.sdp.Backtest.Account;

/**
 * One strategy's day as it happened.
 *
 * @param worth of the water at its end by the case's end values, from an arbitrary zero
 */
record Settlement(List<Hour> hours, RiverState end, double worth) {

  /** The market, and each plant in the river's order. */
  record Hour(MarketHour market, double price, double loadMw, List<PlantHour> plants) {}

  /** Settles releases against the measured output, whatever they were chosen for. */
  static Settlement of(Basin basin, List<Operation> operations, double[] actualMw) {
    List<Hour> hours = new ArrayList<>();
    for (Operation operation : operations) {
      for (int hour = operation.from(); hour < operation.until(); hour++) {
        hours.add(settle(basin, operation, hour, actualMw[hour]));
      }
    }
    RiverState end = operations.get(operations.size() - 1).end();
    return new Settlement(hours, end, initialWorth(basin) + end.worth(basin));
  }

  /** The worth of the storage that a basin starts from, without the water under way. */
  static double initialWorth(Basin basin) {
    double worth = 0;
    for (Site site : basin.sites()) {
      EndValue value = site.plant().reservoir().map(Reservoir::endValue).orElse(EndValue.ZERO);
      worth += value.worth(site.initialStorage());
    }
    return worth;
  }

  private static Hour settle(Basin basin, Operation operation, int hour, double actualMw) {
    MarketHour planned = operation.market(hour);
    double imbalance = planned.imbalanceMw() + (actualMw - planned.renewableMw());
    double cash = basin.market().cash(basin.price(hour), planned.commitmentMw(), imbalance);
    return new Hour(
        new MarketHour(planned.commitmentMw(), actualMw, imbalance, cash, planned.shortfallCost()),
        basin.price(hour),
        basin.load(hour),
        basin.sites().stream().map(site -> operation.plant(site.index(), hour)).toList());
  }

  Account account(Market market, double worthBefore) {
    return new Account(
        sum(hour -> hour.market().cash()),
        sum(hour -> imbalanceCost(market, hour.price(), hour.market().imbalanceMw())),
        sum(hour -> hour.market().shortfallCost()),
        Plant.HM3_PER_M3S_HOUR
            * sum(hour -> hour.plants().stream().mapToDouble(PlantHour::spillM3s).sum()),
        worth - worthBefore);
  }

  private static double imbalanceCost(Market market, double price, double mw) {
    return mw * (price - (mw > 0 ? market.surplusPrice(price) : market.shortfallPrice(price)));
  }

  private double sum(ToDoubleFunction<Hour> part) {
    return hours.stream().mapToDouble(part).sum();
  }
}
