package org.forebay.nlp.internal.hydro;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.forebay.data.Case;
import org.forebay.data.Horizon;
import org.forebay.data.InputException;
import org.forebay.data.Market;
import org.forebay.data.Plant;
import org.forebay.data.River;

/** A case with its series read over the horizon, and the sizes and bounds that follow from them. */
public final class Basin {
  private final Case source;
  private final Horizon horizon;
  private final List<Site> sites;
  private final int[] lakes;
  private final int[] dayOfHour;
  private final double[] load;
  private final double[] price;
  private final Market market;
  private final double waterWorth;
  private final double hourlyCash;
  private final int startHour;
  private final RiverState start;

  /** Starts from the case's initial values. Fails on the first gap in a series that is needed. */
  public Basin(Case source) {
    this(source, RiverState.initial(source.river()));
  }

  /** Starts from a state that the river has reached, whatever the case's initial values are. */
  public Basin(Case source, RiverState start) {
    this(source, start, 0, start);
  }

  private Basin(Case source, RiverState initial, int startHour, RiverState start) {
    this.source = source;
    this.startHour = startHour;
    this.start = start;
    horizon = source.horizon();
    market =
        source
            .market()
            .orElseThrow(
                () ->
                    new InputException(
                        source.provenance().placeOf("market"),
                        "The case has no market to plan for.",
                        "Add market, with at least a price."));
    River river = source.river();
    Site[] built = new Site[river.size()];
    for (int plant : river.upstreamFirst()) {
      built[plant] =
          new Site(
              river,
              plant,
              horizon,
              initial,
              Arrays.stream(river.above(plant)).mapToObj(i -> built[i]).toList());
    }
    sites = List.of(built);
    lakes = IntStream.range(0, river.size()).filter(i -> built[i].stores()).toArray();
    load = source.loadMw().over(horizon);
    price = market.pricePerMwh().over(horizon);
    dayOfHour = new int[horizon.hours()];
    for (int day = 0; day < horizon.days(); day++) {
      Arrays.fill(dayOfHour, horizon.firstHour(day), horizon.firstHour(day + 1), day);
    }
    double meanPrice = Arrays.stream(price).map(Math::abs).average().orElseThrow();
    double peakPrice =
        Arrays.stream(price)
            .map(p -> Math.max(market.shortfallPrice(p), -market.surplusPrice(p)))
            .max()
            .orElseThrow();
    double cash = meanPrice * capacityMw();
    double worth = 0;
    for (Site site : sites) {
      cash = Math.max(cash, site.statedWorth() * site.flowSize() * Plant.HM3_PER_M3S_HOUR);
      double energy = andBelow(site).stream().mapToDouble(Site::mwhPerHm3).sum();
      worth =
          Math.max(
              worth,
              peakPrice * energy
                  + site.statedWorth()
                  + site.plant().outflow().shortfallCostPerHm3().orElse(0));
    }
    // Where nothing is worth anything, any size will do.
    hourlyCash = cash > 0 ? cash : 1;
    waterWorth = worth > 0 ? worth : 1;
  }

  /** The same lakes, sizes and hours, with the river in another state at a later hour. */
  public Basin measuredAt(int hour, RiverState state) {
    return new Basin(source, start, hour, state);
  }

  /** The hour before which nothing is decided. */
  public int startHour() {
    return startHour;
  }

  /** The state before that hour. */
  public RiverState start() {
    return start;
  }

  public Case source() {
    return source;
  }

  public Horizon horizon() {
    return horizon;
  }

  public Market market() {
    return market;
  }

  public List<Site> sites() {
    return sites;
  }

  public List<Site> upstreamFirst() {
    return source.river().upstreamFirst().stream().map(sites::get).toList();
  }

  /** The sites whose storage can move. Each is one dimension of the recursion's state. */
  public List<Site> lakes() {
    return Arrays.stream(lakes).mapToObj(sites::get).toList();
  }

  /** A site and every one that its water passes on the way to the sea. */
  public List<Site> andBelow(Site site) {
    List<Site> course = new ArrayList<>();
    for (int at = site.index(); at >= 0; at = source.river().downstreamOf(at)) {
      course.add(sites.get(at));
    }
    return course;
  }

  public double price(int hour) {
    return price[hour];
  }

  public double load(int hour) {
    return load[hour];
  }

  public int dayOf(int hour) {
    return dayOfHour[hour];
  }

  /** The first hour of the day that an hour lies in. */
  public int dawnOf(int hour) {
    return horizon.firstHour(dayOfHour[hour]);
  }

  public double capacityMw() {
    return sites.stream().mapToDouble(Site::capacityMw).sum();
  }

  /**
   * The most that a hm3 could be worth, anywhere and at any hour. Penalties are multiples of it.
   */
  public double waterWorth() {
    return waterWorth;
  }

  /** The size of an hour's cash. */
  public double hourlyCash() {
    return hourlyCash;
  }

  /**
   * The greatest outflow that has a use: for a turbine here or below, a rule, or passing a flood.
   */
  public double usefulFlow(Site site) {
    double below = andBelow(site).stream().mapToDouble(Site::wantedFlow).max().orElseThrow();
    return Math.max(below, site.flowSize());
  }
}
