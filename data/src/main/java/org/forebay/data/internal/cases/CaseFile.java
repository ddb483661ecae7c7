package org.forebay.data.internal.cases;

import java.nio.file.Path;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.forebay.data.Case;
import org.forebay.data.Dimension;
import org.forebay.data.Market;
import org.forebay.data.Plant;
import org.forebay.data.Progress;
import org.forebay.data.Renewable;
import org.forebay.data.River;
import org.forebay.data.Series;
import org.forebay.data.internal.text.Limits;
import org.forebay.data.internal.tree.Node;
import org.forebay.data.internal.tree.Spelling;

/** Reads a case file. */
public final class CaseFile {
  private static final int FORMAT = 1;
  private static final int DEFAULT_DAYS = 7;

  private CaseFile() {}

  public static Case read(Path file, Progress progress) {
    Node root = Node.readYaml(file).requireFormat(FORMAT);
    root.allow(
        "format",
        "name",
        "timezone",
        "currency",
        "start",
        "days",
        "plants",
        "load",
        "market",
        "renewable");
    ZoneId zone = zone(root.get("timezone"));
    LocalDate start = root.get("start").date();
    int days = root.find("days").map(CaseFile::days).orElse(DEFAULT_DAYS);
    Quantities quantities = new Quantities(root);
    SeriesSpecs specs = new SeriesSpecs(file, zone, quantities, progress);

    Map<String, Node> plantNodes = new LinkedHashMap<>();
    River river =
        river(root.get("plants"), new PlantReader(quantities, specs, progress), plantNodes);
    Series load =
        root.find("load").map(spec -> specs.series(spec, Dimension.POWER)).orElse(Series.ZERO);
    Optional<Market> market =
        root.find("market").map(new MarketReader(quantities, specs, progress)::read);
    Optional<Renewable> renewable =
        root.find("renewable").map(new RenewableReader(quantities, specs, progress)::read);
    warnOfBlanks(root, progress);
    plantNodes.values().forEach(plant -> warnOfBlanks(plant, progress));
    Case read =
        new Case(
            root.find("name").map(Node::text).orElse(String.valueOf(file.getFileName())),
            zone,
            quantities.currency(),
            start,
            days,
            river,
            load,
            market,
            renewable,
            new FileProvenance(root, plantNodes, quantities.units()));
    new Sizes(read, progress).check();
    return read;
  }

  /** A zone's name or a fixed offset. */
  public static ZoneId zone(Node spec) {
    try {
      return ZoneId.of(spec.text().strip());
    } catch (DateTimeException e) {
      throw spec.isNot(
          "a time zone", "Use a name such as America/Los_Angeles, or an offset such as -08:00.");
    }
  }

  private static int days(Node spec) {
    if (spec.wholeNumber() < 1 || spec.wholeNumber() > Limits.PLANNED_DAYS) {
      throw spec.isNot("between 1 and " + Limits.PLANNED_DAYS, "Give the number of days to plan.");
    }
    return spec.wholeNumber();
  }

  private static River river(Node list, PlantReader reader, Map<String, Node> nodes) {
    Map<String, Plant> plants = new LinkedHashMap<>();
    Limits.require(list.items().size(), Limits.PLANTS, "plants", list.place());
    for (Node item : list.items()) {
      Node node = item.named("");
      Plant plant = reader.read(node);
      if (plants.putIfAbsent(plant.name(), plant) != null) {
        throw node.get("name")
            .error("Two plants are named " + plant.name() + ".", "Rename one of them.");
      }
      nodes.put(plant.name(), node);
    }
    nodes.forEach((name, node) -> requireWayToSea(name, nodes));
    return list.locate(() -> River.of(List.copyOf(plants.values())));
  }

  /** River refuses the same faults, but cannot name the line that causes them. */
  private static void requireWayToSea(String from, Map<String, Node> nodes) {
    List<String> course = new ArrayList<>(List.of(from));
    Node plant = nodes.get(from);
    while (plant != null && plant.find("downstream").isPresent()) {
      Node link = plant.get("downstream");
      String below = link.text().strip();
      plant = nodes.get(below);
      if (plant == null) {
        throw link.error(
            "No plant is named " + below + ".", Spelling.remedy(below, nodes.keySet()));
      }
      int visited = course.indexOf(below);
      course.add(below);
      if (visited >= 0) {
        throw link.error(
            "The river runs in a loop: "
                + String.join(" -> ", course.subList(visited, course.size()))
                + ".",
            "Remove downstream from the last plant before the sea.");
      }
    }
  }

  private static void warnOfBlanks(Node map, Progress progress) {
    for (Node blank : map.blanks()) {
      progress.warn(blank.place().prefix() + blank.name() + " has no value, and is ignored.");
    }
    map.entries().values().stream().filter(Node::isMap).forEach(n -> warnOfBlanks(n, progress));
  }
}
