package org.forebay.sdp.internal.backtest;

import java.io.DataOutput;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.forebay.nlp.internal.Operation.MarketHour;
import org.forebay.nlp.internal.Operation.PlantHour;
import org.forebay.nlp.internal.hydro.RiverState;
import org.forebay.sdp.Backtest.Strategy;
import org.forebay.sdp.internal.backtest.Settlement.Hour;

/** All that a finished day leaves behind, and its form as bytes. */
record Entry(
    Map<Strategy, Settlement> settlements,
    double forecastErrorMwh,
    boolean hadForecast,
    long solves,
    long unconverged) {

  Settlement of(Strategy strategy) {
    return Objects.requireNonNull(settlements.get(strategy));
  }

  void write(DataOutput out) throws IOException {
    for (Strategy strategy : Strategy.values()) {
      write(of(strategy), out);
    }
    out.writeDouble(forecastErrorMwh);
    out.writeBoolean(hadForecast);
    out.writeLong(solves);
    out.writeLong(unconverged);
  }

  static Entry read(ByteBuffer in) {
    Map<Strategy, Settlement> settlements = new EnumMap<>(Strategy.class);
    for (Strategy strategy : Strategy.values()) {
      settlements.put(strategy, settlement(in));
    }
    return new Entry(settlements, in.getDouble(), in.get() != 0, in.getLong(), in.getLong());
  }

  private static void write(Settlement day, DataOutput out) throws IOException {
    int plants = day.hours().get(0).plants().size();
    out.writeInt(plants);
    out.writeInt(day.hours().size());
    for (Hour hour : day.hours()) {
      MarketHour market = hour.market();
      write(out, market.commitmentMw(), market.renewableMw(), market.imbalanceMw());
      write(out, market.cash(), market.shortfallCost(), hour.price(), hour.loadMw());
      for (PlantHour plant : hour.plants()) {
        write(out, plant.turbineM3s(), plant.spillM3s(), plant.storageHm3());
        write(out, plant.powerMw(), plant.shortfallM3s());
      }
    }
    for (int plant = 0; plant < plants; plant++) {
      out.writeDouble(day.end().storage(plant));
      out.writeInt(day.end().recentOutflow(plant).length);
      write(out, day.end().recentOutflow(plant));
    }
    out.writeDouble(day.worth());
  }

  private static void write(DataOutput out, double... numbers) throws IOException {
    for (double number : numbers) {
      out.writeDouble(number);
    }
  }

  private static Settlement settlement(ByteBuffer in) {
    int plants = in.getInt();
    List<Hour> hours = new ArrayList<>();
    for (int left = in.getInt(); left > 0; left--) {
      double[] m = numbers(in, 7);
      List<PlantHour> flows = new ArrayList<>();
      for (int plant = 0; plant < plants; plant++) {
        double[] p = numbers(in, 5);
        flows.add(new PlantHour(p[0], p[1], p[2], p[3], p[4]));
      }
      hours.add(new Hour(new MarketHour(m[0], m[1], m[2], m[3], m[4]), m[5], m[6], flows));
    }
    double[] storage = new double[plants];
    double[][] recent = new double[plants][];
    for (int plant = 0; plant < plants; plant++) {
      storage[plant] = in.getDouble();
      recent[plant] = numbers(in, in.getInt());
    }
    return new Settlement(hours, new RiverState(storage, storage, recent), in.getDouble());
  }

  private static double[] numbers(ByteBuffer in, int count) {
    double[] numbers = new double[count];
    Arrays.setAll(numbers, k -> in.getDouble());
    return numbers;
  }
}
