package org.forebay.data;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.forebay.data.internal.text.Limits;

/** Plants that form one or more trees. A plant's index is its position in the given list. */
public final class River {
  private final List<Plant> plants;
  private final int[] downstream;
  private final List<Integer> upstreamFirst;

  private River(List<Plant> plants) {
    this.plants = List.copyOf(plants);
    if (plants.isEmpty()) {
      throw new InputException("The river has no plants.", "List at least one.");
    }
    Limits.require(plants.size(), Limits.PLANTS, "plants", Place.NOWHERE);
    downstream = new int[plants.size()];
    for (int i = 0; i < downstream.length; i++) {
      Plant plant = plants.get(i);
      if (indexOf(plant.name()) != i) {
        throw new InputException(
            "Two plants are named " + plant.name() + ".", "Rename one of them.");
      }
      requireHead(plant);
      downstream[i] = plant.downstream().map(this::indexOf).orElse(-1);
    }
    upstreamFirst =
        IntStream.range(0, downstream.length)
            .boxed()
            .sorted(Comparator.comparingInt(this::plantsBelow).reversed())
            .toList();
    // Sorting one plant compares nothing, and it may still flow into itself.
    plantsBelow(0);
  }

  /** Refuses repeated names, unknown neighbours, loops, and a tailwater above its dam's level. */
  public static River of(List<Plant> plants) {
    return new River(plants);
  }

  /** As {@link #of(List)}. */
  public static River of(Plant... plants) {
    return new River(List.of(plants));
  }

  public List<Plant> plants() {
    return plants;
  }

  public Plant plant(int index) {
    return plants.get(index);
  }

  public Plant plant(String name) {
    return plants.get(indexOf(name));
  }

  /** The number of plants. */
  public int size() {
    return plants.size();
  }

  /** The same river with this plant in place of the one that has its name. */
  public River withPlant(Plant changed) {
    List<Plant> all = new ArrayList<>(plants);
    all.set(indexOf(changed.name()), changed);
    return new River(all);
  }

  /** The index of the plant with this name, or an {@link InputException} if there is none. */
  public int indexOf(String name) {
    for (int i = 0; i < plants.size(); i++) {
      if (plants.get(i).name().equals(name)) {
        return i;
      }
    }
    throw new InputException(
        "No plant is named " + name + ".",
        "Use one of " + plants.stream().map(Plant::name).toList() + ".");
  }

  /** The index of the plant just below, or -1 at a mouth. */
  public int downstreamOf(int plant) {
    return downstream[plant];
  }

  /** The indices of the plants just above. */
  public int[] above(int plant) {
    return IntStream.range(0, downstream.length).filter(i -> downstream[i] == plant).toArray();
  }

  /** The index of every plant, each before the one that it flows into. */
  public List<Integer> upstreamFirst() {
    return upstreamFirst;
  }

  /** Not a check of the plant itself, whose tailwater may be given after its level. */
  private static void requireHead(Plant plant) {
    double initial = plant.reservoir().map(Reservoir::initialHm3).orElse(0.0);
    if (plant.level().at(initial) < plant.tailwater().at(0)) {
      throw new InputException(
          "The tailwater of " + plant.name() + " stands above the level behind the dam.",
          "Give both from the same datum, and check their units.");
    }
  }

  private int plantsBelow(int plant) {
    int count = 0;
    for (int at = downstream[plant]; at >= 0; at = downstream[at]) {
      if (++count > downstream.length) {
        throw new InputException(
            "The river runs in a loop through " + plants.get(at).name() + ".",
            "Remove downstream from the last plant before the sea.");
      }
    }
    return count;
  }
}
