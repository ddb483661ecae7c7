package org.forebay.data.internal.series;

import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.forebay.data.Dimension;
import org.forebay.data.Unit;
import org.forebay.data.internal.table.Names;
import org.forebay.data.internal.time.Zones;

/** Finds the unit that a file states for a column, which need not be one that Forebay knows. */
public final class HeaderUnits {
  /** Symbols that are too likely to be words, as in flow_min, to count at the end of a name. */
  private static final Set<String> WORDS = Set.of("w", "l", "af", "ml", "gl", "mm3", "cm");

  private static final Set<String> CURRENCIES =
      Set.of(
          "usd", "eur", "gbp", "nok", "sek", "dkk", "chf", "cad", "aud", "nzd", "brl", "jpy", "cny",
          "inr", "pln", "czk", "zar", "kes");

  private HeaderUnits() {}

  /** The unit that a header's text stands for, such as "EUR per MWh" or "m3 s-1". */
  public static Optional<Unit> parse(String text) {
    String symbol =
        text.replace(" per ", "/")
            .replace(" s-1", "/s")
            .replace("Euro", "EUR")
            .replace("megawatthours", "MWh");
    return Unit.find(symbol.equalsIgnoreCase("m3s") ? "m3/s" : symbol)
        .filter(
            unit ->
                unit.dimension() != Dimension.FRACTION && unit.dimension() != Dimension.DURATION);
  }

  static boolean looksLikeUnit(String cell) {
    String bare = unbracketed(cell);
    return !cell.isEmpty()
        && (!bare.equals(cell)
            || Unit.find(cell).isPresent()
            || (cell.length() <= 10 && cell.contains("/")));
  }

  /**
   * The unit's text, or empty.
   *
   * @param notes the lines under the table
   */
  static String of(Layout layout, int column, Statements notes) {
    String name = layout.names().get(column);
    Statements above = layout.stated();
    return Publishers.unit(name, layout.names(), above)
        .or(
            () ->
                Optional.of(unbracketed(layout.units().get(column)))
                    .filter(unit -> !unit.isEmpty() && !unit.equals("-")))
        .or(() -> inBrackets(name).filter(text -> parse(text).isPresent()))
        .or(() -> above.value(Names.key(name) + "units"))
        .or(() -> explained(name, above))
        .or(() -> explained(name, notes))
        .or(() -> atEnd(name))
        .or(
            () ->
                inBrackets(name)
                    .filter(
                        text ->
                            text.contains("/")
                                && text.length() <= 14
                                && Zones.namedIn(text).isEmpty()))
        .or(() -> forAll(layout))
        .orElse("");
  }

  private static Optional<String> inBrackets(String name) {
    String[] pieces = name.split("[\\[(]", -1);
    String found = null;
    for (int i = 1; i < pieces.length; i++) {
      String text = pieces[i].split("[\\]);,]", -1)[0].strip();
      found = found == null || parse(found).isEmpty() ? text : found;
    }
    return Optional.ofNullable(found);
  }

  /** "P: PV system power (W)" or "electricity in kW". */
  private static Optional<String> explained(String name, Statements lines) {
    String quoted = Pattern.quote(name);
    return lines
        .find("^" + quoted + "[: ].*\\(([^()]{1,20})\\)$")
        .or(() -> lines.find("^Units?:.*(?<!\\w)" + quoted + " in ([^\\s,]+)"));
  }

  /** "inflow_kcfs", "price_eur_mwh", "flow_m3_s" or "Load in MW". */
  private static Optional<String> atEnd(String name) {
    String[] words =
        name.toLowerCase(Locale.ROOT).replace("_per_", "_").replace(" per ", " ").split("[_ ]", -1);
    String last = words[words.length - 1];
    String before = words.length > 1 ? words[words.length - 2] : "";
    if (CURRENCIES.contains(before) || (last.equals("s") && before.endsWith("3"))) {
      String top = last.equals("s") ? before : before.toUpperCase(Locale.ROOT);
      return Optional.of(top + "/" + spelled(last)).filter(text -> parse(text).isPresent());
    }
    if (before.equals("w") && last.equals("m2")) {
      return Optional.of("W/m2");
    }
    // In price_mwh and price_per_mwh, the energy is what the price is for.
    boolean money = Stream.of(words).anyMatch(Set.of("price", "cost", "value", "lmp")::contains);
    return parse(last)
        .filter(
            unit ->
                !WORDS.contains(last)
                    && (last.length() > 1 || !before.isEmpty())
                    && (!money || !unit.currency().isEmpty() || unit.dimension() == Dimension.FLOW))
        .map(
            unit ->
                unit.currency().isEmpty()
                    ? spelled(last)
                    : name.substring(name.length() - Math.min(name.length(), last.length())));
  }

  /** A title such as "Elspot Prices in EUR/MWh" holds for every column. */
  private static Optional<String> forAll(Layout layout) {
    String corner = layout.names().get(0);
    int in = corner.lastIndexOf(" in ");
    return (in >= 0 && layout.time().has(0)
            ? Optional.of(corner.substring(in + 4))
            : layout.stated().find("\\bprices? in (\\S{1,3}/[kM]Wh)"))
        .filter(text -> parse(text).isPresent());
  }

  private static String spelled(String lowerCase) {
    return lowerCase.matches("[kmg]wh?")
        ? lowerCase.replace('w', 'W').replace('m', 'M').replace('g', 'G')
        : lowerCase;
  }

  private static String unbracketed(String cell) {
    boolean bracketed =
        cell.length() > 2
            && "[(".indexOf(cell.charAt(0)) >= 0
            && "])".indexOf(cell.charAt(cell.length() - 1)) >= 0;
    return bracketed ? cell.substring(1, cell.length() - 1) : cell;
  }
}
